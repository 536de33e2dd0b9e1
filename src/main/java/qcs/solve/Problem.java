package qcs.solve;

import java.util.function.Supplier;
import qcs.queueing.WaitFormula;
import qcs.system.JobSystem;
import qcs.work.Require;

/**
 * A system to be solved, with what its model can tell without building it. That may settle the
 * question, where the system itself would be slow to build or too large.
 *
 * @param system that of the requests which can succeed; it is not asked for if there are none
 * @param feasible the share of the requests that can succeed
 * @param leastLoad a lower bound on the load of a queue that loses no job, or else 0
 * @param stopsAll whether an overload would leave no request with a finite time
 * @param exact false if an input, such as the loss of a code, was sampled
 */
public record Problem(
    Supplier<JobSystem> system,
    double feasible,
    double leastLoad,
    boolean stopsAll,
    boolean exact,
    WaitFormula formula) {
  /** One in which no request can succeed. */
  public static final Problem INFEASIBLE =
      new Problem(
          () -> {
            throw refusal();
          },
          0,
          0,
          true,
          true,
          WaitFormula.AUTOMATIC);

  /** The refusal to trace what is infeasible. */
  public static IllegalArgumentException refusal() {
    return Require.refusal(
        "the status of what is traced",
        "stable or overloaded (no request can succeed if n > w·m, m > k, p = 0, or a queue has fewer places than servers)",
        "infeasible");
  }

  /** A system that is built already. */
  public static Problem of(JobSystem system, WaitFormula formula) {
    return new Problem(() -> system, 1, 0, false, true, formula);
  }
}
