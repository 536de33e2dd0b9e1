/** The simulator: arrivals and service draws, two engines, and honest intervals. */
@NullMarked
package qcs.simulation;

import org.jspecify.annotations.NullMarked;
