/** Tab, Shift+Tab and {@code help}: what the code at the cursor is, and what its Javadoc says. */
@NullMarked
package qcs.kernel.help;

import org.jspecify.annotations.NullMarked;
