/**
 * Tables and drawings as pictures. A {@link qcs.chart.Figure} becomes a scene, which paints itself
 * alike on a PNG, an SVG or a PDF. XChart draws a plot's series; the axes and the legend around
 * them are ours, since XChart can share neither between panels and writes its text as outlines.
 */
@NullMarked
package qcs.chart;

import org.jspecify.annotations.NullMarked;
