package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qcs.Internals;
import qcs.ServingModel;
import qcs.discipline.Disciplines;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.WaitFormula;
import qcs.simulation.statistics.Interval;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.solve.Value;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Source;

/** Systems to test, and how a run is held against the truth. */
public final class Systems {
  static final Law UNIT = new Exponential(1);

  private Systems() {}

  /** A kind by its own rate. */
  record Flow(double rate, Law service, int each, int... pools) {}

  static JobSystem of(List<Integer> pools, Flow... flows) {
    double rate = Arrays.stream(flows).mapToDouble(Flow::rate).sum();
    List<JobKind> kinds = new ArrayList<>();
    for (Flow flow : flows) {
      kinds.add(
          JobKind.of(
              kinds.size(),
              flow.rate() / rate,
              new Claim(ImmutableIntArray.copyOf(flow.pools()), flow.each(), flow.service(), 0)));
    }
    return new JobSystem(
        Source.poisson(rate), kinds, List.of(JobQueue.endless(Disciplines.FIFO)), pools, 0);
  }

  static JobSystem ordered(JobSystem system, Order order) {
    return system.withQueue(JobQueue.endless(Disciplines.of(order)));
  }

  static JobSystem withoutQueue(JobSystem system) {
    return system.withQueue(new JobQueue("", Disciplines.FIFO, QueueSpec.UNLIMITED, true, null));
  }

  static Result run(JobSystem system) {
    return run(system, 300_000);
  }

  static Result run(JobSystem system, long requests) {
    return Result.simulated(
        Problem.of(system, WaitFormula.AUTOMATIC), new RunPlan(2, 0.01, requests, 1, false));
  }

  static Result run(ServingModel<?> model) {
    return run(Internals.system(model, false));
  }

  static Result run(ServingModel<?> model, long requests) {
    return run(Internals.system(model, false), requests);
  }

  /** Within twice the interval's reach, about four standard errors, which is under 20% of it. */
  public static void assertAgrees(Value found, double truth) {
    Interval estimate = found.interval();
    double value = estimate.value();
    double slack = 1e-9 * truth;
    assertThat(truth)
        .as("%s", estimate)
        .isBetween(2 * estimate.low() - value - slack, 2 * estimate.high() - value + slack);
    assertThat(estimate.high() - estimate.low())
        .as("%s", estimate)
        .isLessThanOrEqualTo(truth == 0 ? 0.01 : truth / 5);
  }
}
