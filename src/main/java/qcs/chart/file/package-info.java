/** A scene as a PNG, SVG or PDF file, and a table as LaTeX. */
@NullMarked
package qcs.chart.file;

import org.jspecify.annotations.NullMarked;
