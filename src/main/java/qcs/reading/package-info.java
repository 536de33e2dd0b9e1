/** Reads the user's files as people save them. A refusal names the line and the cause. */
@NullMarked
package qcs.reading;

import org.jspecify.annotations.NullMarked;
