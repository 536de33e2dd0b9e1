/** The simulator: how long to run a system, and what the run says of it. */
@NullMarked
package qcs.simulation;

import org.jspecify.annotations.NullMarked;
