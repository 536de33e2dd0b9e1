package qcs.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.work.Cancellation;
import qcs.work.Progress;

/**
 * The law of a chain's state after a time. Continuous time is a Poisson number of steps of P = I +
 * Q/Λ (uniformisation; Jensen 1953). A time too long to step through, as in a stiff chain, is
 * reached by squaring the matrix of a short one. No term is negative, so none cancels.
 */
final class Evolution {
  /** Poisson weights below this share of the largest are left out. */
  private static final double LEAST_WEIGHT = 1e-290;

  /** The same for a matrix to be squared, whose powers supply the longer paths. */
  private static final double LEAST_WEIGHT_SQUARED = 1e-20;

  /** A row with more than one entry in so many is quicker to add whole. */
  private static final int SPARSE = 8;

  private static final String JOB = "Following a Markov chain";
  private static final double SETTLED = 1e-14;

  private final Transitions moves;
  private final int size;

  /** Λ, the steps in a unit of time. */
  private final double pace;

  /** The diagonal of P. */
  private final double[] staying;

  private final double entries;

  Evolution(Transitions moves) {
    this.moves = moves;
    this.size = moves.states();
    double[] leaving = IntStream.range(0, size).mapToDouble(moves::leaving).toArray();
    double fastest = Arrays.stream(leaving).max().orElseThrow();
    this.pace = moves.isContinuous() && fastest > 0 ? fastest : 1;
    this.staying = new double[size];
    Arrays.setAll(
        staying,
        state ->
            moves.isContinuous()
                ? (pace - leaving[state]) / pace
                : Math.max(0, moves.weight(state, state)));
    this.entries = IntStream.range(0, size).map(state -> 1 + moves.successors(state).length).sum();
  }

  /** The mean number of steps in this time, which may overflow. */
  double steps(double time) {
    return pace * time;
  }

  /** The probability of each state, a time after a start in this one. */
  double[] after(int from, double time) {
    double steps = steps(time);
    double stepsInProduct = Math.pow(size, 3) / entries;
    if (steps <= stepsInProduct) {
      return stepped(from, steps, LEAST_WEIGHT);
    }
    try (Progress progress = Progress.start(JOB)) {
      // A sparse chain steps cheaply, so its first matrix covers a longer time.
      double stride = Math.scalb(1.0, Math.getExponent(Math.max(1, stepsInProduct / size)));
      double[][] matrix = new double[size][];
      Arrays.setAll(
          matrix,
          state -> progress.part(0.3 / size, () -> stepped(state, stride, LEAST_WEIGHT_SQUARED)));
      double[] start = stepped(from, steps % stride, LEAST_WEIGHT_SQUARED);
      return progress.part(0.7, () -> timesPower(start, matrix, Math.floor(steps / stride)));
    }
  }

  /** The law after exactly so many steps, or in continuous time after so many on average. */
  private double[] stepped(int from, double steps, double leastWeight) {
    double[] law = new double[size];
    law[from] = 1;
    long first = (long) steps;
    // The weights are scaled to end at 1, as arithmetic near underflow is very slow.
    double weight = 1 / leastWeight;
    for (; moves.isContinuous() && first > 0 && weight > 1; first--) {
      weight *= first / steps;
    }
    double[] mixture = new double[size];
    try (Progress progress = Progress.start(JOB)) {
      for (long step = 0; step <= steps || (moves.isContinuous() && weight > 1); step++) {
        progress.reached(step / (steps + 1));
        if (step >= first) {
          addTo(mixture, weight, law);
          weight *= steps / (step + 1);
        }
        law = step(law);
      }
    }
    return normalised(mixture);
  }

  private double[] step(double[] law) {
    double[] next = new double[size];
    for (int from = 0; from < size; from++) {
      if (law[from] >= Double.MIN_NORMAL) {
        double own = next[from] + law[from] * staying[from];
        double share = law[from] / pace;
        double[] row = moves.row(from);
        if (moves.successors(from).length * SPARSE > size) {
          addTo(next, share, row);
        } else {
          for (int to : moves.successors(from)) {
            next[to] += share * row[to];
          }
        }
        next[from] = own;
      }
    }
    return next;
  }

  /** By the binary digits of the exponent, until the rest is cheaper one product at a time. */
  private double[] timesPower(double[] start, double[][] matrix, double exponent) {
    double[] law = start;
    double[][] power = matrix;
    double left = exponent;
    try (Progress progress = Progress.start(JOB)) {
      while (left > size) {
        progress.reached(1 - Math.log(left / size) / Math.log(exponent / size));
        law = left % 2 == 1 ? times(law, power) : law;
        double[][] root = power;
        power = Arrays.stream(root).map(row -> times(row, root)).toArray(double[][]::new);
        left = isSettled(root, power) ? 1 : Math.floor(left / 2);
      }
    }
    for (int i = 0; i < left; i++) {
      law = times(law, power);
    }
    return law;
  }

  /** The product is normalised, or each squaring would double the error of a row's sum. */
  private double[] times(double[] law, double[][] matrix) {
    Cancellation.check();
    double[] product = new double[size];
    for (int from = 0; from < size; from++) {
      if (law[from] >= Double.MIN_NORMAL) {
        addTo(product, law[from], matrix[from]);
      }
    }
    return normalised(product);
  }

  /** Entry by entry, and relatively: a slow move is tiny, but still doubles with the time. */
  private boolean isSettled(double[][] before, double[][] after) {
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (Math.abs(after[from][to] - before[from][to])
            > SETTLED * before[from][to] + LEAST_WEIGHT) {
          return false;
        }
      }
    }
    return true;
  }

  private static void addTo(double[] sum, double factor, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  private static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
