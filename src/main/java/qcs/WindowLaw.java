package qcs;

import org.jspecify.annotations.Nullable;
import qcs.table.Row;
import qcs.table.WindowTables;
import qcs.window.WindowProblem;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * The law of B: the number of batches of m packets, each arriving with probability p, until n have
 * arrived within w consecutive batches. It is solved when first asked, exactly wherever the chain
 * has at most 500,000 states or n = w·m, and otherwise sampled beyond the first w batches.
 */
public final class WindowLaw extends Model<WindowLaw> {
  private final WindowProblem problem;

  WindowLaw(WindowProblem problem) {
    this.problem = problem;
  }

  /**
   * E[B], in batches; infinite if n > w·m or p = 0.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).mean()
   * }</pre>
   */
  public double mean() {
    return problem.law().mean();
  }

  /**
   * Var[B], in batches².
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).variance()
   * }</pre>
   */
  public double variance() {
    return problem.law().variance();
  }

  /**
   * The squared coefficient of variation, C² = Var[B] / E[B]².
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).scv()
   * }</pre>
   */
  public double scv() {
    return problem.law().scv();
  }

  /**
   * P(B = b), which is 0 for b &lt; 1. It has the accuracy of {@link #survival}.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).probability(10)
   * }</pre>
   *
   * @param batches b, a number of batches
   */
  public double probability(long batches) {
    return batches < 1 ? 0 : problem.law().probability((double) batches);
  }

  /**
   * P(B > b), computed in its own right, so that a tiny value keeps its digits. In a window that is
   * too large to solve, a value under 10⁻²⁰ for b &gt; w is only an upper bound; in one that was
   * sampled, it is an estimate, and may be 0.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).survival(50)
   * }</pre>
   *
   * @param batches b, a number of batches
   */
  public double survival(long batches) {
    return batches < 1 ? 1 : problem.law().survival((double) batches);
  }

  /**
   * False if the law beyond w batches was sampled. An exact law has every probability to within
   * 10⁻²⁰; {@link #survival} says when smaller ones keep their digits.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).isExact()
   * }</pre>
   */
  public boolean isExact() {
    return problem.law().isExact();
  }

  /**
   * The standard error of {@link #mean()}, in batches; 0 if exact.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).standardError()
   * }</pre>
   */
  public double standardError() {
    return problem.law().standardError();
  }

  /**
   * {@code batches}, {@code probability} and {@code survival} from B = 1 until the survival is
   * under 10⁻¹². Past 100,000 rows it lists 10,000 evenly spaced values of B instead.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).table()
   * }</pre>
   */
  public Table table() {
    return WindowTables.distribution(problem);
  }

  @Override
  WindowLaw self() {
    return this;
  }

  @Override
  WindowLaw with(Parameter parameter, double value) {
    int n = problem.packets();
    int w = problem.window();
    double p = problem.success();
    int m = problem.batch();
    return switch (parameter) {
      case PACKETS -> Qcs.window(parameter.count(value), w, p, m);
      case WINDOW -> Qcs.window(n, parameter.count(value), p, m);
      case SUCCESS -> Qcs.window(n, w, value, m);
      case BATCH -> Qcs.window(n, w, p, parameter.count(value));
      default ->
          throw Require.refusal(
              "a window law's parameter", "PACKETS, WINDOW, SUCCESS or BATCH", parameter);
    };
  }

  @Override
  Row inputs() {
    return WindowTables.inputs(problem);
  }

  @Override
  Row results() {
    return WindowTables.results(problem);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowLaw law && problem.equals(law.problem);
  }

  @Override
  public int hashCode() {
    return problem.hashCode();
  }

  @Override
  public String toString() {
    return problem.toString();
  }
}
