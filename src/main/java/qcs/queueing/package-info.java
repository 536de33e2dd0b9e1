/** The formulas of queues. */
@NullMarked
package qcs.queueing;

import org.jspecify.annotations.NullMarked;
