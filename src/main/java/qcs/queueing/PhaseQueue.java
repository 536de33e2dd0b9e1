package qcs.queueing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import qcs.queueing.phase.Countdown;
import qcs.queueing.phase.PhaseProblem;
import qcs.queueing.phase.PhaseSolution;

/** PH/PH/s and PH/PH/s/K, exactly, by the phase-type solver. */
final class PhaseQueue extends QueueTheory {
  private final PhaseProblem problem;

  private PhaseQueue(QueueSpec queue, PhaseProblem problem) {
    super(queue);
    this.problem = problem;
  }

  /** Empty unless both laws are made of phases, and few enough. Nothing is solved yet. */
  static Optional<QueueTheory> of(QueueSpec queue) {
    return queue
        .service()
        .phaseType()
        .flatMap(
            service ->
                queue
                    .gaps()
                    .phaseType()
                    .map(shape -> shape.times(1 / (queue.arrivalRate() * queue.gaps().mean())))
                    .map(
                        gaps -> new PhaseProblem(gaps, service, queue.servers(), queue.capacity())))
        .filter(PhaseProblem::isSmall)
        .map(problem -> new PhaseQueue(queue, problem));
  }

  @Override
  public double meanWait() {
    return problem.solve().meanQueueLength() / throughput();
  }

  @Override
  public double waitProbability() {
    return problem.solve().waitProbability();
  }

  @Override
  public double blockingProbability() {
    return problem.solve().blockingProbability();
  }

  @Override
  public double throughput() {
    return queue.limited() ? problem.solve().throughput() : queue.arrivalRate();
  }

  @Override
  boolean knowsQuantiles() {
    return !queue.limited() || waitProbability() == 0 || problem.solve().countdown().isQuick();
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.of(problem.solve().inSystem(most));
  }

  @Override
  WaitLaw waitLaw() {
    PhaseSolution solution = problem.solve();
    if (queue.limited()) {
      Countdown countdown = solution.countdown();
      return WaitLaw.afterEvents(countdown.stillWaiting(), countdown.rate(), 0);
    }
    DoubleUnaryOperator survival = solution.waitSurvival();
    return (horizon, cells) -> survival;
  }
}
