package qcs.chart.plot;

/**
 * A dashed horizontal line across a plot.
 *
 * @param label its name in the legend, or empty
 */
public record ReferenceLine(double y, String label) {}
