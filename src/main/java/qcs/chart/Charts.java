package qcs.chart;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.chart.common.Data;
import qcs.chart.common.Scene;
import qcs.chart.common.Wording;
import qcs.chart.diagram.Diagram;
import qcs.chart.drawing.QueueDrawing;
import qcs.chart.drawing.StarDrawing;
import qcs.chart.drawing.Timeline;
import qcs.chart.file.Png;
import qcs.chart.map.NetworkMap;
import qcs.chart.plot.Layer;
import qcs.circuit.ResolvedNetwork;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** Where the vocabulary and the kernel get their figures. Users call {@code qcs.Qcs}. */
public final class Charts {
  private Charts() {}

  /** A line chart of a copy of the table. */
  public static Plot plot(Table table) {
    return new Plot(Layer.of(Data.of(table, Limit.CHART_POINTS)));
  }

  /** A heat map of a copy of the table. */
  public static Heatmap heatmap(Table table) {
    return new Heatmap(Data.of(table, Limit.HEATMAP_CELLS));
  }

  /** Figures that share no axes, row by row in so many columns. */
  public static Figure panels(int columns, Figure... charts) {
    return FigureGrid.of(columns, charts);
  }

  /** Who waited and who held which station or server, in the trace of a star or a queue. */
  public static Figure timeline(Table trace) {
    Timeline timeline = new Timeline(trace);
    return new Figure(
        "Timeline of " + Wording.count(trace.rowCount(), "request"),
        finish -> timeline.scene(finish.trim()),
        1,
        Finish.NONE.titled(Objects.toString(trace.name(), "")));
  }

  /** Any XChart chart, as it is whenever it is drawn. */
  public static Figure of(Chart<?, ?> chart) {
    String title = Objects.toString(Require.present("chart", chart).getTitle(), "");
    return Figure.of(Wording.titled("XChart chart", title), () -> ForeignChart.scene(chart));
  }

  /** A star whose requests each hold {@code batch} of the stations. */
  public static Figure network(
      int users, double distanceKm, int repeaters, int stations, int batch) {
    var star = new StarDrawing(users, distanceKm, repeaters, stations, batch);
    return Figure.of(star.description(), star::scene);
  }

  /** A network of any shape, with its repeaters coloured by load. */
  public static Figure map(ResolvedNetwork network) {
    var map = Suppliers.memoize(() -> new NetworkMap(network.equipment(), network.loads()));
    return Figure.of(
        "Map of a network: " + NetworkMap.description(network.equipment()),
        () -> map.get().scene());
  }

  /**
   * A star as a queue whose servers are {@code batch} stations each. The rate is per µs and the
   * times are in µs: infinite under overload, and NaN where no formula gives them.
   */
  public static Figure queue(
      int servers,
      int batch,
      double arrivalRate,
      double controlTime,
      double meanWait,
      double meanService) {
    var queue = new QueueDrawing(servers, batch, arrivalRate, controlTime, meanWait, meanService);
    return Figure.of("Drawing of a queue: " + queue.heading(), queue::scene);
  }

  /** Nodes and arrows, with one line that says what they show. */
  public static Figure diagram(String description, Diagram diagram) {
    return Figure.of(description, diagram::scene);
  }

  /** The figure as a notebook shows it. */
  public static Picture png(Figure figure) {
    Scene scene = figure.scene();
    return new Picture(
        Png.of(scene),
        scene.size().width(),
        scene.size().height(),
        scene.titles(),
        scene.outside());
  }

  /** The titles of a figure, of its panels and of its axes, and the names in its legends. */
  public static List<String> titles(Figure figure) {
    return figure.scene().titles();
  }

  /** How many points of a figure lie beyond the ranges chosen for its axes. */
  public static long pointsOutside(Figure figure) {
    return figure.scene().outside();
  }
}
