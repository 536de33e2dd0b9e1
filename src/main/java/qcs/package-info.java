/** The vocabulary: start at {@link qcs.Qcs}. Every value is immutable and safe to share. */
@NullMarked
package qcs;

import org.jspecify.annotations.NullMarked;
