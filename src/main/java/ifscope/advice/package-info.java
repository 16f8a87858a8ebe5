/** Findings, their fixes, and the solver. */
@NullMarked
package ifscope.advice;

import org.jspecify.annotations.NullMarked;
