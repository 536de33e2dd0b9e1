/** A network of any shape as a map, with its repeaters coloured by load. */
@NullMarked
package qcs.chart.map;

import org.jspecify.annotations.NullMarked;
