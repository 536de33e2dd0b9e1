package qcs.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import qcs.chart.common.Ruler;
import qcs.chart.common.Symbol;
import qcs.chart.common.Theme;
import qcs.chart.plot.Layer.Manner;

/**
 * Adds series to an XChart chart, without the values that it cannot draw.
 *
 * @param points how many the whole figure has
 */
record Marks(XYChart chart, Ruler x, Ruler y, long points) {
  static final BasicStroke LINE = Theme.solid(1.8);

  /** A point further off than so many axis lengths is brought in; its line keeps its look. */
  private static final double FURTHEST = 1000;

  /** Up to this many points in a figure, every one is drawn. */
  private static final int FEW_POINTS = 5_000;

  /** Beyond this many, its series share these out, so that an SVG fits a small heap. */
  private static final double MOST_DRAWN = 150_000;

  /** So few points have room to be larger, which they need where no line leads the eye to them. */
  private static final int SPARSE_POINTS = 150;

  private static final double SPARSE_SCALE = 1.4;

  private static final double GAP = Double.NaN;

  void referenceLine(double height) {
    double[] ends = {x.low(), x.high()};
    add("reference", ends, new double[] {height, height}, Theme.MUTED, Symbol.NONE)
        .setLineStyle(Theme.dashed(1.3, 0));
  }

  /** A line, steps or points. */
  void curve(Series series) {
    Series.Look look = series.look();
    int[] rows = visible(series, look.mark() == Manner.POINTS ? 1.5 : 0.5);
    double[] xs = Series.pick(series.x(), rows);
    double[] ys = Series.pick(series.y(), rows);
    XYSeries added = add(look.name(), xs, ys, look.color(), look.symbol());
    added.setShowInLegend(true);
    if (look.mark() == Manner.POINTS) {
      added.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      added.setMarker(look.symbol().marker(points <= SPARSE_POINTS ? SPARSE_SCALE : 1));
      return;
    }
    if (look.mark() == Manner.STEPS) {
      added.setXYSeriesRenderStyle(XYSeriesRenderStyle.Step);
    }
    double[] drawn = added.getYData();
    int[] alone = IntStream.range(0, drawn.length).filter(i -> isAlone(drawn, i)).toArray();
    if (look.symbol() == Symbol.NONE && alone.length > 0) {
      scatter(look.name(), added.getXData(), drawn, alone, look.color(), Symbol.DOT);
    }
  }

  /** The shift and the width are fractions of the x axis. */
  void bars(Series series, double shift, double width) {
    double half = Math.max(width, 1.0 / chart.getWidth()) / 2;
    double ground = y.isLog() ? y.low() : 0;
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int row : visible(series, 0.5)) {
      if (x.places(series.x()[row]) && y.places(series.y()[row])) {
        double left = shifted(x, series.x()[row], shift - half);
        double right = shifted(x, series.x()[row], shift + half);
        xs.add(left).add(left).add(right).add(right).add(right);
        ys.add(ground).add(series.y()[row]).add(series.y()[row]).add(ground).add(GAP);
      }
    }
    Series.Look look = series.look();
    XYSeries added =
        add(look.name(), xs.build().toArray(), ys.build().toArray(), look.color(), Symbol.NONE);
    added.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea).setLineStyle(SeriesLines.NONE);
    added.setShowInLegend(true);
  }

  /**
   * XChart's own error bars are symmetric, and fail on a log axis. An end with no place stays open.
   */
  void errorBars(Series series, double shift) {
    if (series.low().length == 0) {
      return;
    }
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int row : visible(series, 1.5)) {
      if (x.places(series.x()[row]) && y.places(series.y()[row])) {
        double at = shifted(x, series.x()[row], shift);
        xs.add(at).add(at).add(at);
        ys.add(openEnded(series.low()[row])).add(openEnded(series.high()[row])).add(GAP);
      }
    }
    Color color = series.isBars() ? Theme.INK : series.look().color();
    String name = series.look().name() + " interval";
    add(name, xs.build().toArray(), ys.build().toArray(), color, Symbol.CAP)
        .setLineStyle(Theme.solid(1));
  }

  /** The marks of a series' infinite values, in a row at this height. */
  void overflow(Series series, double[] xs, double height) {
    double[] ys = new double[xs.length];
    Arrays.fill(ys, height);
    add(series.look().name() + " ∞", xs, ys, series.look().color(), Symbol.ABOVE)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  /** The rows that differ by about so many pixels. */
  private int[] visible(Series series, double pixels) {
    if (points <= FEW_POINTS) {
      return IntStream.range(0, series.x().length).toArray();
    }
    double columns = chart.getWidth() / pixels;
    double rows = chart.getHeight() / pixels;
    double share =
        points <= MOST_DRAWN ? Double.MAX_VALUE : MOST_DRAWN * series.x().length / points;
    if (series.look().mark() != Manner.POINTS) {
      return Thinning.line(series.x(), series.y(), x, y, (int) Math.min(columns, 1 + share / 4));
    }
    double scale = Math.min(1, Math.sqrt(share / (columns * rows)));
    return Thinning.points(
        series.x(), series.y(), x, y, (int) (scale * columns), (int) (scale * rows));
  }

  /** The value, moved along the axis by this fraction of it. */
  static double shifted(Ruler x, double value, double shift) {
    return shift == 0 ? value : x.valueAt(x.fraction(near(x, value)) + shift);
  }

  private double openEnded(double end) {
    return y.places(end) || Double.isNaN(end) ? end : y.valueAt(end > 0 ? 2 : -1);
  }

  private void scatter(
      String name, double[] xs, double[] ys, int[] rows, Color color, Symbol shape) {
    add(name, Series.pick(xs, rows), Series.pick(ys, rows), color, shape)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  private XYSeries add(String name, double[] xs, double[] ys, Color color, Symbol symbol) {
    int[] rows = IntStream.range(0, xs.length).filter(i -> x.places(xs[i])).toArray();
    // XChart refuses an empty series, and takes a NaN height for a gap.
    double[] across = {x.low()};
    double[] up = {GAP};
    if (rows.length > 0) {
      across = Arrays.stream(rows).mapToDouble(i -> near(x, xs[i])).toArray();
      up = Arrays.stream(rows).mapToDouble(i -> y.places(ys[i]) ? near(y, ys[i]) : GAP).toArray();
    }
    String unique = name.isEmpty() ? " " : name;
    while (chart.getSeriesMap().containsKey(unique)) {
      unique += " ";
    }
    XYSeries series = chart.addSeries(unique, across, up);
    series.setMarker(symbol.marker(1)).setMarkerColor(color).setLineColor(color).setLineStyle(LINE);
    series.setFillColor(color).setShowInLegend(false);
    return series;
  }

  private static double near(Ruler axis, double value) {
    double fraction = axis.fraction(value);
    return Math.abs(fraction) > FURTHEST ? axis.valueAt(Math.copySign(FURTHEST, fraction)) : value;
  }

  private static boolean isAlone(double[] ys, int i) {
    return !Double.isNaN(ys[i])
        && (i == 0 || Double.isNaN(ys[i - 1]))
        && (i == ys.length - 1 || Double.isNaN(ys[i + 1]));
  }
}
