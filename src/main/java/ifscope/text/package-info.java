/** Byte strings, their characters in a locale, and ways to write them down. */
@NullMarked
package ifscope.text;

import org.jspecify.annotations.NullMarked;
