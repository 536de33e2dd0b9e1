package qcs.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import qcs.law.BatchService;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.solve.Formulas;
import qcs.solve.Solution;
import qcs.system.Demand;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.window.BatchLaw;
import qcs.window.WindowProblem;
import qcs.work.Bisection;

/**
 * A star as its queue sees it, for any batch size m. Times are in µs.
 *
 * @param success p
 * @param pairRate λ₀, before the demand's factor
 * @param fixedDelay 2L/c + 2N·t_fwd, the part of the service time that does not depend on B
 * @param kinds the requests, with shares that sum to 1
 * @param formula the user's own choice for the wait at several servers
 */
public record StarQueue(
    int users,
    int stations,
    double success,
    double pairRate,
    double fixedDelay,
    double forwardingTime,
    double controlTime,
    List<RequestKind> kinds,
    Demand demand,
    Discipline discipline,
    Optional<WaitFormula> formula) {

  /** λ, before the demand's factor. */
  public double arrivalRate() {
    return arrivalRate(users);
  }

  /** λ averaged over the demand's period. */
  public double meanArrivalRate() {
    return arrivalRate() * demand.meanFactor();
  }

  /** s = ⌊k/m⌋. */
  public int servers(int batch) {
    return stations / batch;
  }

  /** Whether every kind can succeed: m ≤ k, p > 0 and n ≤ w·m. */
  public boolean feasible(int batch) {
    boolean all = batch <= stations;
    for (int i = 0; i < kinds.size(); i++) {
      all &= WindowProblem.feasible(kinds.get(i).packets(), kinds.get(i).window(), success, batch);
    }
    return all;
  }

  /** The window problem of a kind. */
  public WindowProblem problem(RequestKind kind, int batch) {
    return new WindowProblem(kind.packets(), kind.window(), success, batch);
  }

  /** The law of B of a kind. */
  public BatchLaw batches(RequestKind kind, int batch) {
    return problem(kind, batch).law();
  }

  /** The service time of a kind, T = 2L/c + t_fwd(2N + B). */
  public BatchService service(RequestKind kind, int batch) {
    return new BatchService(fixedDelay, forwardingTime, batches(kind, batch));
  }

  /** The service time of a request of any kind. */
  public Law service(int batch) {
    return kinds.size() == 1
        ? service(kinds.get(0), batch)
        : new Mixture(
            kinds.stream().map(k -> new Mixture.Part(service(k, batch), k.share())).toList());
  }

  /** E[T]; infinite if infeasible. */
  public double meanService(int batch) {
    return feasible(batch) ? service(batch).mean() : Double.POSITIVE_INFINITY;
  }

  /** A lower bound on E[T] that solves no chain. */
  public double meanServiceAtLeast(int batch) {
    return serviceTime(overKinds(batch, WindowProblem::meanAtLeast));
  }

  /** The service time of a request that takes so many batches. */
  public double serviceTime(double batches) {
    return BatchService.timeOf(fixedDelay, forwardingTime, batches);
  }

  /** The load if no window forgot a packet. */
  public double loadWithoutWindow(int batch) {
    return load(users, serviceTime(overKinds(batch, w -> w.lawWithoutWindow().mean())), batch);
  }

  /** The load that the windows add, to within a small factor and without solving them. */
  public double loadOfMissedWindows(int batch) {
    return load(users, forwardingTime * overKinds(batch, WindowProblem::roughDelay), batch);
  }

  private double overKinds(int batch, ToDoubleFunction<WindowProblem> quantity) {
    double mean = 0;
    for (RequestKind kind : kinds) {
      mean += kind.share() * quantity.applyAsDouble(problem(kind, batch));
    }
    return mean;
  }

  /** Its queue at the mean demand and without the control time, for m ≤ k. */
  public JobSystem queue(int batch) {
    List<JobKind> jobs =
        kinds.stream().map(k -> new JobKind(k.share(), service(k, batch))).toList();
    return discipline.applyTo(
        JobSystem.of(Source.poisson(meanArrivalRate()), jobs, List.of(servers(batch))));
  }

  /** ρ = λE[T]/s at the mean demand; infinite if infeasible. */
  public double load(int batch) {
    return load(users, meanService(batch), batch);
  }

  /** The same from an E[T] that is known already. */
  public double load(double meanService, int batch) {
    return load(users, meanService, batch);
  }

  /** A lower bound on the load that solves no chain. */
  public double loadAtLeast(int batch) {
    return load(users, meanServiceAtLeast(batch), batch);
  }

  /** Whether this batch size serves. */
  public Status status(int batch) {
    if (!feasible(batch)) {
      return Status.INFEASIBLE;
    }
    boolean serves = discipline.loses() || (!hopeless(batch) && load(batch) < 1);
    return serves ? Status.STABLE : Status.OVERLOADED;
  }

  /** Whether the bound rules it out, with a margin that leaves close calls to the load. */
  public boolean hopeless(int batch) {
    return !(loadAtLeast(batch) < 1.05);
  }

  /** Its numbers at this batch size. One that cannot serve needs no law of B. */
  public Solution solution(int batch) {
    Status status = status(batch);
    return status == Status.STABLE || (status == Status.OVERLOADED && discipline.favours())
        ? Solution.of(new StarSystem(this, false).fixed(batch), formula)
        : new Solution(
            () -> new StarSystem(this, false).fixed(batch),
            Optional.of(Formulas.unserved(status, meanArrivalRate())));
  }

  /**
   * The most users with a load under 1, the paper's equation 6: 1 if not even a pair is served, and
   * empty if more are than an int can count.
   */
  public OptionalInt criticalUsers(int batch) {
    double service = meanService(batch);
    int tooMany = Bisection.firstInt(2, Integer.MAX_VALUE, u -> !(load(u, service, batch) < 1));
    return tooMany == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(tooMany - 1);
  }

  /** The paper's equation 4, with ⌊k/m⌋ servers where it has k/m. */
  private double load(int withUsers, double meanService, int batch) {
    return QueueSpec.load(
        arrivalRate(withUsers) * demand.meanFactor(), meanService, servers(batch));
  }

  /** λ = λ₀·u(u − 1)/2, the paper's equation 1. */
  private double arrivalRate(int withUsers) {
    return pairRate * (withUsers * (withUsers - 1.0) / 2);
  }
}
