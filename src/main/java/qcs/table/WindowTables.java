package qcs.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.solve.Method;
import qcs.window.BatchLaw;
import qcs.window.WindowProblem;
import qcs.work.Cancellation;
import qcs.work.Numbers;
import tech.tablesaw.api.Table;

/** A window problem and its law, as rows and as a table. */
public final class WindowTables {
  private static final double LAST_SURVIVAL = 1e-12;
  private static final int MOST_ROWS = 100_000;
  private static final int SPACED_ROWS = 10_000;

  private WindowTables() {}

  /** The columns n, w, p and m. */
  public static Row inputs(WindowProblem problem) {
    return new Row()
        .put(Heading.PACKETS, problem.packets())
        .put(Heading.WINDOW, Tables.size(problem.window()))
        .put(Heading.P, problem.success())
        .put(Heading.BATCH, problem.batch());
  }

  /** The moments of B. */
  public static Row results(WindowProblem problem) {
    BatchLaw law = problem.law();
    return new Row()
        .put(Heading.MEAN, law.mean())
        .put(Heading.VARIANCE, law.variance())
        .put(Heading.SCV, law.scv())
        .put(Heading.STANDARD_ERROR, law.standardError())
        .put(Heading.STATUS, problem.feasible() ? "feasible" : "infeasible")
        .put(Heading.METHOD, Method.of(law));
  }

  /** The law of B from 1 to its far tail, at even steps if that is too many rows. */
  public static Table distribution(WindowProblem problem) {
    BatchLaw law = problem.law();
    double last = law.inverseSurvival(LAST_SURVIVAL);
    double step = last <= MOST_ROWS ? 1 : Math.ceil(last / SPACED_ROWS);
    int rows = Double.isFinite(last) ? (int) Math.ceil((last - 1) / step) + 1 : 0;
    double[] batches = IntStream.range(0, rows).mapToDouble(row -> 1 + row * step).toArray();
    double[] probabilities = new double[rows];
    for (int row = 0; row < rows; row++) {
      Cancellation.check();
      probabilities[row] = law.probability(batches[row]);
    }
    String note = step > 1 ? ", one B in every " + Numbers.rounded(step, 6) : "";
    return Table.create(
        problem + (rows == 0 ? ": B is infinite" : note),
        Tables.doubles(Heading.BATCHES, batches),
        Tables.doubles(Heading.PROBABILITY, probabilities),
        Tables.doubles(Heading.SURVIVAL, Arrays.stream(batches).map(law::survival).toArray()),
        Tables.repeated(Heading.METHOD, Method.of(law), rows));
  }
}
