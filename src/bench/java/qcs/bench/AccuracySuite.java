package qcs.bench;

import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import qcs.Estimate;
import qcs.QueueModel;
import qcs.Service;
import qcs.SimulationResult;
import qcs.Star;

/** How far the approximations for several servers lie from simulation. */
public final class AccuracySuite {
  private static final double[] LEVELS = {0.5, 0.9, 0.99, 0.999};
  private static final long REQUESTS = 20_000_000;

  private AccuracySuite() {}

  public static void main(String[] arguments) {
    Report.header(
        "Service",
        "Queues",
        "Measure",
        "Median error (%)",
        "Worst error (%)",
        "Simulation's 95% half-width there (%)");
    Star net = star(2, 7.5, 0);
    List<Service> stars =
        Stream.of(
                net.request(7, 7),
                net.request(7, 8),
                net.request(7),
                net.request(7, 8).stations(4).parallel(),
                net.distance(30).repeaters(5).request(7, 8))
            .map(star -> star.queue().service())
            .toList();
    measure("Five stars'", stars);
    measure(
        "Erlang 2 and 5, lognormal C² = 1", List.of(erlang(2, 1), erlang(5, 1), lognormal(1, 1)));
    measure(
        "Hyperexponential and lognormal, C² = 4", List.of(hyperexponential(1, 4), lognormal(1, 4)));
  }

  private record Miss(double relative, double halfWidth) {
    static Miss of(double formula, Estimate run) {
      return new Miss(
          100 * Math.abs(formula / run.value() - 1), 50 * (run.high() - run.low()) / run.value());
    }
  }

  private static void measure(String name, List<Service> laws) {
    Map<String, List<Miss>> errors = new LinkedHashMap<>();
    for (Service law : laws) {
      for (int servers : new int[] {2, 4, 12}) {
        for (double load : new double[] {0.3, 0.6, 0.9}) {
          QueueModel queue = queue(load * servers / law.mean(), law, servers);
          SimulationResult run = queue.simulation().requests(REQUESTS).run();
          errors
              .computeIfAbsent("mean", key -> new ArrayList<>())
              .add(Miss.of(queue.meanSojourn(), run.meanSojourn()));
          for (double level : LEVELS) {
            errors
                .computeIfAbsent(level + " quantile", key -> new ArrayList<>())
                .add(Miss.of(queue.sojournQuantile(level), run.sojournQuantile(level)));
          }
        }
      }
    }
    errors.forEach(
        (measure, all) -> {
          all.sort(Comparator.comparingDouble(Miss::relative));
          Miss worst = all.get(all.size() - 1);
          Report.row(
              name,
              all.size(),
              measure,
              all.get(all.size() / 2).relative(),
              worst.relative(),
              worst.halfWidth());
        });
  }
}
