/** Laws of a time: their moments, their tails and their samples. */
@NullMarked
package qcs.law;

import org.jspecify.annotations.NullMarked;
