package qcs.bench;

import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.Estimate;
import qcs.Internals;
import qcs.Service;
import qcs.SimulationResult;
import qcs.Star;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.SojournLaw;
import qcs.queueing.WaitFormula;

/**
 * How far each approximation that is used unasked lies from simulation. The bound is 2% of the mean
 * sojourn time, and 5% for a quantile up to 0.99. An argument sets the requests of each run.
 */
public final class AccuracySuite {
  private static final int[] SERVERS = {2, 4, 12, 50};
  private static final double[] LOADS = {0.1, 0.3, 0.6, 0.8, 0.9};

  /** No law below has an atom that ends at one of these: a run could not tell that quantile. */
  private static final double[] LEVELS = {0.5, 0.9, 0.99};

  private static final double[] SCVS = {0.03, 0.1, 0.3, 0.5, 0.9, 1.3, 2, 4, 30, 300};
  private static final long REQUESTS = 4_000_000;

  private AccuracySuite() {}

  public static void main(String[] arguments) {
    long requests = arguments.length > 0 ? Long.parseLong(arguments[0]) : REQUESTS;
    Report.header(
        "Service",
        "Measure",
        "Queues",
        "Approximated",
        "Median error (%)",
        "Worst error (%)",
        "Simulation's 95% half-width there (%)",
        "Where");
    Star net = star(2, 7.5, 0);
    measure(
        "Stars with one kind of request",
        requests,
        Stream.of(
                net.request(7, 7),
                net.request(7, 8),
                net.request(7),
                net.request(7, 8).stations(4).parallel(),
                net.distance(30).repeaters(5).request(7, 8),
                net.distance(13).request(1),
                net.distance(5).request(1),
                net.distance(5).request(7, 7))
            .map(star -> star.queue().service()));
    measure(
        "Stars with two kinds",
        requests,
        Stream.of(
                net.requests(kind(2, 4, 0.5), kind(7, 8, 0.5)),
                net.requests(kind(3, 4, 0.9), kind(7, 8, 0.1)),
                net.requests(kind(2, 4, 0.98), kind(500, UNLIMITED, 0.02)))
            .map(star -> star.queue().service()));
    measure(
        "Lognormal, C² 0.03 to 300",
        requests,
        Arrays.stream(SCVS).mapToObj(scv -> lognormal(1, scv)));
    measure(
        "Two points, C² 0.03 to 300",
        requests,
        Stream.of(7000, 4000, 1500, 500, 50, 1)
            .flatMap(
                longOnes ->
                    Arrays.stream(SCVS)
                        .filter(scv -> scv <= 10_000.0 / longOnes - 1)
                        .mapToObj(scv -> twoPoints(longOnes, scv))));
  }

  /** The law of mean 1 in which so many of 10,000 times are long, and the rest short. */
  private static Service twoPoints(int longOnes, double scv) {
    double odds = longOnes / (10_000.0 - longOnes);
    return empirical(
        DoubleStream.concat(
                DoubleStream.generate(() -> 1 + Math.sqrt(scv / odds)).limit(longOnes),
                DoubleStream.generate(() -> 1 - Math.sqrt(scv * odds)).limit(10_000 - longOnes))
            .toArray());
  }

  private record Miss(double percent, double halfWidth, String where) {
    static Miss of(double formula, Estimate run, String where) {
      return new Miss(
          100 * Math.abs(formula / run.value() - 1),
          50 * (run.high() - run.low()) / run.value(),
          where);
    }
  }

  private static void measure(String name, long requests, Stream<Service> services) {
    List<Service> laws = services.toList();
    Map<String, List<Miss>> misses = new LinkedHashMap<>();
    for (Service law : laws) {
      for (int servers : SERVERS) {
        for (double load : LOADS) {
          compare(law, servers, load, requests, misses);
        }
      }
    }
    misses.forEach(
        (measure, all) -> {
          all.sort(Comparator.comparingDouble(Miss::percent));
          Miss worst = all.get(all.size() - 1);
          Report.row(
              name,
              measure,
              laws.size() * SERVERS.length * LOADS.length,
              all.size(),
              all.get(all.size() / 2).percent(),
              worst.percent(),
              worst.halfWidth(),
              worst.where());
        });
  }

  private static void compare(
      Service law, int servers, double load, long requests, Map<String, List<Miss>> misses) {
    double rate = load * servers / law.mean();
    QueueTheory theory =
        QueueTheory.best(new QueueSpec(rate, Internals.law(law), servers), WaitFormula.AUTOMATIC)
            .filter(best -> !best.isExact())
            .orElse(null);
    if (theory == null) {
      return;
    }
    SimulationResult run = queue(rate, law, servers).simulation().requests(requests).run();
    String where =
        String.format(Locale.ROOT, "C² = %.2g, s = %d, ρ = %s", law.scv(), servers, load);
    misses
        .computeIfAbsent("mean", key -> new ArrayList<>())
        .add(Miss.of(theory.meanWait() + law.mean(), run.meanSojourn(), where));
    SojournLaw sojourn = theory.waitPlus(Internals.law(law)).orElse(null);
    if (sojourn != null) {
      for (double level : LEVELS) {
        misses
            .computeIfAbsent(level + " quantile", key -> new ArrayList<>())
            .add(Miss.of(sojourn.quantile(level), run.sojournQuantile(level), where));
      }
    }
  }
}
