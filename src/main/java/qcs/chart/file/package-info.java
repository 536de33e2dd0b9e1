/** A scene as a PNG, SVG or PDF file. */
@NullMarked
package qcs.chart.file;

import org.jspecify.annotations.NullMarked;
