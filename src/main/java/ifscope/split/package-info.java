/** The engine: a scenario goes in, a trace comes out. */
@NullMarked
package ifscope.split;

import org.jspecify.annotations.NullMarked;
