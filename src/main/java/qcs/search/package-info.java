/** Searches over a star: the best batch, adaptive rules and the cheapest design. */
@NullMarked
package qcs.search;

import org.jspecify.annotations.NullMarked;
