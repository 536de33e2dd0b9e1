/** The kernel's side of "Messaging in Jupyter", version 5.3. Where that is silent, ipykernel's. */
@NullMarked
package qcs.kernel.protocol;

import org.jspecify.annotations.NullMarked;
