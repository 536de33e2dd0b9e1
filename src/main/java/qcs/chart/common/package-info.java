/**
 * What all figures share: the pen, the theme, axes, legends and the reading of a table. The axes
 * and legends are ours, because XChart cannot share them between panels.
 */
@NullMarked
package qcs.chart.common;

import org.jspecify.annotations.NullMarked;
