package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static qcs.queueing.phase.Matrices.geometricSeries;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.scaled;
import static qcs.queueing.phase.Matrices.sojournTimes;
import static qcs.queueing.phase.Matrices.times;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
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

  /** These are the rows of {@link LevelChain#solve}, which are not normalised. */
  private final DMatrixRMaj[] levels;

  /** The sum over all levels and phases turns them into probabilities. */
  private final double total;

  /** Each level up to the top has this sum over its phases. */
  private final double[] weights;

  /**
   * With endless room, the time in each phase of the top level from each, before the level falls.
   */
  private final DMatrixRMaj topTime;

  /** The probabilities of the phases at the top level and above. */
  private final DMatrixRMaj fromTop;

  private final double meanQueueLength;

  // These are the rates of the arrivals that start at once, that wait, and that are turned away.
  private final double started;
  private final double delayed;
  private final double blocked;

  PhaseSolution(PhaseProblem problem) {
    this.problem = problem;
    chain = new LevelChain(problem);
    int top = problem.top();
    int servers = problem.servers();
    QueueLevels queue = chain.queueLevels();
    DMatrixRMaj up = chain.up(top);
    // An arrival that is turned away returns to the top at once.
    DMatrixRMaj returns = problem.limited() ? up : queue.returns();
    levels = chain.solve(queue.run(Math.max(1, top - servers)), returns);
    topTime =
        problem.limited()
            ? up.createLike()
            : sojournTimes(plus(chain.local(top), returns), chain.down(top));
    weights = new double[top + 1];
    Arrays.setAll(weights, level -> level < servers ? elementSum(levels[level]) : 0);
    DMatrixRMaj belowTop = levels[servers].createLike();
    visitQueue(
        queue,
        (phases, level) -> {
          weights[level] = elementSum(phases);
          CommonOps_DDRM.addEquals(belowTop, phases);
        });
    DMatrixRMaj atTop = levels[levels.length - 1];
    weights[top] = elementSum(atTop);
    DMatrixRMaj ratio = times(up, topTime);
    DMatrixRMaj series = geometricSeries(ratio);
    total = Arrays.stream(weights, 0, top).sum() + elementSum(times(atTop, series));
    fromTop = scaled(1 / total, times(atTop, series));
    meanQueueLength =
        elementSum(times(times(fromTop, ratio), series))
            + IntStream.rangeClosed(servers, top).mapToDouble(n -> (n - servers) * weights[n]).sum()
                / total;
    double atOrAbove = elementSum(times(fromTop, chain.arrive(top)));
    started =
        IntStream.range(0, servers)
                .mapToDouble(n -> elementSum(times(levels[n], chain.arrive(n))))
                .sum()
            / total;
    delayed =
        problem.limited() ? elementSum(times(belowTop, chain.arrive(top))) / total : atOrAbove;
    blocked = problem.limited() ? atOrAbove : 0;
  }

  /** Visits the levels below the top at which an arrival waits. */
  private void visitQueue(QueueLevels queue, ObjIntConsumer<DMatrixRMaj> visitor) {
    int servers = problem.servers();
    if (problem.top() > servers) {
      visitor.accept(levels[servers], servers);
      queue.between(servers, levels[servers], problem.top(), levels[servers + 1], visitor);
    }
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
    Arrays.setAll(probabilities, n -> n < weights.length ? weights[n] / total : 0);
    DMatrixRMaj ratio = times(chain.up(problem.top()), topTime);
    DMatrixRMaj level = scaled(1 / total, levels[levels.length - 1]);
    for (int n = weights.length; n <= most && probabilities[n - 1] > NEGLIGIBLE; n++) {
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
    // Places that are all but never reached are left out, so that spare room costs nothing.
    int places = problem.top() - servers;
    double rest = NEGLIGIBLE * Arrays.stream(weights, servers, problem.top()).sum();
    while (places > 1 && weights[servers + places - 1] < rest) {
      rest -= weights[servers + --places];
    }
    return new Countdown(problem, places, this::found, chain.servers);
  }

  /** The chances that an admitted request finds so many waiting, by row, and the servers' state. */
  private DMatrixRMaj found(int places) {
    int servers = problem.servers();
    DMatrixRMaj arrive = scaled(1 / total / throughput(), chain.arrive(servers));
    DMatrixRMaj found = new DMatrixRMaj(places, arrive.numCols);
    visitQueue(
        chain.queueLevels(),
        (phases, level) -> {
          if (level - servers < places) {
            CommonOps_DDRM.insert(times(phases, arrive), found, level - servers, 0);
          }
        });
    return found;
  }

  long bytes() {
    long numbers = Arrays.stream(levels).mapToLong(level -> level.numCols).sum();
    // Beside each probability, the chain holds a state of the servers.
    return Double.BYTES
        * (topTime.getNumElements() + weights.length + numbers * (12 + problem.service().phases()));
  }
}
