package qcs.chart.heat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.Styler;
import qcs.chart.common.Axes;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.AxisScale;
import qcs.chart.common.Data;
import qcs.chart.common.Facets;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Levels;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Theme;
import qcs.chart.common.XchartStyle;
import qcs.chart.heat.Cells.CellStyle;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/** A heat map's rows as cells in panels. */
public final class HeatScene {
  private static final CellStyle ONLY_SEQUENTIAL = new CellStyle(Color.WHITE, "s", Theme.BLUE);
  private static final CellStyle ONLY_PARALLEL = new CellStyle(Color.WHITE, "p", Theme.RED);
  private static final CellStyle UNSERVED = new CellStyle(Theme.CHARCOAL, "x", Theme.GRID);
  private static final CellStyle MISSING = new CellStyle(Theme.GRID, "–", Theme.MUTED);

  /** A finer grid than this has no room for letters in a journal's column. */
  private static final int MOST_LETTERS_ACROSS = 40;

  private static final int MOST_LETTERS_UP = 30;
  private static final Size NATURAL_SIZE = new Size(640, 450);
  private static final int COLOR_STOPS = 256;

  private final Data data;
  private final HeatColumns columns;
  private final Facets facets;
  private final AxisScale x;
  private final AxisScale y;
  private final int[] across;
  private final int[] up;
  private final double[] values;
  private final boolean counts;
  private final ColorScale colors;

  /** A comparison says which strategies serve in each row. For any other table this is empty. */
  private final List<Object> serves;

  /** The colours cover the values in all the peers, of which the data is one. */
  public HeatScene(Data data, HeatColumns chosen, AxesOptions axes, List<Data> peers) {
    this.data = data;
    this.columns = chosen.completed(data, axes.facets());
    this.facets = new Facets(columns.facets(data, axes.facets()), List.of(data));
    Levels xs = Levels.ascending(data.keys(columns.x()).stream());
    Levels ys = Levels.ascending(data.keys(columns.y()).stream());
    Require.count("the cells of a panel", (long) xs.size() * ys.size(), 0, Limit.HEATMAP_CELLS);
    this.x = AxisScale.naming(axes.x().title(columns.x()), xs.keys());
    this.y = AxisScale.naming(axes.y().title(columns.y()), ys.keys());
    this.across = xs.of(data.keys(columns.x()));
    this.up = ys.of(data.keys(columns.y()));
    this.serves = HeatColumns.compares(data) ? data.keys(Heading.SERVES.column()) : List.of();
    String value = columns.value();
    if (data.isNumeric(value)) {
      this.values = data.numbers(value);
      DoubleStream all = peers.stream().flatMapToDouble(peer -> Arrays.stream(peer.numbers(value)));
      this.colors = ColorScale.ofNumbers(value, all.toArray());
    } else {
      Levels names = new Levels(peers.stream().flatMap(table -> table.keys(value).stream()));
      this.values = Arrays.stream(names.of(data.keys(value))).asDoubleStream().toArray();
      this.colors = ColorScale.ofNames(value, names.keys());
    }
    DoubleStream finite = Arrays.stream(values).filter(Double::isFinite);
    this.counts = data.isNumeric(value) && finite.allMatch(v -> v == (int) v && Math.abs(v) < 1000);
  }

  /** Returns the heat map with its legend, and with letters on its facets if that is asked. */
  public Scene scene(boolean lettered) {
    List<Axes.Facet> panels = new ArrayList<>();
    for (IntPredicate member : facets.members(data)) {
      panels.add(
          new Axes.Facet(facets.headings().get(panels.size()), y, painter(member, row -> true)));
    }
    Size least = Axes.SMALLEST_FACET;
    if (hasLetters() && !Arrays.stream(values).allMatch(Double::isFinite)) {
      least =
          new Size(
              (int) Math.max(least.width(), Math.ceil(Cells.LETTER_WIDTH * x.names().size())),
              (int) Math.max(least.height(), Cells.LETTER_HEIGHT * y.names().size()));
    }
    return new Axes(x, facets.across(), panels, lettered, least)
        .scene(facets.naturalSize(NATURAL_SIZE), legend(), colors.bar(), 0);
  }

  /** Returns the same cells as an XChart chart, with XChart's own axes. */
  public HeatMapChart chart(String title, Size size) {
    facets.requireSingle();
    List<Number[]> cells =
        IntStream.range(0, values.length)
            .filter(row -> Double.isFinite(values[row]))
            .mapToObj(row -> new Number[] {across[row], up[row], values[row]})
            .toList();
    Require.count("the cells with a finite value", cells.size(), 1, Limit.HEATMAP_CELLS);
    HeatMapChart chart = new HeatMapChart(size.width(), size.height(), Styler.ChartTheme.XChart);
    XchartStyle.themed(chart, chart.getStyler(), title, x, y);
    chart.addSeries(columns.value(), x.names(), y.names(), cells);
    // XChart shades linearly between its range colours, so ours are sampled evenly.
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    Color[] stops = new Color[COLOR_STOPS];
    double step = (range.getMax() - range.getMin()) / (COLOR_STOPS - 1);
    Arrays.setAll(stops, stop -> colors.color().apply(range.getMin() + stop * step));
    chart.getStyler().setRangeColors(stops).setMin(range.getMin()).setMax(range.getMax());
    chart.getStyler().setPlotGridLinesVisible(false).setPlotContentSize(1);
    chart.addAnnotation(overlay(painter(row -> true, row -> !Double.isFinite(values[row]))));
    return chart;
  }

