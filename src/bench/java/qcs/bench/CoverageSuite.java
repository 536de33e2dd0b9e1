package qcs.bench;

import static qcs.Qcs.*;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import qcs.Estimate;
import qcs.QueueModel;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.Star;

/**
 * How often the 95% intervals hold the truth, over 400 seeds. It runs the quick cases, or those
 * whose names match the regular expression in QCS_COVERAGE ("." for all, about 20 minutes of CPU).
 */
public final class CoverageSuite {
  private static final int SEEDS = 400;
  private static final double LEVEL = 0.99;
  private static final Star SITE = star(10, 7.5, 0).stations(12).request(7, 8);

  /** Where no truth is known, one run so many times as long stands for it. */
  private static final int LONGER = 200;

  /** A truth that is NaN comes from a long run. */
  private record Case(
      String name, boolean quick, Simulation simulation, double mean, DoubleSupplier quantile) {}

  private CoverageSuite() {}

  public static void main(String[] args) throws IOException {
    String chosen = System.getenv("QCS_COVERAGE");
    System.out.println(
        "| Case | Requests | Mean covered | 0.99 quantile covered | Its width over the spread |"
            + " Target |\n|---|--:|--:|--:|--:|---|");
    for (Case study : cases()) {
      if (chosen == null ? study.quick() : Pattern.compile(chosen).matcher(study.name()).find()) {
        report(study);
      }
    }
    ModelCoverage.report(Pattern.compile(chosen == null ? "." : chosen).asPredicate(), SEEDS);
  }

  private static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (double load : new double[] {0.3, 0.9, 0.99}) {
      cases.add(exact("One server", SITE.stations(2).parallel(), load));
      cases.add(exact("7 servers, constant service", SITE.stations(7).lossless(), load));
    }
    cases.addAll(references());
    cases.add(exact("M/M/1, load 0.8", queue(0.8, exponential(1), 1)));
    cases.add(exact("M/M/100, load 0.8", queue(80, exponential(1), 100)));
    cases.add(exact("M/M/2/10, load 1.5", queue(3, exponential(1), 2).capacity(10)));
    cases.add(exact("M/H2/1, C² = 10, load 0.3", queue(0.3, hyperexponential(1, 10), 1)));
    cases.add(exact("M/lognormal/1, C² = 4, load 0.3", queue(0.3, lognormal(1, 4), 1)));
    QueueModel heavy = queue(0.9, exponential(1), 1);
    cases.add(
        new Case(
            "M/M/1, load 0.9, requests(40000)",
            true,
            heavy.simulation().requests(40_000),
            heavy.meanSojourn(),
            () -> heavy.sojournQuantile(LEVEL)));
    Star parallel = SITE.users(7).parallel();
    cases.add(
        new Case(
            "One server, packet by packet",
            true,
            parallel.simulation().packetByPacket(),
            parallel.meanSojourn(),
            () -> parallel.sojournQuantile(LEVEL)));
    Star mixed = SITE.parallel().requests(kind(7, 8, 0.9), kind(40, UNLIMITED, 0.1));
    cases.add(exact("Two kinds, one server", mixed, 0.6));
    cases.add(unknown("Adaptive, 10 users", true, SITE.adaptive()));
    cases.add(unknown("Adaptive, 13 users", false, SITE.users(13).adaptive()));
    cases.add(unknown("Demand that peaks at load 1.17", false, waving(SITE.batch(6), 1e5, 0.8)));
    cases.add(
        unknown(
            "Slow demand, peak at load 0.52", false, waving(SITE.batch(6).users(7), 8.64e10, 0.7)));
    cases.add(
        unknown("Adaptive, kinds and demand", false, waving(mixed.users(8).adaptive(), 1e5, 0.8)));
    return cases;
  }

  private static Star waving(Star star, double period, double swing) {
    return star.demand(period, time -> 1 + swing * Math.sin(2 * Math.PI * time / period));
  }

  private static Case exact(String name, Star star, double load) {
    Star loaded = star.rate(star.rate() * load / star.load());
    return new Case(
        name + ", load " + load,
        load < 0.9,
        loaded.simulation().precision(load > 0.9 ? 0.05 : 0.01),
        loaded.meanSojourn(),
        () -> loaded.sojournQuantile(LEVEL));
  }

  private static Case exact(String name, QueueModel queue) {
    return new Case(
        name, false, queue.simulation(), queue.meanSojourn(), () -> queue.sojournQuantile(LEVEL));
  }

  private static Case unknown(String name, boolean quick, Star star) {
    return new Case(name, quick, star.simulation(), Double.NaN, () -> Double.NaN);
  }

  /** Several servers with random service, whose waits come from an independent simulator. */
  private static List<Case> references() throws IOException {
    List<Case> cases = new ArrayList<>();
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
        cases.add(
            new Case(
                star.stations() / star.batch()
                    + " servers, random service, load "
                    + row.get("load"),
                star.load() < 0.8,
                star.simulation(),
                star.meanService() + cell.apply("wait_us"),
                () -> Double.NaN));
      }
    }
    return cases;
  }

  private static void report(Case study) {
    List<SimulationResult> runs =
        LongStream.rangeClosed(1, SEEDS)
            .mapToObj(seed -> study.simulation().seed(seed).run())
            .toList();
    long requests = runs.stream().mapToLong(SimulationResult::requests).sum() / SEEDS;
    List<Estimate> quantiles = runs.stream().map(run -> run.sojournQuantile(LEVEL)).toList();
    long open = quantiles.stream().filter(q -> Double.isInfinite(q.high())).count();
    double mean = study.mean();
    double quantile = study.quantile().getAsDouble();
    if (Double.isNaN(mean) || (Double.isNaN(quantile) && open < SEEDS)) {
      SimulationResult longRun = study.simulation().seed(0).requests(LONGER * requests).run();
      mean = Double.isNaN(mean) ? longRun.meanSojourn().value() : mean;
      quantile = longRun.sojournQuantile(LEVEL).value();
    }
    double meanCovered = covered(runs.stream().map(SimulationResult::meanSojourn).toList(), mean);
    double quantileCovered = open == SEEDS ? 100 : covered(quantiles, quantile);
    double width = widthOverSpread(quantiles);
    boolean met =
        meanCovered >= 92
            && meanCovered <= 98
            && quantileCovered >= 92
            && !(width > 1.5 && open == 0);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.1f%% | %s | %s | %s |%n",
        study.name(),
        requests,
        meanCovered,
        open == SEEDS ? "no bound" : String.format(Locale.ROOT, "%.1f%%", quantileCovered),
        open > 0
            ? "open in " + open
            : Double.isNaN(width) ? "an atom" : String.format(Locale.ROOT, "%.2f", width),
        Report.verdict(met));
  }

  private static double covered(List<Estimate> estimates, double truth) {
    return 100.0 * estimates.stream().filter(estimate -> estimate.covers(truth)).count() / SEEDS;
  }

  /** The mean width over 2 · 1.96 standard deviations of the estimates; NaN if both are 0. */
  private static double widthOverSpread(List<Estimate> estimates) {
    SummaryStatistics values = new SummaryStatistics();
    estimates.forEach(estimate -> values.addValue(estimate.value()));
    double width = estimates.stream().mapToDouble(e -> e.high() - e.low()).sum() / SEEDS;
    return width / (2 * 1.96 * values.getStandardDeviation());
  }
}
