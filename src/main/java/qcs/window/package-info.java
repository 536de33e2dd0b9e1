/** The window problem: the law of B, the number of batches that a request needs. */
@NullMarked
package qcs.window;

import org.jspecify.annotations.NullMarked;
