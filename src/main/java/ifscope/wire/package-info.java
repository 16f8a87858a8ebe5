/** Scenarios and snippets as named values: in JSON, in a query and in a link. */
@NullMarked
package ifscope.wire;

import org.jspecify.annotations.NullMarked;
