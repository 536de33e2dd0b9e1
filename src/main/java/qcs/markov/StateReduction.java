package qcs.markov;

import java.util.Arrays;
import java.util.function.IntPredicate;
import qcs.work.Progress;

/**
 * Takes states out of a chain, from the last of a list to the second, and passes their moves on to
 * those that stay (Grassmann, Taksar and Heyman, Operations Research 33, 1985). It never subtracts,
 * so rates of very different sizes keep their digits.
 */
final class StateReduction {
  /**
   * A row holds the time spent, the moves to a goal and to any other outside state, then the rest.
   */
  private static final int TIME = 0;

  private static final int GOAL = 1;
  private static final int ELSEWHERE = 2;
  private static final int FIRST = 3;

  private final double[][] rows;

  /** Of each state, to outside states and to those before it. */
  private final double[] leaving;

  StateReduction(Transitions moves, int[] states, IntPredicate goal) {
    int[] column = new int[moves.states()];
    Arrays.setAll(column, state -> goal.test(state) ? GOAL : ELSEWHERE);
    for (int i = 0; i < states.length; i++) {
      column[states[i]] = FIRST + i;
    }
    this.rows = new double[states.length][FIRST + states.length];
    for (int i = 0; i < states.length; i++) {
      rows[i][TIME] = 1;
      for (int to : moves.successors(states[i])) {
        rows[i][column[to]] += moves.weight(states[i], to);
      }
    }
    this.leaving = new double[states.length];
    try (Progress progress = Progress.start("Solving a Markov chain")) {
      for (int last = states.length - 1; last >= 0; last--) {
        progress.reached(1 - Math.pow((last + 1.0) / states.length, 3));
        remove(last);
      }
    }
  }

  /** The mean time from the first state until the list is left. */
  double meanTime() {
    return rows[0][TIME] / leaving[0];
  }

  /** The probability, from the first state, that the list is left for a goal. */
  double goalProbability() {
    return rows[0][GOAL] / leaving[0];
  }

  /**
   * The stationary law of a closed class, from πₖ · leavingₖ = Σ πᵢ · qᵢₖ over i &lt; k. Each πₖ
   * has its power of two apart, since along a long queue they span more than a double does.
   */
  double[] stationary() {
    double[] digits = new double[rows.length];
    int[] powers = new int[rows.length];
    digits[0] = 1;
    for (int k = 1; k < rows.length; k++) {
      int largest = Integer.MIN_VALUE / 2;
      for (int i = 0; i < k; i++) {
        if (rows[i][FIRST + k] > 0) {
          largest = Math.max(largest, powers[i] + Math.getExponent(rows[i][FIRST + k]));
        }
      }
      double inflow = 0;
      for (int i = 0; i < k; i++) {
        inflow += digits[i] * Math.scalb(rows[i][FIRST + k], powers[i] - largest);
      }
      double value = inflow / leaving[k];
      digits[k] = Math.scalb(value, -Math.getExponent(value));
      powers[k] = largest + Math.getExponent(value);
    }
    int top = Arrays.stream(powers).max().orElseThrow();
    Arrays.setAll(digits, k -> Math.scalb(digits[k], powers[k] - top));
    double total = Arrays.stream(digits).sum();
    return Arrays.stream(digits).map(weight -> weight / total).toArray();
  }

  private void remove(int last) {
    int end = FIRST + last;
    double total = Arrays.stream(rows[last], GOAL, end).sum();
    leaving[last] = total;
    double[] shares = Arrays.stream(rows[last], 0, end).map(weight -> weight / total).toArray();
    for (int i = 0; i < last; i++) {
      double[] row = rows[i];
      double entering = row[end];
      if (entering > 0) {
        for (int j = 0; j < end; j++) {
          row[j] += entering * shares[j];
        }
      }
    }
  }
}
