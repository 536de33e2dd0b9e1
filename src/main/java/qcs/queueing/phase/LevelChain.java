package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementMaxAbs;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static org.ejml.dense.row.CommonOps_DDRM.sumRows;
import static qcs.queueing.phase.Matrices.inverse;
import static qcs.queueing.phase.Matrices.kronecker;
import static qcs.queueing.phase.Matrices.minus;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.scaled;
import static qcs.queueing.phase.Matrices.times;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The queue as a quasi-birth-death chain (Latouche and Ramaswami 1999). Its level is the number in
 * the system, and its phase is that of the arrivals together with the state of the servers.
 */
final class LevelChain {
  private static final int MOST_STEPS = 64;

  /** A step's error is about the square of the change that it made. */
  private static final double SETTLED = 1e-10;

  private final PhaseProblem problem;
  private final BusyServers source;
  final BusyServers servers;

  LevelChain(PhaseProblem problem) {
    this.problem = problem;
    source = new BusyServers(problem.gaps(), 1);
    servers = new BusyServers(problem.service(), problem.servers());
  }

  /** The rates from each phase of a level to the state of the servers that an arrival finds. */
  DMatrixRMaj arrive(int level) {
    return kronecker(source.finish(1), identity(servers.size(busy(level))));
  }

  /** The chances from the state of busy servers that an arrival found to the phase after it. */
  DMatrixRMaj join() {
    return kronecker(source.start(0), identity(servers.size(problem.servers())));
  }

  /** The rates to the level above. */
  DMatrixRMaj up(int level) {
    int busy = busy(level);
    return kronecker(
        source.restart(1),
        busy < problem.servers() ? servers.start(busy) : identity(servers.size(busy)));
  }

  /** The rates to the level below. */
  DMatrixRMaj down(int level) {
    return kronecker(
        identity(source.size(1)),
        level > problem.servers() ? servers.restart(busy(level)) : servers.finish(level));
  }

  /** The rates within a level, until it is first left downwards, given those of coming back. */
  DMatrixRMaj censored(int level, DMatrixRMaj returns) {
    int busy = busy(level);
    DMatrixRMaj rates = plus(local(busy), returns);
    DMatrixRMaj leaving =
        level == 0 ? new DMatrixRMaj(rates.numRows, 1) : sumRows(down(level), null);
    // A diagonal summed from the other rates has no cancellation (Grassmann, Taksar and Heyman).
    for (int i = 0; i < rates.numRows; i++) {
      rates.set(i, i, leaving.get(i));
    }
    DMatrixRMaj total = sumRows(rates, null);
    for (int i = 0; i < rates.numRows; i++) {
      rates.set(i, i, -total.get(i));
    }
    return rates;
  }

  /**
   * G, the chances of the phase in which the level below is first reached while all servers are
   * busy. Cyclic reduction converges quadratically, and with G's eigenvalue 1 shifted to 0 it does
   * so at any load (He, Meini and Rhee 2001).
   */
  DMatrixRMaj firstPassage() {
    int level = problem.servers() + 1;
    DMatrixRMaj up = up(level);
    DMatrixRMaj shift = up.createLike();
    CommonOps_DDRM.fill(shift, 1.0 / up.numRows);
    DMatrixRMaj firstDown = times(down(level), minus(identity(up.numRows), shift));
    DMatrixRMaj down = firstDown;
    DMatrixRMaj stay = scaled(-1, plus(local(problem.servers()), times(up, shift)));
    DMatrixRMaj firstStay = stay;
    for (int step = 0; step < MOST_STEPS; step++) {
      DMatrixRMaj time = inverse(stay);
      DMatrixRMaj thenDown = times(time, down);
      DMatrixRMaj returns = times(up, thenDown);
      firstStay = minus(firstStay, returns);
      if (isNegligible(returns, time)) {
        break;
      }
      DMatrixRMaj thenUp = times(time, up);
      stay = minus(minus(stay, returns), times(down, thenUp));
      up = times(up, thenUp);
      down = times(down, thenDown);
    }
    return plus(times(inverse(firstStay), firstDown), shift);
  }

  private static boolean isNegligible(DMatrixRMaj rates, DMatrixRMaj time) {
    return elementMaxAbs(rates) * elementMaxAbs(time) * rates.numRows < SETTLED;
  }

  private DMatrixRMaj local(int busy) {
    return plus(
        kronecker(source.advance(1), identity(servers.size(busy))),
        kronecker(identity(source.size(1)), servers.advance(busy)));
  }

  private int busy(int level) {
    return Math.min(level, problem.servers());
  }
}
