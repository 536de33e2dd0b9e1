/** The words that exist only in a notebook: start at {@link qcs.kernel.Notebook}. */
@NullMarked
package qcs.kernel;

import org.jspecify.annotations.NullMarked;
