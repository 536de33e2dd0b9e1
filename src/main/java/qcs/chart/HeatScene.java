package qcs.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.Styler;
import qcs.chart.Cells.Look;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/** A heat map's rows as cells in panels. */
final class HeatScene {
  private static final Look ONLY_SEQUENTIAL = new Look(Color.WHITE, "s", Theme.BLUE);
  private static final Look ONLY_PARALLEL = new Look(Color.WHITE, "p", Theme.RED);
  private static final Look UNSERVED = new Look(Theme.CHARCOAL, "x", Theme.GRID);
  private static final Look MISSING = new Look(Theme.GRID, "–", Theme.MUTED);

  private final Data data;
  private final HeatColumns columns;
  private final String title;
  private final Facets facets;
  private final Axis x;
  private final Axis y;
  private final int[] across;
  private final int[] up;
  private final double[] values;
  private final boolean counts;
  private final Shading shading;

  /** Which strategies serve in each row of a comparison; empty for any other table. */
  private final List<Object> serves;

  /** The colours also cover the values in the tables of its peers. */
  HeatScene(Data data, HeatColumns chosen, Outline outline, List<Data> peers) {
    this.data = data;
    this.columns = chosen.completed(data, outline.facets());
    this.title = outline.title();
    this.facets = new Facets(columns.facets(data, outline.facets()), List.of(data));
    Levels xs = Levels.ascending(data.keys(columns.x()).stream());
    Levels ys = Levels.ascending(data.keys(columns.y()).stream());
    Require.count("the cells of a panel", (long) xs.size() * ys.size(), 0, Limit.HEATMAP_CELLS);
    this.x = Axis.naming(outline.x().title(columns.x()), Wording.values(xs.keys()));
    this.y = Axis.naming(outline.y().title(columns.y()), Wording.values(ys.keys()));
    this.across = xs.of(data.keys(columns.x()));
    this.up = ys.of(data.keys(columns.y()));
    this.serves = HeatColumns.compares(data) ? data.keys(Heading.SERVES.column()) : List.of();
    String value = columns.value();
    List<Data> tables = peers.isEmpty() ? List.of(data) : peers;
    if (data.isNumeric(value)) {
      this.values = data.numbers(value);
      this.shading =
          Shading.ofNumbers(
              value,
              tables.stream()
                  .flatMapToDouble(table -> Arrays.stream(table.numbers(value)))
                  .toArray());
    } else {
      Levels names = new Levels(tables.stream().flatMap(table -> table.keys(value).stream()));
      this.values = Arrays.stream(names.of(data.keys(value))).asDoubleStream().toArray();
      this.shading = Shading.ofNames(value, names.keys());
    }
    this.counts =
        data.isNumeric(value)
            && Arrays.stream(values)
                .filter(Double::isFinite)
                .allMatch(v -> v == Math.rint(v) && Math.abs(v) < 1000);
  }

  Scene scene() {
    List<Frame.Panel> panels = new ArrayList<>();
    for (IntPredicate member : facets.members(data)) {
      panels.add(
          new Frame.Panel(facets.headings().get(panels.size()), y, painter(member, row -> true)));
    }
    Frame frame = new Frame(title, legend(), x, facets.across(), panels, shading.bar());
    Size size = facets.naturalSize();
    return frame.scene(new Size(size.width(), size.height() + 50), 0);
  }

  HeatMapChart chart(Size size) {
    Outline.requireSingle(facets);
    List<Number[]> cells =
        IntStream.range(0, values.length)
            .filter(row -> Double.isFinite(values[row]))
            .mapToObj(row -> new Number[] {across[row], up[row], values[row]})
            .toList();
    Require.count("the cells with a finite value", cells.size(), 1, Limit.HEATMAP_CELLS);
    HeatMapChart chart = new HeatMapChart(size.width(), size.height(), Styler.ChartTheme.XChart);
    XchartStyle.themed(chart, chart.getStyler(), title, x, y);
    chart.addSeries(columns.value(), x.names(), y.names(), cells);
    HeatOverlay.dress(chart, shading, painter(row -> true, row -> !Double.isFinite(values[row])));
    return chart;
  }

  /** The staircases of a panel's rows, over those of their cells that are wanted. */
  private Scene.Painter painter(IntPredicate member, IntPredicate wanted) {
    Cells cells = new Cells(x.names().size(), y.names().size());
    for (int row : IntStream.range(0, data.rows()).filter(member).toArray()) {
      if (cells.put(across[row], up[row], row) != null) {
        throw Require.refusal(
            "the rows of each cell",
            "one (filter the table, or facet by what else varies)",
            "several at "
                + columns.x()
                + " = "
                + x.names().get(across[row])
                + ", "
                + columns.y()
                + " = "
                + y.names().get(up[row]));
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

  private Look look(int row) {
    double value = values[row];
    if (Double.isFinite(value)) {
      Color fill = shading.color().apply(value);
      boolean numbered = counts && serves.isEmpty();
      return new Look(fill, numbered ? Wording.number(value) : "", Theme.inkOn(fill));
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
    Set<Look> used =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isFinite(values[row]))
            .mapToObj(this::look)
            .collect(Collectors.toSet());
    Map<Look, String> meanings = new LinkedHashMap<>();
    meanings.put(ONLY_SEQUENTIAL, "only sequential");
    meanings.put(ONLY_PARALLEL, "only parallel");
    meanings.put(
        UNSERVED, serves.isEmpty() ? Wording.infinity(data, columns.value()) : "neither serves");
    meanings.put(MISSING, "no value");
    meanings.keySet().retainAll(used);
    meanings.forEach((look, meaning) -> entries.add(look.entry(meaning)));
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
