package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import qcs.queueing.QueueSpec;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.system.JobSystem;

/**
 * The estimates for each unit of time: throughputs, numbers present and utilisations.
 *
 * @param bounded whether the run was long enough to give them intervals
 */
record Flows(JobSystem system, List<Tally> groups, boolean bounded) {
  /**
   * The least relative error of a count. With constant gaps all groups may run alike, and be out by
   * the same request at their edges, which their spread does not show.
   */
  double edge() {
    boolean alike = system.source().shape().scv() == 0;
    return alike ? 1 / Math.max(1, groups.get(0).all.arrived) : 0;
  }

  /** The time that the groups measured. */
  double elapsed() {
    return groups.stream().mapToDouble(group -> group.elapsed).sum();
  }

  /**
   * A sum over the jobs for each unit of time. By Little's law, that of their times is their mean
   * number. {@code unseen} is added to the high end if a group saw none of it.
   */
  Interval perTime(List<Sums> jobs, ToDoubleFunction<Sums> sum, double unseen) {
    if (system.rate() > 0 && jobs.stream().allMatch(sums -> sums.arrived == 0)) {
      return Interval.open(0, 0, POSITIVE_INFINITY);
    }
    boolean always = jobs.stream().allMatch(sums -> sum.applyAsDouble(sums) > 0);
    return interval(rate(jobs, sum), always ? 0 : unseen);
  }

  /** The mean number of jobs that each spend this time. */
  Interval number(List<Sums> jobs, Pooled each) {
    Pooled rate = rate(jobs, sums -> sums.served);
    Pooled fromRate = rate.affine(each.value(), -each.value() * rate.value());
    return interval(each.affine(rate.value(), 0).plus(fromRate), 0);
  }

  /** Of a pool of this size that these kinds hold. */
  Interval utilisation(int[] kinds, int size) {
    if (size == QueueSpec.UNLIMITED || kinds.length == 0) {
      return Interval.exact(0);
    }
    Interval busy =
        interval(Pooled.ratio(groups, group -> held(group, kinds), g -> g.elapsed * size), 0);
    return new Interval(
        Math.min(1, busy.value()),
        busy.standardError(),
        Math.min(1, busy.low()),
        Math.min(1, busy.high()));
  }

  private double held(Tally group, int[] kinds) {
    return system.rule() != null
        ? group.busy
        : Arrays.stream(kinds)
            .mapToDouble(k -> system.kinds().get(k).servers() * group.kinds[k].allService())
            .sum();
  }

  private Pooled rate(List<Sums> jobs, ToDoubleFunction<Sums> sum) {
    return Pooled.ratio(
        jobs.stream().mapToDouble(sum).toArray(),
        groups.stream().mapToDouble(group -> group.elapsed).toArray());
  }

  private Interval interval(Pooled flow, double unseen) {
    if (system.rate() == 0) {
      return Interval.exact(0);
    }
    double value = Math.max(0, flow.value());
    double error = Math.max(flow.standardError(), value * edge());
    return bounded && Double.isFinite(error)
        ? Interval.skewed(value, error, flow.student(), unseen)
        : Interval.open(value, 0, POSITIVE_INFINITY);
  }
}
