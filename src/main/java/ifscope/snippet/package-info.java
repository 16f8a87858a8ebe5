/**
 * A parser and interpreter for pasted scripts, on top of the engine. Inside this package a {@code
 * String} holds bytes, one in each char, unless it is a message for people.
 */
@NullMarked
package ifscope.snippet;

import org.jspecify.annotations.NullMarked;
