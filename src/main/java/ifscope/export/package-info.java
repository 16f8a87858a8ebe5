/** A trace laid out for people, and written as text, Markdown or SVG. */
@NullMarked
package ifscope.export;

import org.jspecify.annotations.NullMarked;
