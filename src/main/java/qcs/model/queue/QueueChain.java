package qcs.model.queue;

import qcs.law.Exponential;
import qcs.law.Law;
import qcs.markov.ChainSolver;
import qcs.markov.Transitions;
import qcs.model.Settings;
import qcs.queueing.QueueSpec;
import qcs.solve.FifoFormulas;
import qcs.solve.Method;
import qcs.solve.NumberLaw;
import qcs.system.Discipline;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Require;

/** A queue as a birth–death chain, whose state is the number of jobs present. */
public final class QueueChain {
  /** An endless chain is cut where its last state has less than this chance. */
  private static final double NEGLIGIBLE = 1e-13;

  private static final int FEWEST_STATES = 125;

  private final QueueSpec queue;
  private final int top;

  /** Refuses a queue that is no such chain, with the reason. */
  public QueueChain(Settings settings) {
    JobSystem system = SingleQueue.problem(settings).system().get();
    queue = FifoFormulas.queueOf(system);
    top = Math.min(queue.capacity(), queue.population());
    Discipline.Basis basis = system.queue().discipline().basis();
    require(
        system.source().isMemoryless() && !system.source().varies(),
        "steady Poisson arrivals",
        settings);
    require(queue.service() instanceof Exponential, "one exponential law of service", settings);
    require(
        queue.patience() == null || queue.patience() instanceof Exponential,
        "exponential patience, or none",
        settings);
    require(
        basis.ignoresSize() || basis == Discipline.Basis.SHARING,
        "one line, in a built-in order that is blind to size",
        settings);
  }

  /** Its matrix of rates, which must be finite. */
  public double[][] rates() {
    if (top >= Limit.CHAIN_STATES.most()) {
      throw Require.refusal(
          "the capacity or the population of a queue whose chain is asked for",
          "below " + Limit.CHAIN_STATES.most(),
          top);
    }
    return rates(top + 1);
  }

  /** The law of the number present, so long after an empty start. */
  public NumberLaw after(double time) {
    Require.nonNegative("time", time);
    int limit = Limit.CHAIN_STATES.most();
    boolean escapes = top >= limit && (birth(limit) - death(limit)) * time > limit;
    for (int states = FEWEST_STATES; states <= limit && !escapes; states *= 2) {
      int last = Math.min(top, states - 1);
      ChainSolver chain = new ChainSolver(new Transitions(rates(last + 1)));
      if (last == top || chain.probability(0, last, time) < NEGLIGIBLE) {
        return new NumberLaw(
            number -> chain.probability(0, number, time), last, Method.ofFormula(true));
      }
    }
    throw Require.refusal(
        "time", "so short that fewer than " + limit + " jobs can be present", time);
  }

  private double[][] rates(int states) {
    double[][] rates = new double[states][states];
    for (int n = 0; n + 1 < states; n++) {
      rates[n][n + 1] = birth(n);
      rates[n][n] -= birth(n);
      rates[n + 1][n] = death(n + 1);
      rates[n + 1][n + 1] -= death(n + 1);
    }
    return rates;
  }

  private double birth(int present) {
    return queue.arrivalRate() * (queue.closed() ? queue.population() - present : 1);
  }

  private double death(int present) {
    int busy = Math.min(present, queue.servers());
    Law patience = queue.patience();
    return busy / queue.service().mean()
        + (patience == null ? 0 : (present - busy) / patience.mean());
  }

  private static void require(boolean holds, String what, Settings settings) {
    if (!holds) {
      throw Require.refusal(
          "a queue that is taken as a birth–death chain",
          "one with " + what,
          "the " + SingleQueue.text(settings));
    }
  }
}
