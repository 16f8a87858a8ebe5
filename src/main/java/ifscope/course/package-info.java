/** Lessons and reference pages, loaded and checked. */
@NullMarked
package ifscope.course;

import org.jspecify.annotations.NullMarked;
