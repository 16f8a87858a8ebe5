/** Routes, forms, links, JSON and view models. */
@NullMarked
package ifscope.server;

import org.jspecify.annotations.NullMarked;
