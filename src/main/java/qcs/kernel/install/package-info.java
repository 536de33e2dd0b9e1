/** The command that registers the kernel with Jupyter. */
@NullMarked
package qcs.kernel.install;

import org.jspecify.annotations.NullMarked;
