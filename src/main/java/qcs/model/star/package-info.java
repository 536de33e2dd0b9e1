/** A star as a system, with its limits and the searches for its rule and its design. */
@NullMarked
package qcs.model.star;

import org.jspecify.annotations.NullMarked;
