/** Values as a notebook shows them: tables, pictures, verdicts and progress bars. */
@NullMarked
package qcs.kernel.display;

import org.jspecify.annotations.NullMarked;
