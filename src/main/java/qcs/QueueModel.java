package qcs;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qcs.queueing.Order;
import qcs.queueing.WaitFormula;
import qcs.search.FewestServers;
import qcs.solve.Formulas;
import qcs.solve.Solution;
import qcs.system.JobSystem;
import qcs.table.Distributions;
import qcs.table.QueueRows;
import qcs.table.Row;
import qcs.table.Simulable;
import qcs.table.SimulatedQueue;
import qcs.table.Tables;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;
import tech.tablesaw.api.Table;

/**
 * Requests that queue for identical servers, with times in the user's unit. Each result comes by
 * the best method there is, which {@code metrics()} names. Times are those of the served.
 */
public final class QueueModel extends QueueSettings {
  QueueModel(JobSystem system, Optional<WaitFormula> formula) {
    super(system, formula);
  }

  /**
   * The offered load per server, ρ = λE[T]/s, with every source of a population sending. With a
   * capacity, patience or a population, it may be above 1.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).load()
   * }</pre>
   */
  public double load() {
    return system.load();
  }

  /**
   * One row for each kind, with its load, wait, sojourn time, throughput and status.
   *
   * <pre>{@code
   * queue(1, jobs(0.2, exponential(1)), jobs(0.3, deterministic(2))).order(PRIORITY).byKind()
   * }</pre>
   */
  public Table byKind() {
    Solution solution = solution();
    return solution
        .formulas()
        .map(formulas -> Tables.of(toString(), QueueRows.byKind(system, formulas)))
        .orElseGet(() -> new SimulationResult(this, solution.run()).byKind());
  }

  /**
   * {@code in_system}, {@code probability} and {@code method}: the law of the number waiting or in
   * service. It is simulated where no formula is exact.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).inSystemDistribution()
   * }</pre>
   */
  public Table inSystemDistribution() {
    Solution solution = solution();
    return solution
        .formulas()
        .flatMap(Formulas::theory)
        .flatMap(theory -> Distributions.inSystem(spec, theory))
        .orElseGet(() -> new SimulationResult(this, solution.run()).inSystemDistribution());
  }

  /**
   * This queue with the fewest servers that meet a condition. Beyond 64 servers the search takes it
   * that more never do worse.
   *
   * <pre>{@code
   * queue(10, exponential(1), 1).fewestServers(q -> q.waitWithin(0.1) >= 0.8)
   * }</pre>
   *
   * @param condition from a queue to whether it is good enough
   * @throws IllegalArgumentException if none meets it within its capacity, or within 100,000
   *     servers
   */
  public QueueModel fewestServers(Predicate<QueueModel> condition) {
    Require.present("condition", condition);
    return servers(
        FewestServers.of(
            system.noQueue() ? Qcs.UNLIMITED : capacity(),
            count ->
                UserCode.call(
                    () -> "the condition at " + count + " servers",
                    () -> condition.test(servers(count)))));
  }

  /**
   * The trace of a log's very requests in this queue, which starts empty: they replace its arrivals
   * and its service law.
   *
   * <pre>{@code
   * queue(1, exponential(1), 2).replay(Table.create(DoubleColumn.create("arrival", 0, 1, 2), DoubleColumn.create("service", 5, 4, 1)))
   * }</pre>
   *
   * @param log with the columns {@code arrival} and {@code service}, as {@code requestLog(path)}
   *     gives
   * @throws IllegalArgumentException if a column or a value is missing, or the queue has kinds or a
   *     population, of which a log says nothing
   */
  public Table replay(Table log) {
    return new SimulatedQueue(system).replay(Require.present("log", log));
  }

  @Override
  QueueModel self() {
    return this;
  }

  @Override
  Row inputs() {
    return QueueRows.inputs(system, spec);
  }

  @Override
  Row rareInputs() {
    return QueueRows.rareInputs(system);
  }

  @Override
  Row results() {
    Solution solution = solution();
    return solution
        .formulas()
        .map(formulas -> QueueRows.results(system, formulas.status(), formulas.means()))
        .orElseGet(() -> simulable().results(solution.run()));
  }

  @Override
  Solution solution() {
    return Solution.of(system, formula);
  }

  @Override
  Simulable simulable() {
    return new SimulatedQueue(system);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueueModel queue
        && system.equals(queue.system)
        && formula.equals(queue.formula);
  }

  @Override
  public int hashCode() {
    return Objects.hash(system, formula);
  }

  @Override
  public String toString() {
    return spec.kendall()
        + " queue, arrival rate "
        + Numbers.rounded(arrivalRate(), 6)
        + (spec.closed() ? " from each source" : "")
        + (spec.poisson() ? "" : ", gaps shaped as " + spec.gaps())
        + ", service "
        + spec.service()
        + (spec.patience() == null ? "" : ", patience " + spec.patience())
        + (system.order() == Order.FIFO ? "" : ", " + system.order())
        + formula.map(chosen -> ", by " + chosen).orElse("");
  }
}
