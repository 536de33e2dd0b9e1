package qcs.table;

import java.util.List;
import java.util.stream.Stream;
import qcs.simulation.Outcome;
import qcs.simulation.statistics.Interval;
import qcs.solve.Method;
import qcs.solve.Result;
import qcs.solve.Value;
import qcs.system.Quantity;

/** Sequential against parallel. Where requests can be lost, the share that is lost ranks first. */
public final class Comparison {
  /** Shares that are lost rank first only if they differ by more than this. */
  private static final double MATERIAL = 1e-3;

  private Comparison() {}

  /** The two times, their relative difference and who serves; with intervals, if simulated. */
  public static Row of(Result sequential, Result parallel, boolean loses) {
    Value first = sequential.get(Quantity.SOJOURN);
    Value second = parallel.get(Quantity.SOJOURN);
    Value firstRank = loses ? sequential.get(Quantity.LOST) : first;
    Value secondRank = loses ? parallel.get(Quantity.LOST) : second;
    Method method =
        first.method().and(second.method()).and(firstRank.method()).and(secondRank.method());
    boolean byTime = !loses || !differ(firstRank.interval(), secondRank.interval());
    Interval one = (byTime ? first : firstRank).interval();
    Interval other = (byTime ? second : secondRank).interval();
    boolean both = sequential.status().serves() && parallel.status().serves();
    String alone =
        sequential.status().serves()
            ? "sequential"
            : parallel.status().serves() ? "parallel" : "neither";
    Row row =
        new Row()
            .put(Heading.SEQUENTIAL_US, first.value())
            .put(Heading.PARALLEL_US, second.value())
            .put(
                Heading.RELATIVE_DIFFERENCE,
                both ? (one.value() - other.value()) / other.value() : Double.NaN)
            .put(Heading.SERVES, both ? "both" : alone)
            .put(Heading.METHOD, method);
    if (method.isSimulated() || sequential.isSimulation()) {
      List<Outcome> runs =
          Stream.of(sequential, parallel)
              .filter(each -> each.get(Quantity.SOJOURN).method().isSimulated())
              .flatMap(each -> each.run().stream())
              .toList();
      // The runs share their seed, so the difference's interval has to span the extremes of theirs.
      row.put(Heading.SEQUENTIAL_LOW_US, first.interval().low())
          .put(Heading.SEQUENTIAL_HIGH_US, first.interval().high())
          .put(Heading.PARALLEL_LOW_US, second.interval().low())
          .put(Heading.PARALLEL_HIGH_US, second.interval().high())
          .put(Heading.DIFFERENCE_LOW, both ? one.low() / other.high() - 1 : Double.NaN)
          .put(
              Heading.DIFFERENCE_HIGH,
              both ? one.high() / Math.max(0, other.low()) - 1 : Double.NaN)
          .put(Heading.REQUESTS, runs.stream().mapToLong(Outcome::requests).sum())
          .put(Heading.CONVERGED, runs.stream().allMatch(Outcome::converged));
    }
    return loses
        ? row.put(Heading.SEQUENTIAL_LOST, firstRank.value())
            .put(Heading.PARALLEL_LOST, secondRank.value())
            .put(Heading.DIFFERENCE_OF, byTime ? "sojourn" : "lost")
        : row;
  }

  private static boolean differ(Interval one, Interval other) {
    return Math.max(one.low() - other.high(), other.low() - one.high()) > MATERIAL;
  }
}
