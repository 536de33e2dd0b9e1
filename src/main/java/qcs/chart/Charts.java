package qcs.chart;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.chart.diagram.Diagram;
import qcs.chart.drawing.QueueAnimation;
import qcs.chart.drawing.QueueDrawing;
import qcs.chart.drawing.StarAnimation;
import qcs.chart.drawing.StarDrawing;
import qcs.chart.drawing.Timeline;
import qcs.chart.file.AnimatedSvg;
import qcs.chart.file.Png;
import qcs.chart.map.NetworkMap;
import qcs.chart.plot.Layer;
import qcs.model.CallText;
import qcs.model.Settings;
import qcs.model.network.PoolLoads;
import qcs.model.network.ResolvedNetwork;
import qcs.model.queue.SingleQueue;
import qcs.model.star.ResolvedStar;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** Where the vocabulary and the kernel get their figures. Users call {@code qcs.Qcs}. */
public final class Charts {
  private Charts() {}

  /** Returns a line chart of a copy of the table. */
  public static Plot plot(Table table) {
    return new Plot(Layer.of(Data.of(table, Limit.CHART_POINTS)), AxesOptions.PLAIN);
  }

  /** Returns a heat map of a copy of the table. */
  public static Heatmap heatmap(Table table) {
    return new Heatmap(Data.of(table, Limit.HEATMAP_CELLS));
  }

  /** Returns a grid of figures that share no axes, row by row in so many columns. */
  public static Figure panels(int columns, Figure... charts) {
    return FigureGrid.of(columns, charts);
  }

  /** Draws who waited and who held which station or server, in the trace of a star or a queue. */
  public static Figure timeline(Table trace) {
    Timeline timeline = new Timeline(trace);
    return new Figure(
        "Timeline of " + Labels.count(trace.rowCount(), "request"),
        options -> timeline.scene(options.letter() > 0),
        FigureOptions.NONE.titled(Objects.toString(trace.name(), "")));
  }

  /** Wraps any XChart chart, which is read as it is whenever it is drawn. */
  public static Figure of(Chart<?, ?> chart) {
    String title = Objects.toString(Require.present("chart", chart).getTitle(), "");
    return Figure.of(Labels.titled("XChart chart", title), () -> XchartScene.scene(chart));
  }

  /** Returns a star whose requests each hold {@code batch} of the stations. */
  public static Figure network(
      int users, double distanceKm, int repeaters, int stations, int batch) {
    var star = new StarDrawing(users, distanceKm, repeaters, stations, batch, 2);
    return Figure.of(star.description(), star::scene);
  }

  /** Returns a network of any shape, with its repeaters coloured by load. */
  public static Figure map(ResolvedNetwork network) {
    var map = Suppliers.memoize(() -> new NetworkMap(PoolLoads.of(network)));
    return Figure.of(
        "Map of a network: " + NetworkMap.description(network.equipment()),
        () -> map.get().scene());
  }

  /**
   * Returns a star as a queue whose servers are {@code batch} stations each. The rate is per µs and
   * the times are in µs: infinite under overload, and NaN where no formula gives them.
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

  /** Returns a queue with its first requests moving through it. */
  public static Figure animation(Settings settings, int requests) {
    JobSystem queue = SingleQueue.system(settings);
    List<Trace.Stay> stays = Trace.of(queue, RunPlan.DEFAULT.seed(), animated(requests), 0);
    var animation = new QueueAnimation(queue, stays, false);
    return Figure.of(
        "Animation of a queue: " + Labels.count(stays.size(), "request"),
        () -> animation.scene(CallText.ofRules(settings)));
  }

  /** Returns a star with its first requests moving through it. */
  public static Figure animation(ResolvedStar star, int requests) {
    return Figure.of(
        "Animation of a star: " + Labels.count(requests, "request"),
        new StarAnimation(star, animated(requests))::scene);
  }

  private static int animated(int requests) {
    return Require.count("the requests of an animation", requests, 1, Limit.ANIMATED_REQUESTS);
  }

  /** Draws nodes and arrows, with one line that says what they show. */
  public static Figure diagram(String description, Diagram diagram) {
    return Figure.of(description, diagram::scene);
  }

  /** Returns the figure as a notebook shows it. */
  public static Picture png(Figure figure) {
    return figure.draw(
        page ->
            new Picture(
                Png.of(page),
                page.size().width(),
                page.size().height(),
                page.scene().titles(),
                page.scene().outside(),
                page.scene().body().moves() ? AnimatedSvg.of(page) : null));
  }
}
