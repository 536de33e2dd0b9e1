package qcs.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** Tells rates from probabilities, and says what is wrong with a matrix that is neither. */
final class MatrixCheck {
  /** Far above the rounding of a computed row, and far below a slip in a typed one. */
  private static final double TOLERANCE = 1e-9;

  private static final double ROUNDED_BY_HAND = 0.021;

  private MatrixCheck() {}

  /** A copy of a square matrix of finite numbers, of which only the diagonal's may be negative. */
  static double[][] copyOf(double[][] matrix) {
    int size = Require.present("matrix", matrix).length;
    Require.count("the states of a chain", size, 1, Limit.CHAIN_STATES);
    double[][] copy = new double[size][];
    for (int from = 0; from < size; from++) {
      String row = "row " + from + " of the matrix";
      if (Require.present(row, matrix[from]).length != size) {
        String allowed = size + ", as many as there are rows";
        throw Require.refusal("the entries in " + row, allowed, matrix[from].length);
      }
      copy[from] = matrix[from].clone();
      for (int to = 0; to < size; to++) {
        double entry = copy[from][to];
        if (!Double.isFinite(entry) || (entry < 0 && to != from)) {
          String allowed =
              to == from ? "a finite number" : "a finite rate or probability, 0 or more";
          throw Require.refusal("matrix[" + from + "][" + to + "]", allowed, entry);
        }
      }
      Require.finite("the sum of the sizes in " + row, magnitude(copy[from]));
    }
    return copy;
  }

  /** True for rates, and false for probabilities; refuses anything else. */
  static boolean holdsRates(double[][] matrix) {
    int size = matrix.length;
    if (Arrays.stream(matrix).allMatch(row -> sumsTo(0, row))) {
      return true;
    }
    // A computed 1 − p − q may fall a rounding below 0.
    boolean rates = IntStream.range(0, size).anyMatch(state -> matrix[state][state] < -TOLERANCE);
    int target = rates ? 0 : 1;
    for (int state = 0; state < size; state++) {
      if (!sumsTo(target, matrix[state])) {
        String allowed =
            rates
                ? "0, since a negative diagonal makes it a matrix of rates"
                : "1 for probabilities, or 0 for rates";
        String found = Numbers.rounded(sum(matrix[state]), 12) + hint(matrix, state, target);
        throw Require.refusal("the sum of row " + state + " of the matrix", allowed, found);
      }
    }
    return false;
  }

  /** The likeliest slip behind a row with the wrong sum. */
  private static String hint(double[][] matrix, int state, int target) {
    double[] row = matrix[state];
    if (IntStream.range(0, row.length).allMatch(to -> sumsTo(target, column(matrix, to)))) {
      return " (its columns sum to "
          + target
          + ": transpose it, so that a row is the state that is left)";
    }
    String diagonal = "matrix[" + state + "][" + state + "]";
    String balance =
        diagonal + " is minus the rest of its row, " + Numbers.rounded(row[state] - sum(row), 12);
    if (target == 0) {
      return " (" + balance + ")";
    }
    if (Arrays.stream(matrix).allMatch(each -> sumsTo(100, each))) {
      return " (for 70%, write 0.7)";
    }
    if (sum(row) == 0) {
      return " (a state that is never left has "
          + diagonal
          + " = 1; and Java's 1 / 2 is 0, so write 1.0 / 2)";
    }
    if (Math.abs(sum(row) - 1) < ROUNDED_BY_HAND) {
      return " (if its entries are rounded, write them as fractions, such as 1.0 / 3)";
    }
    boolean blank = IntStream.range(0, row.length).allMatch(each -> matrix[each][each] == 0);
    return blank ? " (for rates, " + balance + ")" : "";
  }

  private static boolean sumsTo(double target, double[] row) {
    return Math.abs(sum(row) - target) <= TOLERANCE * magnitude(row);
  }

  private static double[] column(double[][] matrix, int to) {
    return Arrays.stream(matrix).mapToDouble(row -> row[to]).toArray();
  }

  private static double sum(double[] row) {
    return Arrays.stream(row).sum();
  }

  private static double magnitude(double[] row) {
    return Arrays.stream(row).map(Math::abs).sum();
  }
}
