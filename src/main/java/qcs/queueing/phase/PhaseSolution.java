package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static qcs.queueing.phase.Matrices.geometricSeries;
import static qcs.queueing.phase.Matrices.inverse;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.scaled;
import static qcs.queueing.phase.Matrices.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The steady state of a phase-type queue. Each level's probabilities are those of the level below
 * times a matrix, which is the same for all levels with a queue if the room is unlimited (Neuts
 * 1981).
 */
public final class PhaseSolution {
  private static final double NEGLIGIBLE = 1e-18;

  private final PhaseProblem problem;
  private final LevelChain chain;

  /** The probabilities of the phases of each level up to the top, as rows. */
  private final List<DMatrixRMaj> levels = new ArrayList<>();

  /** The time spent in each phase of the top level, from each phase, before the level falls. */
  private final DMatrixRMaj topTime;

  /** The probabilities of the phases at the top level and above. */
  private final DMatrixRMaj fromTop;

  private final double meanQueueLength;

  /** The rates of the arrivals that start at once, that wait, and that are turned away. */
  private final double started;

  private final double delayed;
  private final double blocked;

  PhaseSolution(PhaseProblem problem) {
    this.problem = problem;
    chain = new LevelChain(problem);
    int top = problem.top();
    int servers = problem.servers();
    DMatrixRMaj up = chain.up(top);
    DMatrixRMaj atTop =
        chain.censored(top, problem.limited() ? up : times(up, chain.firstPassage()));
    topTime = inverse(scaled(-1, atTop));
    fillLevels(atTop);
    DMatrixRMaj ratio = problem.limited() ? up.createLike() : times(up, topTime);
    DMatrixRMaj series = geometricSeries(ratio);
    double total = elementSum(times(levels.get(top), series));
    for (int level = 0; level < top; level++) {
      total += elementSum(levels.get(level));
    }
    double scale = 1 / total;
    levels.replaceAll(level -> scaled(scale, level));
    fromTop = times(levels.get(top), series);
    double waiting = elementSum(times(times(fromTop, ratio), series));
    for (int level = servers + 1; level <= top; level++) {
      waiting += (level - servers) * elementSum(levels.get(level));
    }
    meanQueueLength = waiting;
    double atOrAbove = elementSum(times(fromTop, chain.arrive(top)));
    started = arrivals(0, servers);
    delayed = problem.limited() ? arrivals(servers, top) : atOrAbove;
    blocked = problem.limited() ? atOrAbove : 0;
  }

  /** Removes the levels one by one from the top, and then builds them up from the empty system. */
  private void fillLevels(DMatrixRMaj atTop) {
    DMatrixRMaj[] ratios = new DMatrixRMaj[problem.top()];
    DMatrixRMaj rates = atTop;
    for (int level = problem.top() - 1; level >= 0; level--) {
      ratios[level] = times(chain.up(level), inverse(scaled(-1, rates)));
      rates = chain.censored(level, times(ratios[level], chain.down(level + 1)));
    }
    // One balance equation of the empty system gives way to the sum of its probabilities.
    for (int row = 0; row < rates.numRows; row++) {
      rates.set(row, 0, 1);
    }
    levels.add(CommonOps_DDRM.extractRow(inverse(rates), 0, null));
    // Each level is kept with a sum of 1, and its size as a logarithm, so that none overflows.
    double[] logSizes = new double[ratios.length + 1];
    for (int level = 0; level < ratios.length; level++) {
      DMatrixRMaj next = times(levels.get(level), ratios[level]);
      double size = Math.max(Double.MIN_NORMAL, elementSum(next));
      levels.add(scaled(1 / size, next));
      logSizes[level + 1] = logSizes[level] + Math.log(size);
    }
    double largest = Arrays.stream(logSizes).max().orElseThrow();
    for (int level = 0; level < logSizes.length; level++) {
      CommonOps_DDRM.scale(Math.exp(logSizes[level] - largest), levels.get(level));
    }
  }

  private double arrivals(int fromLevel, int toLevel) {
    double rate = 0;
    for (int level = fromLevel; level < toLevel; level++) {
      rate += elementSum(found(level));
    }
    return rate;
  }

  /** The rates of the arrivals at a level, by the state of the servers that they find. */
  private DMatrixRMaj found(int level) {
    return times(levels.get(level), chain.arrive(level));
  }

  /** The mean number waiting. */
  public double meanQueueLength() {
    return meanQueueLength;
  }

  /** The rate of the requests that get in. */
  public double throughput() {
    return started + delayed;
  }

  /** The share of the admitted requests that wait. */
  public double waitProbability() {
    return delayed / throughput();
  }

  /** The share of the requests that are turned away. */
  public double blockingProbability() {
    return blocked / (throughput() + blocked);
  }

  /** P(N = n) for n up to {@code most}, N the number in the system at a random time. */
  public IntToDoubleFunction inSystem(int most) {
    double[] probabilities = new double[Math.max(most, problem.top()) + 1];
    Arrays.setAll(probabilities, n -> n < levels.size() ? elementSum(levels.get(n)) : 0);
    DMatrixRMaj ratio = times(chain.up(problem.top()), topTime);
    DMatrixRMaj level = levels.get(problem.top());
    for (int n = levels.size();
        n <= most && !problem.limited() && probabilities[n - 1] > NEGLIGIBLE;
        n++) {
      level = times(level, ratio);
      probabilities[n] = elementSum(level);
    }
    return n -> probabilities[n];
  }

  /**
   * P(W > t) with unlimited room, which is y·exp((D₀ + R·D₁)t)·1 (Sengupta 1989; Asmussen and
   * Møller 2001). Here y is the state of the servers as those who wait find it, D₀ and D₁ are the
   * servers' rates without and with a departure, and R is the ratio between levels as arrivals find
   * them.
   */
  public DoubleUnaryOperator waitSurvival() {
    int servers = problem.servers();
    DMatrixRMaj arrive = chain.arrive(servers);
    DMatrixRMaj ratio = times(times(chain.join(), topTime), arrive);
    return MatrixExponential.survival(
        scaled(1 / throughput(), times(fromTop, arrive)),
        plus(chain.servers.advance(servers), times(ratio, chain.servers.restart(servers))));
  }

  /** The wait in a limited room with at least one place to wait. */
  public Countdown countdown() {
    int servers = problem.servers();
    DMatrixRMaj ahead = new DMatrixRMaj(problem.capacity() - servers, chain.servers.size(servers));
    for (int waiting = 0; waiting < ahead.numRows; waiting++) {
      CommonOps_DDRM.insert(scaled(1 / throughput(), found(servers + waiting)), ahead, waiting, 0);
    }
    return new Countdown(problem, ahead, chain.servers);
  }

  long bytes() {
    long numbers = levels.stream().mapToLong(level -> level.numCols).sum();
    // Beside each probability, the chain holds a state of the servers.
    return Double.BYTES * (topTime.getNumElements() + numbers * (12 + problem.service().phases()));
  }
}
