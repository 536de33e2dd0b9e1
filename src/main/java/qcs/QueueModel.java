package qcs;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.simulation.RunPlan;
import qcs.table.Distributions;
import qcs.table.Heading;
import qcs.table.QueueRows;
import qcs.table.Row;
import qcs.table.Simulable;
import qcs.table.SimulatedQueue;
import qcs.work.Numbers;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * Poisson arrivals at identical first-in-first-out servers, with times in the user's unit. M/M/s,
 * M/M/s/K, M/G/1, M/D/s and M/G/s/s are exact, and M/G/s is approximate. For any other queue with a
 * capacity, a result is refused and a table is simulated. A blocked request counts in no wait.
 */
public final class QueueModel extends Model<QueueModel> {
  private final QueueSpec spec;
  private final WaitFormula formula;

  QueueModel(QueueSpec spec, WaitFormula formula) {
    this.spec = spec;
    this.formula = formula;
  }

  /** With λ requests arriving per unit of time. */
  public QueueModel arrivalRate(double arrivalRate) {
    return with(new QueueSpec(arrivalRate, spec.service(), servers(), capacity()));
  }

  /** λ, per unit of time. */
  public double arrivalRate() {
    return spec.arrivalRate();
  }

  /** With this law of the service time. */
  public QueueModel service(Service service) {
    Require.present("service law", service);
    return with(new QueueSpec(arrivalRate(), service.law, servers(), capacity()));
  }

  /** The law of the service time. */
  public Service service() {
    return new Service(spec.service());
  }

  /** With s servers. */
  public QueueModel servers(int servers) {
    return with(new QueueSpec(arrivalRate(), spec.service(), servers, capacity()));
  }

  /** The number of servers, s. */
  public int servers() {
    return spec.servers();
  }

  /** With room for K requests, those in service included: at least s, or {@code UNLIMITED}. */
  public QueueModel capacity(int places) {
    if (places < servers()) {
      throw Require.refusal(
          "capacity", "at least the " + servers() + " servers, as it counts them too", places);
    }
    return with(new QueueSpec(arrivalRate(), spec.service(), servers(), places));
  }

  /** K, or {@code UNLIMITED}. */
  public int capacity() {
    return spec.capacity();
  }

  /** The offered load per server, ρ = λE[T]/s. With a capacity, it may be above 1. */
  public double load() {
    return spec.load();
  }

  /** The share of admitted requests that wait at all; for M/M/s, Erlang's C formula. */
  public double waitProbability() {
    return means().waitProbability();
  }

  /** The share of requests turned away; for K = s, Erlang's B formula, whatever the service law. */
  public double blockingProbability() {
    return means().blockingProbability();
  }

  /** E[W]; at one server λE[T²] / 2(1 − ρ), by Pollaczek–Khinchine. Infinite if overloaded. */
  public double meanWait() {
    return means().meanWait();
  }

  /** E[W] + E[T]. */
  public double meanSojourn() {
    return means().meanSojourn();
  }

  /** The mean number waiting, by Little's law: the admitted rate times E[W]. */
  public double meanQueueLength() {
    return means().meanQueueLength();
  }

  /** The mean number waiting or in service: the admitted rate times the mean sojourn time. */
  public double meanInSystem() {
    return means().meanInSystem();
  }

  /** The least time within which this share of the admitted requests, such as 0.99, is done. */
  public double sojournQuantile(double level) {
    Require.fraction("quantile level", level);
    return stable() ? theory().sojourn().quantile(level) : Double.POSITIVE_INFINITY;
  }

  /**
   * {@code time}, {@code cumulative}, {@code survival} and {@code method}, to the 0.9999 quantile.
   */
  public Table sojournDistribution() {
    if (!hasFormula()) {
      return simulate().sojournDistribution();
    }
    return stable()
        ? Distributions.sojourn(Heading.TIME, theory(), 0)
        : Distributions.endless(Heading.TIME);
  }

  /**
   * {@code in_system}, {@code probability} and {@code method}: the law of the number waiting or in
   * service. It is simulated where no formula is exact.
   */
  public Table inSystemDistribution() {
    Optional<Table> exact =
        stable() && hasFormula() ? Distributions.inSystem(spec, theory()) : Optional.empty();
    return exact.orElseGet(() -> simulate().inSystemDistribution());
  }

  /** A simulation of it, to set up and run, or to trace. */
  public Simulation simulation() {
    return new Simulation(this, RunPlan.DEFAULT);
  }

  /** Simulates it to 1%, with the default seed. */
  public SimulationResult simulate() {
    return simulation().run();
  }

  @Override
  QueueModel self() {
    return this;
  }

  @Override
  QueueModel with(Parameter parameter, double value) {
    return switch (parameter) {
      case RATE -> arrivalRate(value);
      case SERVERS -> servers(parameter.count(value));
      // Unchecked against the servers, so that a sweep runs through K < s and marks it.
      case CAPACITY ->
          with(new QueueSpec(arrivalRate(), spec.service(), servers(), parameter.count(value)));
      case LOAD -> arrivalRate(Require.positive("load", value) * servers() / spec.service().mean());
      default ->
          throw Require.refusal(
              "a queue's parameter", "RATE, LOAD, SERVERS or CAPACITY", parameter);
    };
  }

  @Override
  Row inputs() {
    return QueueRows.inputs(spec);
  }

  @Override
  Row results() {
    return hasFormula() ? QueueRows.results(spec, means()) : simulate().results();
  }

  @Override
  Simulable simulable() {
    return new SimulatedQueue(spec);
  }

  private boolean hasFormula() {
    return !stable() || QueueTheory.covers(spec);
  }

  private QueueModel with(QueueSpec changed) {
    return new QueueModel(changed, formula);
  }

  private boolean stable() {
    return spec.status() == Status.STABLE;
  }

  private QueueTheory theory() {
    return QueueTheory.of(spec, formula);
  }

  private QueueMeans means() {
    return QueueMeans.of(spec, formula);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueueModel queue && spec.equals(queue.spec) && formula == queue.formula;
  }

  @Override
  public int hashCode() {
    return Objects.hash(spec, formula);
  }

  @Override
  public String toString() {
    String rate = Numbers.rounded(arrivalRate(), 6);
    return spec.kendall() + " queue, arrival rate " + rate + ", service " + spec.service();
  }
}
