/** Tables for a reader: the digits of their numbers, and their LaTeX for a paper. */
@NullMarked
package qcs.chart.table;

import org.jspecify.annotations.NullMarked;
