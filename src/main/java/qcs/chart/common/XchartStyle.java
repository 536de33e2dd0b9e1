package qcs.chart.common;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;

/** Our theme, in XChart's terms. */
public final class XchartStyle {
  private static final Color CLEAR = new Color(255, 255, 255, 0);

  private XchartStyle() {}

  /** Nothing but the series, from edge to edge, for a {@link Frame} to surround. */
  public static XYChart bare(Rectangle2D box, Ruler x, Ruler y) {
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

  /** With XChart's own axes and legend, for the user to change. */
  public static void full(XYChart chart, String title, Ruler x, Ruler y) {
    XYStyler styler = scaled(chart, x, y);
    styler.setMarkerSize(6);
    styler.setPlotGridLinesColor(Theme.GRID).setPlotGridLinesStroke(Theme.solid(1));
    if (x.spacing() == Ruler.Spacing.NAMES) {
      styler.setxAxisTickLabelsFormattingFunction(place -> nameAt(x.names(), place));
    }
    themed(chart, styler, title, x, y);
  }

  /** Gives any XChart chart our titles, fonts and colours. */
  public static void themed(
      Chart<?, ?> chart, AxesChartStyler styler, String title, Ruler x, Ruler y) {
    chart.setTitle(title);
    chart.setXAxisTitle(x.title());
    chart.setYAxisTitle(y.title());
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
    styler.setChartFontColor(Theme.INK).setChartTitleFont(font(Theme.TITLE));
    styler.setLegendFont(font(Theme.SMALL));
    styler.setAxisTitleFont(font(Theme.LABEL)).setAxisTickLabelsFont(font(Theme.SMALL));
  }

  private static XYStyler scaled(XYChart chart, Ruler x, Ruler y) {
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
