/** The one place that picks a method: an exact formula, a bounded approximation or a simulation. */
@NullMarked
package qcs.solve;

import org.jspecify.annotations.NullMarked;
