/**
 * Runs a cell's code in JShell, so that variables keep their values and any loop can be stopped.
 */
@NullMarked
package qcs.kernel.eval;

import org.jspecify.annotations.NullMarked;
