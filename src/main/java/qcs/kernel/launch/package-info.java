/** The kernel's process: IJava, with QCS loaded and its messages made readable. */
@NullMarked
package qcs.kernel.launch;

import org.jspecify.annotations.NullMarked;
