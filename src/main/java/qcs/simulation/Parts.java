package qcs.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.queueing.Status;
import qcs.simulation.Outcome.Measures;
import qcs.simulation.statistics.Interval;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** The sets of kinds that are reported together, and what is known of a set without a run. */
record Parts(JobSystem system) {
  int[] all() {
    return IntStream.range(0, system.kinds().size()).toArray();
  }

  /** The kinds of each group. */
  List<int[]> byGroup() {
    int groups = Arrays.stream(all()).map(system::groupOf).max().orElse(0) + 1;
    return sorted(groups, kind -> IntStream.of(system.groupOf(kind)));
  }

  /** The kinds that hold each pool. */
  List<int[]> byPool() {
    return sorted(system.pools().size(), kind -> kind(kind).pools().stream());
  }

  private List<int[]> sorted(int count, IntFunction<IntStream> partsOf) {
    List<IntStream.Builder> parts = Stream.generate(IntStream::builder).limit(count).toList();
    for (int kind : all()) {
      partsOf.apply(kind).forEach(part -> parts.get(part).add(kind));
    }
    return parts.stream().map(part -> part.build().toArray()).toList();
  }

  double share(int[] kinds) {
    return Arrays.stream(kinds).mapToDouble(kind -> kind(kind).share()).sum();
  }

  /** The mean service time of their arrivals, if a rule gives them so many servers. */
  double meanService(int[] kinds, int taken) {
    if (kinds.length == 1) {
      return system.service(kinds[0], taken).mean();
    }
    if (kinds.length == system.kinds().size()) {
      return system.service(taken).mean();
    }
    return Arrays.stream(kinds)
            .mapToDouble(kind -> kind(kind).share() * system.service(kind, taken).mean())
            .sum()
        / share(kinds);
  }

  boolean needNoServer(int[] kinds) {
    return Arrays.stream(kinds).allMatch(kind -> kind(kind).pools().isEmpty());
  }

  Measures unhindered(int[] kinds) {
    double service = kinds.length == 0 ? Double.NaN : meanService(kinds, 1);
    return Measures.unhindered(system.rate() * share(kinds), system.delay(), service);
  }

  /** Infinite times, for a system that serves no kind that needs a server. */
  Outcome unserved(Status status, Saturation saturation) {
    // Where the order sees neither kind nor size, the same share of each kind is served.
    boolean known = system.isOnePool() && system.hasBlindOrder();
    Function<int[], Measures> measures =
        kinds -> {
          if (status != Status.INFEASIBLE && needNoServer(kinds)) {
            return unhindered(kinds);
          }
          double served = system.rate() * share(kinds) / saturation.load();
          return Measures.unserved(
              status,
              Interval.exact(meanService(kinds, saturation.servers())),
              status == Status.INFEASIBLE
                  ? Interval.exact(0)
                  : known ? Interval.exact(served) : Interval.UNKNOWN);
        };
    return new Outcome(
        false,
        0,
        measures.apply(all()),
        byGroup().stream().map(measures).toList(),
        byPool().stream().map(k -> new Outcome.Pool(measures.apply(k), Interval.UNKNOWN)).toList(),
        List.of(),
        system.rule() == null ? system.load() : saturation.load(),
        saturation.servers(),
        null);
  }

  private JobKind kind(int index) {
    return system.kinds().get(index);
  }
}
