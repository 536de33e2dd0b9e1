/** Nodes and arrows: Markov chains and networks of queues. */
@NullMarked
package qcs.chart.diagram;

import org.jspecify.annotations.NullMarked;
