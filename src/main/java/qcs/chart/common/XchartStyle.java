package qcs.chart.common;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;

/** Our theme, in XChart's terms. */
public final class XchartStyle {
  /** XChart takes about this many pixels of height for a title and the x axis. */
  public static final double MARGINS = 100;

  private static final Color CLEAR = new Color(255, 255, 255, 0);

  private XchartStyle() {}

  /** Returns a chart of nothing but the series, from edge to edge, for {@link Axes} to surround. */
  public static XYChart bare(Rectangle2D box, AxisScale x, AxisScale y) {
    XYChart chart = new XYChart((int) box.getWidth(), (int) box.getHeight());
    XYStyler styler = scaled(chart, x, y);
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setChartPadding(0);
    styler.setPlotBorderVisible(false).setLegendVisible(false).setChartTitleVisible(false);
    styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
    styler.setPlotTicksMarksVisible(false).setPlotMargin(0);
    styler.setMarkerSize(chart.getWidth() < 320 ? 4 : 6);
    // XChart seeks ticks even where it shows none, and on some ranges never stops. With a
    // formatter of ours and no room for a tick, it gives up at once.
    styler.setxAxisTickLabelsFormattingFunction(value -> " ");
    styler.setyAxisTickLabelsFormattingFunction(value -> " ");
    styler.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    styler.setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    return chart;
  }

  /** Gives the chart XChart's own axes and legend, for the user to change. */
  public static void full(XYChart chart, String title, AxisScale x, AxisScale y) {
    XYStyler styler = scaled(chart, x, y);
    styler.setMarkerSize(6);
    styler.setPlotGridLinesColor(Theme.GRID).setPlotGridLinesStroke(Theme.solid(1));
    if (x.hasSlots()) {
      styler.setxAxisTickLabelsFormattingFunction(place -> nameAt(x.names(), place));
    } else if (x.spacing().isTime()) {
      styler.setxAxisTickLabelsFormattingFunction(time -> TimeTicks.inFull(x.spacing(), time));
    }
    styler.setXAxisLogarithmicDecadeOnly(powersOfTen(x) > 1);
    styler.setYAxisLogarithmicDecadeOnly(powersOfTen(y) > 1);
    styler.setXAxisDecimalPattern(logPattern(x)).setYAxisDecimalPattern(logPattern(y));
    styler.setXAxisTickMarkSpacingHint(50).setYAxisTickMarkSpacingHint(30);
    themed(chart, styler, title, x, y);
  }

  /**
   * Returns the axis, widened until XChart writes two numbers on it. On a log axis it labels either
   * the powers of ten or all their multiples, and those have room only within about one power.
   */
  public static AxisScale numbered(AxisScale axis) {
    if (!axis.isLog() || powersOfTen(axis) > 1) {
      return axis;
    }
    double low = powerBelow(axis.low());
    double high = 10 * powerBelow(axis.high());
    if (axis.high() < 8 * axis.low()) {
      low *= Math.floor(axis.low() / low);
      high = high / 10 * Math.ceil(10 * axis.high() / high);
    } else if (powersOfTen(axis) == 1) {
      boolean downwards = axis.low() / low < high / axis.high();
      low = downwards ? low : axis.low();
      high = downwards ? axis.high() : high;
    }
    return AxisScale.spanning(axis.title(), axis.spacing(), low, high).padded(0.03, 0.03);
  }

  /** Puts XChart's legend in the place that is nearest to ours. */
  public static void placeLegend(XYChart chart, Legend.Position place) {
    LegendPosition position =
        switch (place) {
          case TOP_LEFT -> LegendPosition.InsideNW;
          case TOP_RIGHT -> LegendPosition.InsideNE;
          case BOTTOM_LEFT -> LegendPosition.InsideSW;
          case BOTTOM_RIGHT -> LegendPosition.InsideSE;
          case BOTTOM -> LegendPosition.OutsideS;
          case TOP, RIGHT, NONE -> LegendPosition.OutsideE;
        };
    chart.getStyler().setLegendVisible(place != Legend.Position.NONE).setLegendPosition(position);
  }

  /** Returns how many powers of ten lie between the ends. */
  private static double powersOfTen(AxisScale axis) {
    return Math.ceil(Math.log10(axis.high())) - Math.floor(Math.log10(axis.low())) - 1;
  }

  private static double powerBelow(double value) {
    return Math.pow(10, Math.floor(Math.log10(value)));
  }

  /** XChart would write 2000 as 2E3. */
  private static @Nullable String logPattern(AxisScale axis) {
    return axis.isLog() && axis.low() > 1e-4 && axis.high() < 1e6 ? "0.####" : null;
  }

  /** Gives any XChart chart our titles, fonts and colours. */
  public static void themed(
      Chart<?, ?> chart, AxesChartStyler styler, String title, AxisScale x, AxisScale y) {
    chart.setTitle(Markup.typed(title));
    chart.setXAxisTitle(Markup.typed(x.title()));
    chart.setYAxisTitle(Markup.typed(y.title()));
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
    styler.setChartFontColor(Theme.INK).setChartTitleFont(font(Theme.TITLE));
    styler.setLegendFont(font(Theme.SMALL));
    styler.setAxisTitleFont(font(Theme.LABEL)).setAxisTickLabelsFont(font(Theme.SMALL));
  }

  private static XYStyler scaled(XYChart chart, AxisScale x, AxisScale y) {
    XYStyler styler = chart.getStyler();
    styler.setXAxisMin(x.low()).setXAxisMax(x.high()).setXAxisLogarithmic(x.isLog());
    styler.setYAxisMin(y.low()).setYAxisMax(y.high()).setYAxisLogarithmic(y.isLog());
    styler.setPlotContentSize(1);
    return styler;
  }

  /** XChart widens its steps until all labels differ, so a place with no name gets its number. */
  private static String nameAt(List<String> names, double place) {
    boolean named = place == Math.rint(place) && place >= 0 && place < names.size();
    return named ? names.get((int) place) : " ".repeat(1 + Math.floorMod((long) (2 * place), 16));
  }

  private static Font font(double size) {
    return Text.FONT.deriveFont((float) size);
  }
}
