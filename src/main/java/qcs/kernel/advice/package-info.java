/** One plain line that says what to type, for a cell that failed or that will surprise. */
@NullMarked
package qcs.kernel.advice;

import org.jspecify.annotations.NullMarked;
