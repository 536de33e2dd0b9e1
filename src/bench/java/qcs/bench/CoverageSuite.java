package qcs.bench;

import static qcs.Qcs.*;
import static qcs.bench.Coverage.quantile;
import static qcs.bench.Coverage.sojourn;
import static qcs.bench.EngineSuite.atLoad;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import qcs.QueueModel;
import qcs.ServingModel;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.Star;

/**
 * How often the 95% intervals hold the truth. It runs the quick cases, or those whose names match
 * the regular expression in QCS_COVERAGE ("." for all).
 */
public final class CoverageSuite {
  /** Where no truth is known, one run so many times as long stands for it. */
  static final int LONGER = 200;

  static final String LONG_RUN = "A run " + LONGER + " times as long";
  static final String POLLACZEK = "Pollaczek–Khinchine";

  private static final String QUICK = "load 0.3|LIFO|Erlang A|queues|holding|Ring of seven, FIFO";
  private static final double LEVEL = 0.99;
  private static final Star SITE = star(10, 7.5, 0).stations(12).request(7, 8);

  private final Coverage coverage =
      new Coverage(Objects.requireNonNullElse(System.getenv("QCS_COVERAGE"), QUICK));

  private CoverageSuite() {}

  public static void main(String[] args) throws IOException {
    CoverageSuite suite = new CoverageSuite();
    suite.stars();
    suite.severalServers();
    suite.queues();
    suite.heavyTails();
    suite.rulesAndDemand();
    new ModelCoverage(suite.coverage).report();
    new PolicyCoverage(suite.coverage).report();
  }

  /** A quantile takes a run without control variates, which near overload is far the longer. */
  private void stars() {
    for (double load : new double[] {0.3, 0.9, 0.99}) {
      Star one = atLoad(SITE.stations(2).parallel(), load);
      Star seven = atLoad(SITE.stations(7).lossless(), load);
      double precision = load > 0.9 ? 0.05 : load > 0.5 ? 0.02 : 0.01;
      exact("One server, load " + load, POLLACZEK, one, precision, load < 0.99);
      exact(
          "7 servers, constant service, load " + load, "Crommelin", seven, precision, load < 0.99);
    }
    Star parallel = SITE.users(7).parallel();
    coverage.row(
        "One server, packet by packet",
        POLLACZEK,
        parallel.simulation().packetByPacket(),
        sojourn(parallel.meanSojourn()),
        quantile(LEVEL, parallel.sojournQuantile(LEVEL)));
    exact("Two kinds, one server, load 0.6", POLLACZEK, atLoad(mixed(), 0.6), 0.01, true);
  }

  private void severalServers() throws IOException {
    try (Reader reader =
        new InputStreamReader(
            Objects.requireNonNull(
                CoverageSuite.class.getResourceAsStream("/reference/simulated_waits.csv")),
            StandardCharsets.UTF_8)) {
      for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
        Function<String, Double> cell = column -> Double.valueOf(row.get(column));
        Star star =
            star(
                    cell.apply("users").intValue(),
                    cell.apply("distance_km"),
                    cell.apply("repeaters").intValue())
                .stations(cell.apply("stations").intValue())
                .batch(cell.apply("batch").intValue())
                .request(cell.apply("packets").intValue(), cell.apply("window").intValue());
        coverage.row(
            star.stations() / star.batch() + " servers, random service, load " + row.get("load"),
            "An independent simulator",
            star.simulation().precision(star.load() > 0.99 ? 0.1 : star.load() > 0.9 ? 0.03 : 0.01),
            sojourn(star.meanService() + cell.apply("wait_us")));
      }
    }
  }

  private void queues() {
    exact("M/M/1, load 0.8", "Erlang C", queue(0.8, exponential(1), 1), 0.02, true);
    exact("M/M/100, load 0.8", "Erlang C", queue(80, exponential(1), 100), 0.01, true);
    exact(
        "M/M/2/10, load 1.5",
        "Birth–death chain",
        queue(3, exponential(1), 2).capacity(10),
        0.01,
        false);
    coverage.row(
        "M/M/1/200, load 1.1, requests(500000)",
        "Birth–death chain",
        queue(1.1, exponential(1), 1).capacity(200).simulation().requests(500_000),
        sojourn(190));
    coverage.row(
        "M/M/1, load 0.9, requests(40000)",
        "Erlang C",
        queue(0.9, exponential(1), 1).simulation().requests(40_000),
        sojourn(10));
  }

  private void heavyTails() {
    exact(
        "M/H2/1, C² = 10, load 0.3", POLLACZEK, queue(0.3, hyperexponential(1, 10), 1), 0.03, true);
    QueueModel heavy = queue(0.3, lognormal(1, 4), 1);
    exact("M/lognormal/1, C² = 4, load 0.3", POLLACZEK, heavy, 0.01, false);
    exact(
        "M/lognormal/1, C² = 2, load 0.8", POLLACZEK, queue(0.8, lognormal(1, 2), 1), 0.01, false);
    exact(
        "M/Pareto/1, shape 1.5 over 1 to 1,000, load 0.5",
        POLLACZEK,
        queue(0.172, pareto(1, 1000, 1.5), 1),
        0.01,
        false);
    QueueModel shared = queue(0.5, lognormal(1, 2), 1).order(PROCESSOR_SHARING);
    coverage.row(
        "M/lognormal/1, C² = 2, shared, load 0.5", "E[T]/(1 − ρ)", shared.simulation(), sojourn(2));
    exact(
        "M/H2/3, C² = 10, load 0.7",
        "Matrix-geometric",
        queue(2.1, hyperexponential(1, 10), 3),
        0.02,
        false);
  }

  private void rulesAndDemand() {
    unknown("Adaptive, 10 users", SITE.adaptive());
    unknown("Adaptive, 13 users", SITE.users(13).adaptive());
    unknown("Demand that peaks at load 1.17", waving(SITE.batch(6), 1e5, 0.8));
    unknown("Slow demand, peak at load 0.52", waving(SITE.batch(6).users(7), 8.64e10, 0.7));
    unknown("Adaptive, kinds and demand", waving(mixed().users(8).adaptive(), 1e5, 0.8));
  }

  private void exact(
      String name, String source, ServingModel<?> model, double precision, boolean withQuantile) {
    coverage.row(
        name,
        source,
        model.simulation().precision(precision),
        () ->
            withQuantile
                ? List.of(
                    sojourn(model.meanSojourn()), quantile(LEVEL, model.sojournQuantile(LEVEL)))
                : List.of(sojourn(model.meanSojourn())));
  }

  private void unknown(String name, Star star) {
    Simulation simulation = star.simulation().precision(0.02);
    coverage.row(
        name,
        LONG_RUN,
        simulation,
        () -> List.of(sojourn(longRun(simulation).meanSojourn().value())));
  }

  static SimulationResult longRun(Simulation simulation) {
    return simulation.seed(0).requests(LONGER * simulation.run().requests()).run();
  }

  private static Star mixed() {
    return SITE.parallel().requests(kind(7, 8, 0.9), kind(40, UNLIMITED, 0.1));
  }

  private static Star waving(Star star, double period, double swing) {
    return star.demand(period, time -> 1 + swing * Math.sin(2 * Math.PI * time / period));
  }
}
