package qcs.bench;

import static qcs.Qcs.BATCH;
import static qcs.Qcs.PACKETS;
import static qcs.Qcs.PARALLEL;
import static qcs.Qcs.REPEATERS;
import static qcs.Qcs.SEQUENTIAL;
import static qcs.Qcs.STATIONS;
import static qcs.Qcs.STRATEGY;
import static qcs.Qcs.SUCCESS;
import static qcs.Qcs.UNLIMITED;
import static qcs.Qcs.USERS;
import static qcs.Qcs.WINDOW;
import static qcs.Qcs.allPhotonic;
import static qcs.Qcs.heatmap;
import static qcs.Qcs.panels;
import static qcs.Qcs.plot;
import static qcs.Qcs.range;
import static qcs.Qcs.star;
import static qcs.Qcs.sweep;
import static qcs.Qcs.tabulate;
import static qcs.Qcs.window;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import qcs.Star;
import qcs.Sweep;
import qcs.WindowLaw;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.Heatmap;
import qcs.chart.Plot;
import qcs.network.LossModel;
import qcs.work.BoundedCache;
import tech.tablesaw.api.Table;

/**
 * The twelve figures as their notebooks make them, but for the queue simulations, against three
 * cold starts of stock IJava. Each is made once, from empty caches, in a JVM that starts cold.
 */
public final class FigureSuite {
  private static final int COLD_STARTS = 3;
  private static final LossModel LOSS = allPhotonic(2.7708e-4, 2.8537e-5);
  private static final Star SMALL = star(2, 1, 0).lossless();
  private static final Star LARGE = star(2, 7.5, 0).loss(LOSS).request(7, 8);

  private static final List<Supplier<Figure>> FIGURES =
      List.of(
          () -> bothStrategies(2, SMALL.users(5).stations(3), Star::draw),
          () -> star(6, 18, 2).stations(4).loss(LOSS).draw(),
          () -> criticalUsers(sweep(SMALL.request(7, 10)), 20),
          () -> panels(2, differences(sweep(SMALL)), differences(sweep(LARGE))),
          () -> reach(sweep(LARGE.request(7).stations(12))),
          () -> bothStrategies(1, LARGE.users(6).stations(4).request(7, 10), Star::drawQueue),
          FigureSuite::variability,
          FigureSuite::attenuation,
          () -> criticalUsers(sites(), 40).facet("window", "distance_km"),
          () -> panels(2, sojourn(SMALL.stations(7), 15), sojourn(LARGE.stations(2), 7)),
          () -> differences(sites()).facet("window", "distance_km"),
          () -> reach(strategies(sweep(LARGE.request(7).stations(12)))).facet("strategy"));

  private FigureSuite() {}

  /** Prints each figure's times, and their sum against the target. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Report.header("Figure", "Computing (s)", "Drawing (s)");
    double computing = 0;
    double drawing = 0;
    for (int index = 0; index < FIGURES.size(); index++) {
      BoundedCache.clearAll();
      long start = System.nanoTime();
      Figure figure = FIGURES.get(index).get();
      long computed = System.nanoTime();
      Charts.png(figure);
      long drawn = System.nanoTime();
      Report.row(index + 1, fixed((computed - start) / 1e9, 3), fixed((drawn - computed) / 1e9, 3));
      computing += (computed - start) / 1e9;
      drawing += (drawn - computed) / 1e9;
    }
    Report.row("All", fixed(computing, 3), fixed(drawing, 3));
    double peer = 0;
    for (int start = 0; start < COLD_STARTS; start++) {
      peer += StockIJava.coldStartSeconds();
    }
    double ours = computing + drawing;
    Report.header("Measure", "Ours", "Peer", "Ratio", "Target", "Result");
    Report.row(
        "The twelve figures, against three cold starts of stock IJava",
        fixed(ours, 2) + " s",
        fixed(peer, 2) + " s",
        fixed(ours / peer, 2),
        "under 1",
        Report.verdict(ours < peer));
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static Figure bothStrategies(int columns, Star star, Function<Star, Figure> drawing) {
    return panels(columns, drawing.apply(star.sequential()), drawing.apply(star.parallel()));
  }

  private static Sweep<Star> strategies(Sweep<Star> stars) {
    return stars.vary(STRATEGY, SEQUENTIAL, PARALLEL);
  }

  private static Sweep<Star> sites() {
    return sweep(LARGE, LARGE.distance(13).repeaters(1), LARGE.distance(30).repeaters(5))
        .vary(WINDOW, UNLIMITED, 10, 8, 7);
  }

  private static Plot criticalUsers(Sweep<Star> stars, int stations) {
    Table table = strategies(stars).vary(STATIONS, range(1, stations)).metrics();
    return plot(table).x("stations").y("critical_users").by("strategy").yRange(0, 30);
  }

  private static Heatmap differences(Sweep<Star> stars) {
    return heatmap(stars.vary(STATIONS, range(1, 12)).vary(USERS, range(2, 15)).compare());
  }

  private static Plot reach(Sweep<Star> stars) {
    Sweep<Star> grid = stars.vary(REPEATERS, 0, 2, 5, 10, 20).vary(USERS, range(2, 20));
    Table table = grid.column("critical_km", Star::criticalDistance).metrics();
    return plot(table).x("users").y("critical_km").by("repeaters").yRange(0, 150);
  }

  private static Plot sojourn(Star star, int users) {
    Table table = strategies(sweep(star)).vary(USERS, range(2, users)).metrics();
    return plot(table).x("users").y("sojourn_us").by("strategy").logY();
  }

  private static Figure attenuation() {
    double[] spacings = range(0.0, 10.0, 0.05);
    return plot(tabulate("spacing_km", spacings, "attenuation_db_km", LOSS::attenuation))
        .referenceLine(0.2);
  }

  static Figure variability() {
    WindowLaw law = window(7, 8, 0.7, 3);
    int[] windows = range(3, 15);
    double[] chances = IntStream.range(0, 10).mapToDouble(i -> 0.2 + 0.8 * i / 9).toArray();
    Sweep<WindowLaw> pairs =
        sweep(window(1, 1, 1, 1), window(5, 5, 1, 1), window(7, 10, 1, 1), window(9, 15, 1, 1));
    return panels(
        2,
        scv(law.vary(SUCCESS, range(0.5, 1.0, 0.1)).vary(WINDOW, windows), "window").by("p"),
        scv(law.vary(BATCH, 1, 2, 5, 10, 15, 20).vary(WINDOW, windows), "window").by("batch"),
        scv(law.vary(PACKETS, 5, 10, 15, 20).vary(WINDOW, windows), "window").by("packets"),
        scv(pairs.vary(SUCCESS, chances), "p").by("packets", "window"));
  }

  private static Plot scv(Sweep<WindowLaw> laws, String x) {
    Table all = laws.metrics();
    Table feasible = all.where(all.stringColumn("status").isEqualTo("feasible"));
    return plot(feasible).x(x).y("scv").yRange(0, 1);
  }
}
