package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static org.ejml.dense.row.CommonOps_DDRM.multAdd;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.sojournTimes;
import static qcs.queueing.phase.Matrices.times;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.ejml.data.DMatrixRMaj;

/**
 * The levels at which all servers are busy. They are alike, so a run of any length is solved by
 * halving it a few times (the logarithmic reduction of Latouche and Ramaswami 1993).
 */
final class QueueLevels {
  /** A run is as good as endless if it is crossed upwards so much less often than it is left. */
  private static final double NEGLIGIBLE = 1e-17;

  private static final int MOST_DOUBLINGS = 64;

  /**
   * A run censored on its two ends: the paths through it become rates from each end to the other,
   * and back to itself. The probabilities of its middle level are low·fromLow + high·fromHigh.
   */
  record LevelRun(
      DMatrixRMaj up,
      DMatrixRMaj down,
      DMatrixRMaj lowReturns,
      DMatrixRMaj highReturns,
      DMatrixRMaj fromLow,
      DMatrixRMaj fromHigh) {
    boolean isEndless() {
      return elementSum(up) <= NEGLIGIBLE * Math.min(elementSum(down), elementSum(lowReturns));
    }
  }

  private final DMatrixRMaj local;
  private final Map<Integer, LevelRun> byLength = new HashMap<>();

  /** The rates are those within a level, to the one above, and to the one below. */
  QueueLevels(DMatrixRMaj local, DMatrixRMaj up, DMatrixRMaj down) {
    this.local = local;
    DMatrixRMaj none = up.createLike();
    byLength.put(1, new LevelRun(up, down, none, none, none, none));
  }

  /** The run whose ends are so many levels apart. */
  LevelRun run(int length) {
    LevelRun run = byLength.get(length);
    if (run == null) {
      run = join(run(length / 2), run(length - length / 2));
      byLength.put(length, run);
    }
    return run;
  }

  /** The rates from a level back to it through those above, in a stable queue with endless room. */
  DMatrixRMaj returns() {
    LevelRun run = run(1);
    for (int i = 0; i < MOST_DOUBLINGS && !run.isEndless(); i++) {
      run = join(run, run);
    }
    return run.lowReturns;
  }

  /** Visits the probabilities of the levels between two whose own are known, unless they are 0. */
  void between(
      int from, DMatrixRMaj low, int to, DMatrixRMaj high, ObjIntConsumer<DMatrixRMaj> visitor) {
    if (to - from > 1 && elementSum(low) + elementSum(high) >= Double.MIN_NORMAL) {
      LevelRun run = run(to - from);
      int level = from + (to - from) / 2;
      DMatrixRMaj middle = times(low, run.fromLow);
      multAdd(high, run.fromHigh, middle);
      between(from, low, level, middle, visitor);
      visitor.accept(middle, level);
      between(level, middle, to, high, visitor);
    }
  }

  private LevelRun join(LevelRun lower, LevelRun upper) {
    DMatrixRMaj time =
        sojournTimes(
            plus(local, plus(lower.highReturns, upper.lowReturns)), plus(lower.down, upper.up));
    DMatrixRMaj fromLow = times(lower.up, time);
    DMatrixRMaj fromHigh = times(upper.down, time);
    return new LevelRun(
        times(fromLow, upper.up),
        times(fromHigh, lower.down),
        plus(lower.lowReturns, times(fromLow, lower.down)),
        plus(upper.highReturns, times(fromHigh, upper.up)),
        fromLow,
        fromHigh);
  }
}
