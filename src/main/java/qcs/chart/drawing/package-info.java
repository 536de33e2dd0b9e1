/** Drawings of models and of traces. */
@NullMarked
package qcs.chart.drawing;

import org.jspecify.annotations.NullMarked;
