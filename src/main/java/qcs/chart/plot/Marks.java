package qcs.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import qcs.chart.common.AxisScale;
import qcs.chart.common.Markup;
import qcs.chart.common.Pen;
import qcs.chart.common.Symbol;
import qcs.chart.common.Theme;
import qcs.chart.plot.Layer.MarkType;

/**
 * Adds series to an XChart chart, without the values that it cannot draw.
 *
 * @param points how many the whole figure has
 */
record Marks(XYChart chart, AxisScale x, AxisScale y, long points) {
  /** A point further off than so many axis lengths is brought in; its line keeps its look. */
  private static final double FURTHEST = 1000;

  /** Up to this many points in a figure, every one is drawn. */
  private static final int FEW_POINTS = 5_000;

  /** Beyond this many, its series share these out, so that an SVG fits a small heap. */
  private static final double MOST_DRAWN = 150_000;

  /** So few points have room to be larger, which they need where no line leads the eye to them. */
  private static final int SPARSE_POINTS = 150;

  private static final double SPARSE_SCALE = 1.4;

  private static final int SMALL_CHART = 180;
  private static final double SYMBOL_PITCH = 8;

  private static final double GAP = Double.NaN;

  void referenceLine(ReferenceLine line, BasicStroke stroke) {
    double[] ends = {x.low(), x.high()};
    String name = line.label().isEmpty() ? "reference" : line.label();
    add(name, ends, new double[] {line.y(), line.y()}, Theme.MUTED, Symbol.NONE)
        .setLineStyle(stroke)
        .setShowInLegend(!line.label().isEmpty());
  }

  /** Paints the chart. XChart starts the dashes anew at each point, so dashed lines are ours. */
  void paint(Pen pen, Rectangle2D box) {
    for (XYSeries series : chart.getSeriesMap().values()) {
      BasicStroke stroke = series.getLineStyle();
      if (stroke.getDashArray() != null) {
        pen.clipped(box, inside -> inside.draw(path(series, box), series.getLineColor(), stroke));
        series.setLineStyle(SeriesLines.NONE);
      }
    }
    pen.chart(chart, box);
  }

  private Path2D path(XYSeries series, Rectangle2D box) {
    boolean steps = series.getXYSeriesRenderStyle() == XYSeriesRenderStyle.Step;
    double[] ys = series.getYData();
    Path2D path = new Path2D.Double();
    for (int i = 0; i < ys.length; i++) {
      double across = x.x(series.getXData()[i], box);
      if (Double.isNaN(ys[i])) {
        continue;
      }
      if (i == 0 || Double.isNaN(ys[i - 1])) {
        path.moveTo(across, y.y(ys[i], box));
        continue;
      }
      if (steps) {
        path.lineTo(across, y.y(ys[i - 1], box));
      }
      path.lineTo(across, y.y(ys[i], box));
    }
    return path;
  }

  /** Adds a line, steps or points. */
  void curve(Series series) {
    Series.SeriesStyle style = series.style();
    int[] rows = visible(series, style.mark() == MarkType.POINTS ? 1.5 : 0.5);
    double[] xs = Series.pick(series.x(), rows);
    double[] ys = Series.pick(series.y(), rows);
    XYSeries added = add(style.name(), xs, ys, style.color(), style.symbol());
    added.setShowInLegend(true);
    if (style.mark() == MarkType.POINTS) {
      added.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      added.setMarker(style.symbol().marker(points <= SPARSE_POINTS ? SPARSE_SCALE : 1));
      return;
    }
    boolean small = chart.getWidth() < SMALL_CHART;
    added.setLineStyle(small ? Theme.line(style.dashes(), 1.2f) : Theme.line(style.dashes()));
    if (style.mark() == MarkType.STEPS) {
      added.setXYSeriesRenderStyle(XYSeriesRenderStyle.Step);
    }
    double[] drawn = added.getYData();
    int stride = (int) Math.ceil(SYMBOL_PITCH * drawn.length / chart.getWidth());
    if (small && stride > 1 && style.symbol() != Symbol.NONE) {
      // The symbols would merge into a band, so only some points of the line have one.
      added.setMarker(Symbol.NONE.marker(1));
      int[] marked =
          IntStream.range(0, drawn.length)
              .filter(i -> i % stride == 0 || isAlone(drawn, i))
              .toArray();
      scatter(style.name(), added.getXData(), drawn, marked, style.color(), style.symbol());
    }
    int[] alone = IntStream.range(0, drawn.length).filter(i -> isAlone(drawn, i)).toArray();
    if (style.symbol() == Symbol.NONE && alone.length > 0) {
      scatter(style.name(), added.getXData(), drawn, alone, style.color(), Symbol.DOT);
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
    Series.SeriesStyle style = series.style();
    XYSeries added =
        add(style.name(), xs.build().toArray(), ys.build().toArray(), style.color(), Symbol.NONE);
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
    Color color = series.isBars() ? Theme.INK : series.style().color();
    String name = series.style().name() + " interval";
    add(name, xs.build().toArray(), ys.build().toArray(), color, Symbol.CAP)
        .setLineStyle(Theme.solid(1));
  }

  /** Adds the marks of a series' infinite values, in a row at this height. */
  void overflow(Series series, double[] xs, double height) {
    double[] ys = new double[xs.length];
    Arrays.fill(ys, height);
    add(series.style().name() + " ∞", xs, ys, series.style().color(), Symbol.ABOVE)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  /** Returns the rows that differ by about so many pixels. */
  private int[] visible(Series series, double pixels) {
    if (points <= FEW_POINTS) {
      return IntStream.range(0, series.x().length).toArray();
    }
    double columns = chart.getWidth() / pixels;
    double rows = chart.getHeight() / pixels;
    double share =
        points <= MOST_DRAWN ? Double.MAX_VALUE : MOST_DRAWN * series.x().length / points;
    if (series.style().mark() != MarkType.POINTS) {
      return Downsampling.line(
          series.x(), series.y(), x, y, (int) Math.min(columns, 1 + share / 4));
    }
    double scale = Math.min(1, Math.sqrt(share / (columns * rows)));
    return Downsampling.points(
        series.x(), series.y(), x, y, (int) (scale * columns), (int) (scale * rows));
  }

  /** Returns the value, moved along the axis by this fraction of it. */
  static double shifted(AxisScale x, double value, double shift) {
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
    String unique = name.isEmpty() ? " " : Markup.typed(name);
    while (chart.getSeriesMap().containsKey(unique)) {
      unique += " ";
    }
    XYSeries series = chart.addSeries(unique, across, up);
    series
        .setMarker(symbol.marker(1))
        .setMarkerColor(color)
        .setLineColor(color)
        .setLineStyle(Theme.line(0));
    series.setFillColor(color).setShowInLegend(false);
    return series;
  }

  private static double near(AxisScale axis, double value) {
    double fraction = axis.fraction(value);
    return Math.abs(fraction) > FURTHEST ? axis.valueAt(Math.copySign(FURTHEST, fraction)) : value;
  }

  private static boolean isAlone(double[] ys, int i) {
    return !Double.isNaN(ys[i])
        && (i == 0 || Double.isNaN(ys[i - 1]))
        && (i == ys.length - 1 || Double.isNaN(ys[i + 1]));
  }
}
