package qcs.solve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.simulation.Goal;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.system.Groups;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Lazy;

/**
 * All that can be asked of a system. Each question goes to an ordered list of solvers, and the
 * first that has an answer gives it. Nothing is solved before it is asked for, so that a mean may
 * be exact while a quantile is simulated.
 */
public final class Result {
  /**
   * These tell a status or a number from the system's description alone, and every result has them.
   */
  private static final List<Function<Result, Solution>> FACTS =
      List.of(Evident::of, Offered::new, Overload::of);

  private static final List<Function<Result, Solution>> FORMULAS =
      List.of(
          FifoFormulas::of,
          RankedFormulas::of,
          BusyServer::of,
          LossFormulas::of,
          ProductForm::of,
          LittlesLaw::new);

  private static final List<Function<Result, Solution>> SIMULATIONS =
      List.of(StabilityTrials::new, Simulated::byFastPath, Simulated::byEvents);

  private static final List<Function<Result, Solution>> BEST =
      Stream.of(FACTS, FORMULAS, SIMULATIONS).flatMap(List::stream).toList();
  private static final List<Function<Result, Solution>> SIMULATING =
      Stream.of(FACTS, SIMULATIONS).flatMap(List::stream).toList();

  final Problem problem;
  final RunPlan plan;

  /** Whether the user asked for this very run, as against a number by any method. */
  final boolean onRequest;

  private final List<Function<Result, Solution>> solvers;
  private final AtomicReferenceArray<Solution> solutions;
  private final Lazy<JobSystem> system;
  private final Lazy<Groups> groups = new Lazy<>(() -> new Groups(system()));
  private final Lazy<Boolean> exactLaws =
      new Lazy<>(
          () -> system().kinds().stream().allMatch(kind -> kind.claim().holding().isExact()));

  private Result(
      Problem problem, RunPlan plan, List<Function<Result, Solution>> solvers, boolean onRequest) {
    this.problem = problem;
    this.plan = plan;
    this.solvers = solvers;
    this.onRequest = onRequest;
    solutions = new AtomicReferenceArray<>(solvers.size());
    system = new Lazy<>(problem.system());
  }

  /** By the best method there is. A simulation has the default seed and precision. */
  public static Result of(Problem problem) {
    return new Result(problem, RunPlan.DEFAULT, BEST, false);
  }

  /** By a simulation with this plan, wherever there is a steady state to simulate. */
  public static Result simulated(Problem problem, RunPlan plan) {
    return new Result(problem, plan, SIMULATING, true);
  }

  /** The same problem by a simulation to this precision, for a search. */
  public Result checked(double precision) {
    return new Result(problem, plan.withPrecision(precision), SIMULATING, false);
  }

  /** Whether it is a simulation's, whatever formulas there are. */
  public boolean isSimulation() {
    return solvers == SIMULATING;
  }

  /** The system, which this builds if it has to. */
  public JobSystem system() {
    return system.get();
  }

  /** The groups of the system. */
  public Groups groups() {
    return groups.get();
  }

  /** The status of all jobs, which are overloaded if any group is. */
  public Status status() {
    return status(Quantity.ALL);
  }

  /** The status of a group. */
  public Status status(int group) {
    return verdict(group).status();
  }

  /** A quantity of all jobs. */
  public Value get(Quantity quantity) {
    return get(quantity, Quantity.ALL);
  }

  /** A quantity of a group. */
  public Value get(Quantity quantity, int group) {
    return Objects.requireNonNull(ask(quantity, group, solvers.size()));
  }

  /** A quantity of a group, if a formula gives it. */
  public @Nullable Value byFormula(Quantity quantity, int group) {
    return ask(quantity, group, formulas());
  }

  /** The law of the wait or of the sojourn time of a group. */
  public TimeLaw law(Quantity time, int group) {
    Lazy<TimeLaw> law =
        new Lazy<>(
            () -> Objects.requireNonNull(first(solvers.size(), each -> each.law(time, group))));
    return group == Quantity.ALL && problem.feasible() < 1
        ? new TimeLaws.Partial(law, problem.feasible())
        : law.get();
  }

  /** The law of the sojourn time of all jobs, if a formula gives it. */
  public @Nullable TimeLaw lawByFormula() {
    return first(formulas(), each -> each.law(Quantity.SOJOURN, Quantity.ALL));
  }

  /** The law of the number in the system; it has no values unless the system is stable. */
  public NumberLaw inSystem() {
    return status().serves()
        ? Objects.requireNonNull(first(solvers.size(), Solution::inSystem))
        : new NumberLaw(number -> 0, -1, verdict(Quantity.ALL).method());
  }

  /** The run behind the simulated means. There is none if no job that needs a server is served. */
  public Optional<Outcome> run() {
    boolean none =
        problem.feasible() == 0
            || (problem.stopsAll() && !status().serves() && problem.feasible() == 1)
            || IntStream.range(0, groups().size())
                .allMatch(g -> groups().isUnhindered(g) || !status(g).serves());
    return none ? Optional.empty() : Optional.of(simulation().run(Goal.MEANS));
  }

  /** The simulator's solution, which has run nothing yet. */
  Simulated simulation() {
    return Objects.requireNonNull(
        first(solvers.size(), each -> each instanceof Simulated last ? last : null));
  }

  /** Whether a formula's mean wait may be off by over a tenth. */
  boolean hasRoughWait() {
    Solution used =
        first(formulas(), each -> each.value(Quantity.WAIT, Quantity.ALL) == null ? null : each);
    return used != null && used.hasRoughWait();
  }

  /** The status of a group, if it is known without a trial. */
  Solution.@Nullable Diagnosis verdictByFormula(int group) {
    return first(formulas(), each -> each.status(group));
  }

  /** The method of a formula on this system's laws. */
  Method formulaMethod() {
    return Method.ofFormula(problem.exact() && exactLaws.get());
  }

  private Solution.Diagnosis verdict(int group) {
    return Objects.requireNonNull(first(solvers.size(), each -> each.status(group)));
  }

  private @Nullable Value ask(Quantity quantity, int group, int among) {
    Solution.Diagnosis verdict = quantity.grows() ? first(among, each -> each.status(group)) : null;
    return verdict != null && !verdict.status().serves()
        ? Value.of(POSITIVE_INFINITY, verdict.method())
        : first(among, each -> each.value(quantity, group));
  }

  private int formulas() {
    return solvers.size() - SIMULATIONS.size();
  }

  /** The first answer of the first so many solvers. */
  private <T> @Nullable T first(int among, Function<Solution, @Nullable T> question) {
    for (int i = 0; i < among; i++) {
      if (solutions.get(i) == null) {
        solutions.set(i, solvers.get(i).apply(this));
      }
      T answer = question.apply(solutions.get(i));
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }
}
