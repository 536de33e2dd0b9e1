/** Reads a student's answer as people write, marks it, and opens the sealed cells of a handout. */
@NullMarked
package qcs.kernel.exercise;

import org.jspecify.annotations.NullMarked;
