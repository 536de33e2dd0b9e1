/**
 * Heat maps. The cells are ours, because XChart has no letters, staircases or uneven colour scales.
 */
@NullMarked
package qcs.chart.heat;

import org.jspecify.annotations.NullMarked;
