/** Intervals and curves from independent groups. It knows nothing of queues. */
@NullMarked
package qcs.simulation.statistics;

import org.jspecify.annotations.NullMarked;
