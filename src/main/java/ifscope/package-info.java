/** The command line. */
@NullMarked
package ifscope;

import org.jspecify.annotations.NullMarked;
