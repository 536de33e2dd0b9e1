package qcs.chart.heat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.Styler;
import qcs.chart.common.Data;
import qcs.chart.common.Facets;
import qcs.chart.common.Frame;
import qcs.chart.common.Legend;
import qcs.chart.common.Levels;
import qcs.chart.common.Outline;
import qcs.chart.common.Pen;
import qcs.chart.common.Ruler;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.chart.common.XchartStyle;
import qcs.chart.heat.Cells.CellLook;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/** A heat map's rows as cells in panels. */
public final class HeatScene {
  private static final CellLook ONLY_SEQUENTIAL = new CellLook(Color.WHITE, "s", Theme.BLUE);
  private static final CellLook ONLY_PARALLEL = new CellLook(Color.WHITE, "p", Theme.RED);
  private static final CellLook UNSERVED = new CellLook(Theme.CHARCOAL, "x", Theme.GRID);
  private static final CellLook MISSING = new CellLook(Theme.GRID, "–", Theme.MUTED);

  private static final int COLOR_STOPS = 256;

  private final Data data;
  private final HeatColumns columns;
  private final Facets facets;
  private final Ruler x;
  private final Ruler y;
  private final int[] across;
  private final int[] up;
  private final double[] values;
  private final boolean counts;
  private final Shading shading;

  /** Which strategies serve in each row of a comparison; empty for any other table. */
  private final List<Object> serves;

  /** The colours cover the values in all the peers, of which the data is one. */
  public HeatScene(Data data, HeatColumns chosen, Outline outline, List<Data> peers) {
    this.data = data;
    this.columns = chosen.completed(data, outline.facets());
    this.facets = new Facets(columns.facets(data, outline.facets()), List.of(data));
    Levels xs = Levels.ascending(data.keys(columns.x()).stream());
    Levels ys = Levels.ascending(data.keys(columns.y()).stream());
    Require.count("the cells of a panel", (long) xs.size() * ys.size(), 0, Limit.HEATMAP_CELLS);
    this.x = Ruler.naming(outline.x().title(columns.x()), Wording.values(xs.keys()));
    this.y = Ruler.naming(outline.y().title(columns.y()), Wording.values(ys.keys()));
    this.across = xs.of(data.keys(columns.x()));
    this.up = ys.of(data.keys(columns.y()));
    this.serves = HeatColumns.compares(data) ? data.keys(Heading.SERVES.column()) : List.of();
    String value = columns.value();
    if (data.isNumeric(value)) {
      this.values = data.numbers(value);
      DoubleStream all = peers.stream().flatMapToDouble(peer -> Arrays.stream(peer.numbers(value)));
      this.shading = Shading.ofNumbers(value, all.toArray());
    } else {
      Levels names = new Levels(peers.stream().flatMap(table -> table.keys(value).stream()));
      this.values = Arrays.stream(names.of(data.keys(value))).asDoubleStream().toArray();
      this.shading = Shading.ofNames(value, names.keys());
    }
    DoubleStream finite = Arrays.stream(values).filter(Double::isFinite);
    this.counts = data.isNumeric(value) && finite.allMatch(v -> v == (int) v && Math.abs(v) < 1000);
  }

  /** The heat map at its natural size. */
  public Scene scene(Frame.Trim trim) {
    List<Frame.Pane> panels = new ArrayList<>();
    for (IntPredicate member : facets.members(data)) {
      panels.add(
          new Frame.Pane(facets.headings().get(panels.size()), y, painter(member, row -> true)));
    }
    Frame frame = new Frame(legend(), x, facets.across(), panels, shading.bar(), trim);
    Size size = facets.naturalSize();
    return frame.scene(new Size(size.width(), size.height() + 50), 0);
  }

  /** The same cells as an XChart chart, with XChart's own axes. */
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
    Arrays.setAll(stops, stop -> shading.color().apply(range.getMin() + stop * step));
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

  /** The staircases of a panel's rows, over those of their cells that are wanted. */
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
      cells.paint(pen, box, wanted, this::look);
      if (!serves.isEmpty()) {
        cells.staircase(pen, box, row -> isServed(row, "sequential"), Theme.BLUE, 1);
        cells.staircase(pen, box, row -> isServed(row, "parallel"), Theme.RED, -1);
      }
    };
  }

  private boolean isServed(int row, String strategy) {
    return serves.get(row).equals("both") || serves.get(row).equals(strategy);
  }

  private CellLook look(int row) {
    double value = values[row];
    if (Double.isFinite(value)) {
      Color fill = shading.color().apply(value);
      boolean numbered = counts && serves.isEmpty();
      return new CellLook(fill, numbered ? Wording.number(value) : "", Theme.inkOn(fill));
    }
    return switch (serves.isEmpty() ? "" : serves.get(row).toString()) {
      case "sequential" -> ONLY_SEQUENTIAL;
      case "parallel" -> ONLY_PARALLEL;
      case "neither" -> UNSERVED;
      default -> Double.isNaN(value) ? MISSING : UNSERVED;
    };
  }

  private Legend legend() {
    List<Legend.Entry> entries = new ArrayList<>(shading.keys());
    if (columns.value().equals(Heading.RELATIVE_DIFFERENCE.column())) {
      entries.add(Legend.Entry.swatch("sequential faster", Theme.BLUE));
      entries.add(Legend.Entry.swatch("parallel faster", Theme.RED));
    }
    String infinity = serves.isEmpty() ? Wording.infinity(data, columns.value()) : "neither serves";
    List<CellLook> symbols = List.of(ONLY_SEQUENTIAL, ONLY_PARALLEL, UNSERVED, MISSING);
    List<String> meanings = List.of("only sequential", "only parallel", infinity, "no value");
    IntStream.range(0, values.length)
        .filter(row -> !Double.isFinite(values[row]))
        .map(row -> symbols.indexOf(look(row)))
        .distinct()
        .sorted()
        .forEach(used -> entries.add(symbols.get(used).entry(meanings.get(used))));
    if (serves.stream().distinct().count() > 1) {
      entries.add(Legend.Entry.dashes("sequential limit", Theme.BLUE));
      entries.add(Legend.Entry.dashes("parallel limit", Theme.RED));
    }
    if (values.length == 0) {
      entries.add(Legend.Entry.note("no data"));
    }
    return new Legend(entries);
  }
}
