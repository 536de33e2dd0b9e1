package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static qcs.queueing.phase.Matrices.inverse;
import static qcs.queueing.phase.Matrices.kronecker;
import static qcs.queueing.phase.Matrices.outflows;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.scaled;
import static qcs.queueing.phase.Matrices.sojournTimes;
import static qcs.queueing.phase.Matrices.times;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The queue as a quasi-birth-death chain (Latouche and Ramaswami 1999). Its level is the number in
 * the system, and its phase is that of the arrivals together with the state of the servers.
 */
final class LevelChain {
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

  /** The rates within a level. */
  DMatrixRMaj local(int level) {
    return plus(
        kronecker(source.advance(1), identity(servers.size(busy(level)))),
        kronecker(identity(source.size(1)), servers.advance(busy(level))));
  }

  QueueLevels queueLevels() {
    int level = problem.servers() + 1;
    return new QueueLevels(local(level), up(level), down(level));
  }

  /**
   * The probabilities of the phases, up to a factor, of each level as far as the number of servers
   * and then of a higher capacity. It removes these levels one by one, and then builds them up from
   * the last. It starts at the end that the queue drifts away from, since the other may be left too
   * rarely for a double.
   */
  DMatrixRMaj[] solve(QueueLevels.LevelRun queue, DMatrixRMaj topReturns) {
    int servers = problem.servers();
    int last = Math.min(problem.top(), servers + 1);
    boolean fills = last > servers && elementSum(queue.up()) > elementSum(queue.down());
    int step = fills ? -1 : 1;
    int first = fills ? last : 0;
    DMatrixRMaj[] ratios = new DMatrixRMaj[last + 1];
    DMatrixRMaj rates = local(last - first, queue, topReturns);
    for (int level = last - first; level != first; level -= step) {
      DMatrixRMaj back = between(level, level - step, queue);
      ratios[level] = times(between(level - step, level, queue), sojournTimes(rates, back));
      rates = plus(local(level - step, queue, topReturns), times(ratios[level], back));
    }
    // One balance equation of the last level gives way to the sum of its probabilities.
    rates = outflows(rates, rates.createLike());
    for (int row = 0; row < rates.numRows; row++) {
      rates.set(row, 0, 1);
    }
    DMatrixRMaj[] found = new DMatrixRMaj[last + 1];
    found[first] = CommonOps_DDRM.extractRow(inverse(rates), 0, null);
    // Each level is kept with a sum of 1, and its size as a logarithm, so that none overflows.
    double[] logSizes = new double[last + 1];
    for (int level = first; level != last - first; level += step) {
      DMatrixRMaj next = times(found[level], ratios[level + step]);
      double size = Math.max(Double.MIN_NORMAL, elementSum(next));
      found[level + step] = scaled(1 / size, next);
      logSizes[level + step] = logSizes[level] + Math.log(size);
    }
    double largest = Arrays.stream(logSizes).max().orElseThrow();
    Arrays.setAll(found, level -> scaled(Math.exp(logSizes[level] - largest), found[level]));
    return found;
  }

  /** The rates within a level that is solved, with the returns through those that are left out. */
  private DMatrixRMaj local(int level, QueueLevels.LevelRun queue, DMatrixRMaj topReturns) {
    DMatrixRMaj rates = local(level);
    if (level == problem.servers()) {
      return plus(rates, level == problem.top() ? topReturns : queue.lowReturns());
    }
    return level < problem.servers() ? rates : plus(rates, plus(topReturns, queue.highReturns()));
  }

  /** The rates from a level that is solved to its neighbour. */
  private DMatrixRMaj between(int from, int to, QueueLevels.LevelRun queue) {
    if (Math.max(from, to) > problem.servers()) {
      return from < to ? queue.up() : queue.down();
    }
    return from < to ? up(from) : down(from);
  }

  private int busy(int level) {
    return Math.min(level, problem.servers());
  }
}
