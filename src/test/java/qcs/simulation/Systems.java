package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.queueing.QueueSpec;
import qcs.simulation.statistics.Interval;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Source;

/** Systems to test, and how a run is held against the truth. */
final class Systems {
  static final Law UNIT = new Exponential(1);

  private Systems() {}

  /** A kind by its own rate. */
  record Flow(double rate, Law service, int each, int... pools) {
    Flow(double rate, Law service) {
      this(rate, service, 1, 0);
    }
  }

  static JobSystem queue(double rate, Law service, int servers) {
    return JobSystem.of(new QueueSpec(rate, service, servers));
  }

  static JobSystem of(List<Integer> pools, Flow... flows) {
    double rate = Arrays.stream(flows).mapToDouble(Flow::rate).sum();
    return JobSystem.of(
        Source.poisson(rate),
        Arrays.stream(flows)
            .map(f -> new JobKind(f.rate() / rate, f.service()).holding(f.each(), f.pools()))
            .toList(),
        pools);
  }

  static Outcome run(JobSystem system) {
    return run(system, 300_000);
  }

  static Outcome run(JobSystem system, long requests) {
    return Simulator.run(system, new RunPlan(2, 0.01, requests, 1, false));
  }

  /** Within twice the interval's reach, about four standard errors, which is under 20% of it. */
  static void assertAgrees(Interval estimate, double truth) {
    double value = estimate.value();
    double slack = 1e-9 * truth;
    assertThat(truth)
        .as("%s", estimate)
        .isBetween(2 * estimate.low() - value - slack, 2 * estimate.high() - value + slack);
    assertThat(estimate.high() - estimate.low()).as("%s", estimate).isLessThanOrEqualTo(truth / 5);
  }
}
