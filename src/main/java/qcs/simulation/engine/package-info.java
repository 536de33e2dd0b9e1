/** One history of a system: its random jobs, the event engine and the fast path. */
@NullMarked
package qcs.simulation.engine;

import org.jspecify.annotations.NullMarked;
