/** Service laws, and the formulas of M/G/s queues. */
@NullMarked
package qcs.queueing;

import org.jspecify.annotations.NullMarked;
