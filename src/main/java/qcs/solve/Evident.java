package qcs.solve;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import qcs.system.Quantity;

/** What a problem shows before its system is built: that it is infeasible, or surely overloaded. */
record Evident(Problem problem) implements Solution {
  static Solution of(Result result) {
    Problem problem = result.problem;
    return problem.feasible() < 1 || problem.leastLoad() >= 1 ? new Evident(problem) : NONE;
  }

  @Override
  public @Nullable Diagnosis status(int group) {
    if (problem.feasible() == 0 || (problem.feasible() < 1 && group == Quantity.ALL)) {
      return new Diagnosis(Status.INFEASIBLE, Method.EXACT);
    }
    return problem.leastLoad() >= 1 && (group == Quantity.ALL || problem.stopsAll())
        ? new Diagnosis(Status.OVERLOADED, Method.ofFormula(problem.exact()))
        : null;
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    boolean none = problem.feasible() == 0;
    boolean undefined = none || (problem.feasible() < 1 && group == Quantity.ALL);
    return switch (quantity) {
      case THROUGHPUT, HEADROOM -> none ? Value.exact(0) : null;
      case SERVICE, LOAD -> none ? Value.exact(POSITIVE_INFINITY) : null;
      case WAIT_PROBABILITY -> undefined || stopsAll() ? Value.exact(1) : null;
      case BLOCKING, ABANDONMENT, LOST ->
          undefined ? Value.exact(Double.NaN) : problem.leastLoad() >= 1 ? Value.exact(0) : null;
      default -> undefined ? Value.exact(Double.NaN) : null;
    };
  }

  @Override
  public @Nullable TimeLaw law(Quantity time, int group) {
    return problem.feasible() == 0 || stopsAll()
        ? new TimeLaws.Endless(Method.ofFormula(problem.exact()))
        : null;
  }

  private boolean stopsAll() {
    return problem.leastLoad() >= 1 && problem.stopsAll();
  }
}
