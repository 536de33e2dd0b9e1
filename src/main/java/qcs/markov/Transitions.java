package qcs.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.work.Require;

/** The matrix of a chain: rates in continuous time, or the probabilities of a step. */
public final class Transitions {
  private final double[][] matrix;
  private final boolean continuous;
  private final int[][] successors;

  /**
   * Keeps a copy of the matrix.
   *
   * @throws IllegalArgumentException unless it is square, and its rows all sum to 0 or all to 1
   */
  public Transitions(double[][] given) {
    this.matrix = MatrixCheck.copyOf(given);
    this.continuous = MatrixCheck.holdsRates(matrix);
    this.successors = new int[matrix.length][];
    Arrays.setAll(
        successors,
        from -> IntStream.range(0, matrix.length).filter(to -> matrix[from][to] > 0).toArray());
  }

  /** How many states there are. */
  public int states() {
    return matrix.length;
  }

  /** True for rates, and false for probabilities. */
  public boolean isContinuous() {
    return continuous;
  }

  /** The rate or probability of a move. */
  public double weight(int from, int to) {
    return matrix[from][to];
  }

  /** The rate or probability of leaving a state. It is summed, as 1 − p would lose a small one. */
  public double leaving(int state) {
    return Arrays.stream(successors[state])
        .filter(to -> to != state)
        .mapToDouble(to -> matrix[state][to])
        .sum();
  }

  /** A row of the matrix, which must not be changed. */
  double[] row(int state) {
    return matrix[state];
  }

  /** The states one move away, in order. In discrete time, a state may be among its own. */
  int[] successors(int state) {
    return successors[state];
  }

  /** Refuses a state that the chain does not have. */
  void requireState(String name, int state) {
    if (state < 0 || state >= states()) {
      throw Require.refusal(name, "a state from 0 to " + (states() - 1), state);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transitions same && Arrays.deepEquals(matrix, same.matrix);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(matrix);
  }
}