  /** Paints over an XChart heat map what it lacks: the letters and the staircases. */
  private static Annotation overlay(Scene.Painter marks) {
    return new Annotation(true) {
      @Override
      public void paint(Graphics2D graphics) {
        var box =
            new Rectangle2D.Double(getXAxisScreenValueForMin(), getYAxisScreenValueForMin(), 0, 0);
        box.add(getXAxisScreenValueForMax(), getYAxisScreenValueForMax());
        marks.paint(new Pen(graphics), box);
      }
    };
  }

  /** Returns the staircases of a panel's rows, over those of their cells that are wanted. */
  private Scene.Painter painter(IntPredicate member, IntPredicate wanted) {
    Cells cells = new Cells(x.names().size(), y.names().size(), new LinkedHashMap<>());
    for (int row : IntStream.range(0, data.rows()).filter(member).toArray()) {
      if (cells.rows().put(across[row] + cells.across() * up[row], row) != null) {
        String left = columns.x() + " = " + x.names().get(across[row]);
        String cell = left + ", " + columns.y() + " = " + y.names().get(up[row]);
        String allowed = "one (filter the table, or facet by what else varies)";
        throw Require.refusal("the rows of each cell", allowed, "several at " + cell);
      }
    }
    return (pen, box) -> {
      cells.paint(pen, box, wanted, this::style);
      if (!serves.isEmpty()) {
        cells.staircase(pen, box, row -> isServed(row, "sequential"), Theme.BLUE, 1);
        cells.staircase(pen, box, row -> isServed(row, "parallel"), Theme.RED, -1);
      }
    };
  }

  private boolean isServed(int row, String strategy) {
    return serves.get(row).equals("both") || serves.get(row).equals(strategy);
  }

  private CellStyle style(int row) {
    double value = values[row];
    if (Double.isFinite(value)) {
      Color fill = colors.color().apply(value);
      boolean numbered = counts && serves.isEmpty();
      return new CellStyle(fill, numbered ? Labels.number(value) : "", Theme.inkOn(fill));
    }
    return fitted(symbol(row));
  }

  /** Returns the style of a cell that has no finite value. */
  private CellStyle symbol(int row) {
    return switch (serves.isEmpty() ? "" : serves.get(row).toString()) {
      case "sequential" -> ONLY_SEQUENTIAL;
      case "parallel" -> ONLY_PARALLEL;
      case "neither" -> UNSERVED;
      default -> Double.isNaN(values[row]) ? MISSING : UNSERVED;
    };
  }

  private CellStyle fitted(CellStyle style) {
    return hasLetters() ? style : style.withoutLetter();
  }

  private boolean hasLetters() {
    return x.names().size() <= MOST_LETTERS_ACROSS && y.names().size() <= MOST_LETTERS_UP;
  }

  /** Where requests can be lost, a comparison ranks by that share first. */
  private String advantage() {
    List<Object> of =
        data.has(Heading.DIFFERENCE_OF) ? data.keys(Heading.DIFFERENCE_OF.column()) : List.of();
    if (!of.contains("lost")) {
      return " faster";
    }
    return of.contains("sojourn") ? " loses fewer or, on a tie, is faster" : " loses fewer";
  }

  /** Each strategy's entries stand together, so that they make a row where the legend wraps. */
  private Legend legend() {
    List<Legend.Entry> entries = new ArrayList<>(colors.keys());
    Set<CellStyle> used =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isFinite(values[row]))
            .mapToObj(this::symbol)
            .collect(Collectors.toSet());
    for (String strategy : List.of("sequential", "parallel")) {
      boolean first = strategy.equals("sequential");
      if (columns.value().equals(Heading.RELATIVE_DIFFERENCE.column())
          && Arrays.stream(values).anyMatch(value -> first ? value < 0 : value > 0)) {
        CellStyle faster = new CellStyle(Theme.diverging(first ? 0.25 : 0.8), "", Theme.INK);
        entries.add(Legend.Entry.of(strategy + advantage(), faster));
      }
      CellStyle only = first ? ONLY_SEQUENTIAL : ONLY_PARALLEL;
      if (used.contains(only)) {
        entries.add(Legend.Entry.of("only " + strategy, fitted(only)));
      }
      long served =
          IntStream.range(0, serves.size()).filter(row -> isServed(row, strategy)).count();
      if (served > 0 && served < serves.size()) {
        var dashes = new Legend.LineKey(only.ink(), Theme.dashed(1.6, 0));
        entries.add(Legend.Entry.of(strategy + " limit", dashes));
      }
    }
    if (used.contains(UNSERVED)) {
      String name = serves.isEmpty() ? Labels.infinity(data, columns.value()) : "neither serves";
      entries.add(Legend.Entry.of(name, fitted(UNSERVED)));
    }
    if (used.contains(MISSING)) {
      entries.add(Legend.Entry.of("no value", fitted(MISSING)));
    }
    if (values.length == 0) {
      entries.add(Legend.Entry.of("Nothing to draw: the table has no rows"));
    }
    return new Legend(entries);
  }
}
