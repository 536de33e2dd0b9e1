package qcs;

import java.util.function.Predicate;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.model.CountSearch;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.queue.QueueChain;
import qcs.model.queue.SingleQueue;
import qcs.solve.Target;
import qcs.table.Distributions;
import qcs.table.QueueTables;
import qcs.table.Row;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;
import tech.tablesaw.api.Table;

/**
 * Requests that queue for identical servers, with times in the user's unit. Each result comes by
 * the best method there is, which {@code metrics()} names. Times are those of the served.
 */
public final class QueueModel extends QueueSettings {
  QueueModel(Settings settings) {
    super(settings);
  }

  /**
   * The offered load per server, or traffic intensity: the work that arrives, as a share of what
   * the servers can do. It is ρ = λE[T]/s, with every source of a population sending, and equals
   * the utilisation, or occupancy, of a stable queue that loses no request. With a capacity,
   * patience or a population, it may be above 1.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).load()
   * }</pre>
   */
  public double load() {
    return SingleQueue.system(settings).load();
  }

  /**
   * One row for each kind, with its load, wait, sojourn time, throughput and status.
   *
   * <pre>{@code
   * queue(1, jobs(0.2, exponential(1)), jobs(0.3, deterministic(2))).order(PRIORITY).byKind()
   * }</pre>
   */
  public Table byKind() {
    return byGroup(result(), Target.MEAN);
  }

  /**
   * As {@link #byKind()}, with each kind's {@code quantile} of the sojourn time, which is its tail
   * latency, and the interval of that.
   *
   * <pre>{@code
   * queue(1, jobs(0.3, exponential(1)), jobs(0.4, exponential(1))).order(PRIORITY).byKind(0.95)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public Table byKind(double level) {
    return byGroup(result(), Target.quantile(level));
  }

  /**
   * {@code in_system}, {@code probability} and {@code method}: the stationary distribution of the
   * number waiting or in service. It is simulated where no formula is exact.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).inSystemDistribution()
   * }</pre>
   */
  public Table inSystemDistribution() {
    return Distributions.inSystem("Number in the system", result().inSystem());
  }

  /**
   * The transient distribution: the law of the number present at this time, from an empty start. It
   * is exact, for a queue that is a birth–death chain.
   *
   * <pre>{@code
   * queue(1.8, exponential(1), 2).inSystemDistribution(10)
   * }</pre>
   *
   * @param time 0 or more, in your unit
   * @throws IllegalArgumentException unless all its times are exponential, or if 2,000 jobs may be
   *     present by then
   */
  public Table inSystemDistribution(double time) {
    return Distributions.inSystem(
        "Number in the system at time " + Numbers.exact(time) + ", from empty",
        new QueueChain(settings).after(time));
  }

  /**
   * Its own birth–death chain, whose state i has i jobs present.
   *
   * <pre>{@code
   * queue(1.8, exponential(1), 2).capacity(5).markovChain().draw()
   * }</pre>
   *
   * @throws IllegalArgumentException unless all its times are exponential, and it has a capacity or
   *     a population below 2,000
   */
  public MarkovChain markovChain() {
    return new MarkovChain(new QueueChain(settings).rates());
  }

  /**
   * This queue with the fewest servers that meet a condition, as in staffing or capacity planning.
   * Beyond 64 servers the search takes it that more never do worse.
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
    QueueModel found =
        servers(
            CountSearch.fewestServers(
                settings.get(Setting.NO_QUEUE) ? Qcs.UNLIMITED : capacity(),
                count ->
                    UserCode.call(
                        () -> "the condition at " + count + " servers",
                        () -> condition.test(servers(count)))));
    found.numbers().noteUnserved("The queue that was found");
    return found;
  }

  /**
   * The trace of a log's very requests in this queue, which starts empty: they replace its arrivals
   * and its service law. A request with no service time is left out, and a note counts those.
   *
   * <pre>{@code
   * queue(1, exponential(1), 2).replay(Table.create(DoubleColumn.create("arrival", 0, 1, 2), DoubleColumn.create("service", 5, 4, 1)))
   * }</pre>
   *
   * @param log with the columns {@code arrival} and {@code service}, as {@code requestLog(path)}
   *     gives
   * @throws IllegalArgumentException if a column or an arrival is missing, or the queue has kinds
   *     or a population, of which a log says nothing
   */
  public Table replay(Table log) {
    return tables().replay(Require.present("log", log));
  }

  /**
   * An animation of the first requests, from an empty start: they arrive, wait, take their servers,
   * and leave, give up or are turned away. It shows {@code simulation().trace(requests)}.
   * Animations in {@code panels} share one clock, and {@code save("queue.gif")} writes a GIF.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).animate(30)
   * }</pre>
   *
   * @param requests from 1 to 200
   * @throws IllegalArgumentException for a count outside that range
   */
  public Figure animate(int requests) {
    return Charts.animation(settings, requests);
  }

  @Override
  QueueModel self() {
    return this;
  }

  @Override
  Row rareInputs() {
    return tables().rareInputs();
  }

  @Override
  QueueModel with(Settings changed) {
    return new QueueModel(changed);
  }

  @Override
  QueueTables tables() {
    return new QueueTables(settings);
  }

  @Override
  public String toString() {
    return SingleQueue.text(settings);
  }
}
