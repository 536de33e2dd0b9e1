/** The exact solution of PH/PH/s and PH/PH/s/K queues, by matrix-geometric methods. */
@NullMarked
package qcs.queueing.phase;

import org.jspecify.annotations.NullMarked;
