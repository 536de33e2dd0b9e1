package qcs.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.SojournLaw;
import qcs.system.Discipline;
import qcs.system.Groups;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Source;

/**
 * The formulas of a stable queue that is first come, first served, as far as they hold under the
 * system's own discipline.
 */
public final class FifoFormulas implements Solution {
  /** A law of the number present is cut off at so many waiting, or so many in service. */
  private static final int MOST_WAITING = 20_000;

  private static final int MOST_SERVED = 1_000_000;

  /**
   * How much of a FIFO queue's behaviour a discipline keeps. Each level has all of the one before.
   */
  private enum Kept {
    NOTHING,
    /** The law of the number present, and so the shares that are lost and the mean numbers. */
    NUMBERS,
    /** The mean wait of all jobs together. */
    MEAN_WAIT,
    /** The mean wait of each group. */
    GROUP_WAITS,
    /** The laws of the times. */
    ALL
  }

  private final Result result;
  private final Discipline.Basis basis;
  private final Kept kept;
  private final QueueSpec queue;
  private final QueueTheory theory;
  private final Method method;

  private FifoFormulas(Result result, Kept kept, QueueSpec queue, QueueTheory theory) {
    this.result = result;
    this.kept = kept;
    this.queue = queue;
    this.theory = theory;
    basis = result.system().queue().discipline().basis();
    method = Method.ofFormula(theory.isExact()).and(result.formulaMethod());
  }

  static Solution of(Result result) {
    JobSystem system = result.system();
    Diagnosis verdict =
        system.isOnePool() && !system.source().varies()
            ? result.verdictByFormula(Quantity.ALL)
            : null;
    if (verdict == null || verdict.status() == Status.OVERLOADED) {
      return NONE;
    }
    QueueSpec given = queueOf(system);
    Kept kept = kept(system, given);
    // With Poisson arrivals, sharing depends on the service law only through its mean (Cohen 1979).
    boolean insensitive =
        kept != Kept.ALL && system.queue().discipline().basis() == Discipline.Basis.SHARING;
    QueueSpec queue =
        insensitive
            ? given.withRequests(system.rate(), new Exponential(given.service().mean()))
            : given;
    return kept == Kept.NOTHING || !(queue.bounded() || queue.load() < 1)
        ? NONE
        : QueueTheory.best(queue, result.problem.formula())
            .<Solution>map(theory -> new FifoFormulas(result, kept, queue, theory))
            .orElse(NONE);
  }

  /** The parameters of the formulas, with all kinds as one. */
  public static QueueSpec queueOf(JobSystem system) {
    JobQueue queue = system.queue();
    int servers = Math.min(system.servers(), queue.capacity());
    Source source = system.source();
    return new QueueSpec(
        source.rate(),
        system.holding(),
        servers,
        queue.noQueue() ? servers : queue.capacity(),
        source.shape(),
        queue.patience(),
        source.population());
  }

  private static Kept kept(JobSystem system, QueueSpec queue) {
    Discipline discipline = system.queue().discipline();
    boolean patient = queue.patience() == null;
    boolean memoryless = queue.service() instanceof Exponential;
    if (queue.neverWaits()) {
      return Kept.ALL;
    }
    // Whoever is served, such jobs leave at the same rate.
    Kept alike =
        patient
            ? Kept.MEAN_WAIT
            : memoryless && queue.patience() instanceof Exponential ? Kept.NUMBERS : Kept.NOTHING;
    boolean oneLaw = discipline.interrupts() ? memoryless : !(queue.service() instanceof Mixture);
    return switch (discipline.basis()) {
      case ARRIVAL -> Kept.ALL;
      case BLIND, CHANCE -> patient ? Kept.GROUP_WAITS : alike;
      case KIND ->
          system.kinds().stream().allMatch(kind -> kind.priority() == 0)
              ? Kept.ALL
              : oneLaw ? alike : Kept.NOTHING;
      case SIZE -> queue.service().scv() == 0 ? Kept.ALL : Kept.NOTHING;
      case SHARING -> patient && (queue.poisson() || memoryless) ? Kept.GROUP_WAITS : Kept.NOTHING;
      case UNKNOWN -> Kept.NOTHING;
    };
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    Groups groups = result.groups();
    boolean whole = group == Quantity.ALL || groups.size() == 1;
    boolean reached = whole || kept.compareTo(Kept.GROUP_WAITS) >= 0;
    // Under sharing a job's wait is in proportion to its size.
    double size =
        basis == Discipline.Basis.SHARING && reached
            ? groups.mean(group, k -> k.claim().meanHolding()) / queue.service().mean()
            : 1;
    double known =
        switch (quantity) {
          case WAIT -> reached && kept != Kept.NUMBERS ? size * theory.meanWait() : Double.NaN;
          case WAIT_PROBABILITY -> theory.waitProbability();
          case BLOCKING -> theory.blockingProbability();
          case ABANDONMENT -> reached ? theory.abandonProbability() : Double.NaN;
          case THROUGHPUT ->
              reached || queue.patience() == null
                  ? groups.share(group) * theory.throughput()
                  : Double.NaN;
          case QUEUE_LENGTH ->
              reached ? size * groups.share(group) * theory.meanQueueLength() : Double.NaN;
          default -> Double.NaN;
        };
    return Double.isNaN(known)
        ? null
        : Value.of(
            known, quantity == Quantity.THROUGHPUT && !queue.bounded() ? Method.EXACT : method);
  }

  @Override
  public @Nullable TimeLaw law(Quantity time, int group) {
    Law service = time == Quantity.WAIT ? null : result.groups().service(group);
    Optional<SojournLaw> law =
        kept == Kept.ALL
            ? theory.waitPlus(service)
            : basis == Discipline.Basis.CHANCE && kept == Kept.GROUP_WAITS
                ? theory.waitInRandomOrderPlus(service)
                : Optional.empty();
    double delay = time == Quantity.WAIT ? 0 : result.system().delay();
    return law.map(
            known ->
                new TimeLaws.OfFormula(
                    known,
                    delay,
                    (1 - theory.blockingProbability()) * (1 - theory.abandonProbability()),
                    method))
        .orElse(null);
  }

  @Override
  public @Nullable NumberLaw inSystem() {
    // With unlimited servers the number in service hardly passes twice its mean.
    int serving =
        queue.servers() != QueueSpec.UNLIMITED
            ? queue.servers()
            : queue.closed()
                ? queue.population()
                : (int) Math.min(2 * queue.offered(), MOST_SERVED);
    int most = queue.limited() ? queue.capacity() : serving + MOST_WAITING;
    return theory.inSystem(most).map(law -> new NumberLaw(law, most, method)).orElse(null);
  }

  @Override
  public boolean hasRoughWait() {
    return theory.hasRoughWait();
  }
}
