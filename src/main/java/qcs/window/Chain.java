package qcs.window;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import qcs.work.BoundedCache;
import qcs.work.Cancellation;

/** The absorbing Markov chain of a finite window. Its shape is the same for every p. */
final class Chain {
  static final int MOST_STATES = 500_000;
  private static final int MOST_TRANSITIONS = 16_000_000;

  /** The mass of all states. It is far above 1, so that a state which matters never underflows. */
  private static final double TOTAL = 0x1p100;

  private record Shape(int packets, int window, int batch) {}

  private static final BoundedCache<Shape, Optional<Chain>> CHAINS =
      BoundedCache.ofMegabytes(32, chain -> chain.map(Chain::bytes).orElse(0L));

  private final int start;

  /** A batch with c packets takes state i to targets[offsets[i] + c], or else completes. */
  private final int[] offsets;

  private final int[] targets;

  private Chain(int start, int[] offsets, int[] targets) {
    this.start = start;
    this.offsets = offsets;
    this.targets = targets;
  }

  /** The problem's chain, unless it is too large. */
  static Optional<Chain> of(WindowProblem problem) {
    // Batches of n or more differ only in their probabilities.
    int batch = Math.min(problem.batch(), problem.packets());
    return CHAINS.get(
        new Shape(problem.packets(), problem.window(), batch),
        shape ->
            HistoryTree.grow(shape.packets(), shape.window(), shape.batch(), MOST_STATES)
                .flatMap(Chain::connect));
  }

  private static Optional<Chain> connect(HistoryTree tree) {
    int[] stateOf = new int[tree.size()];
    int[] offsets = new int[tree.leaves() + 1];
    for (int node = 0, state = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        stateOf[node] = state;
        offsets[state + 1] = offsets[state] + tree.room(node) + 1;
        if (offsets[++state] > MOST_TRANSITIONS) {
          return Optional.empty();
        }
      }
    }
    int[] targets = new int[offsets[tree.leaves()]];
    int[] successor = new int[tree.size()];
    for (int count = 0; count <= tree.room(HistoryTree.ROOT); count++) {
      Cancellation.check();
      // A history's successor is the path of the new batch followed by that history.
      successor[HistoryTree.ROOT] = tree.child(HistoryTree.ROOT, count);
      for (int node = 0; node < tree.size(); node++) {
        if (!tree.isLeaf(node)) {
          for (int older = tree.leastCount(node); older <= tree.room(node); older++) {
            successor[tree.child(node, older)] = tree.child(successor[node], older);
          }
        } else if (count <= tree.room(node)) {
          targets[offsets[stateOf[node]] + count] = stateOf[successor[node]];
        }
      }
    }
    int empty = HistoryTree.ROOT;
    while (!tree.isLeaf(empty)) {
      empty = tree.child(empty, 0);
    }
    return Optional.of(new Chain(stateOf[empty], offsets, targets));
  }

  int transitions() {
    return targets.length;
  }

  /** Pushes the distribution of the state forward, a batch at each call. */
  Supplier<HazardSolver.Step> steps(WindowProblem problem) {
    Binomial batch = problem.inBatches(1);
    int counts = Math.min(problem.batch() + 1, problem.packets());
    double[] exactly = IntStream.range(0, counts).mapToDouble(batch::probability).toArray();
    double[] atLeast =
        IntStream.rangeClosed(0, counts).mapToDouble(c -> c == 0 ? 1 : batch.atLeast(c)).toArray();
    double[] mass = new double[offsets.length - 1];
    double[] next = new double[mass.length];
    mass[start] = TOTAL;
    return () ->
        new HazardSolver.Step(push(mass, next, exactly, atLeast) / TOTAL, renormalise(next, mass));
  }

  /** Moves {@code next} into {@code mass}, scaled to the total, and returns the share it had. */
  private static double renormalise(double[] next, double[] mass) {
    double kept = 0;
    for (double value : next) {
      kept += value;
    }
    kept /= TOTAL;
    double scale = kept >= Double.MIN_NORMAL ? 1 / kept : 0;
    for (int state = 0; state < next.length; state++) {
      mass[state] = next[state] * scale;
      next[state] = 0;
    }
    return kept;
  }

  /**
   * Adds the mass after one more batch to {@code next}, and returns the flow into completion. That
   * is a sum of flows, never 1 less what is left, so that it keeps its digits however small.
   */
  private double push(double[] mass, double[] next, double[] exactly, double[] atLeast) {
    double completed = 0;
    for (int state = 0; state < mass.length; state++) {
      double here = mass[state];
      if (here >= Double.MIN_NORMAL) {
        int first = offsets[state];
        int counts = offsets[state + 1] - first;
        for (int count = 0; count < counts; count++) {
          next[targets[first + count]] += here * exactly[count];
        }
        completed += here * atLeast[counts];
      }
    }
    return completed;
  }

  private long bytes() {
    return (long) Integer.BYTES * (offsets.length + targets.length);
  }
}
