/** Lines, points and bars. XChart draws the series inside our frame. */
@NullMarked
package qcs.chart.plot;

import org.jspecify.annotations.NullMarked;
