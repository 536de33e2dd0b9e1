/** Which kinds of job a system keeps up with: by their loads where that tells, else by a trial. */
@NullMarked
package qcs.simulation.stability;

import org.jspecify.annotations.NullMarked;
