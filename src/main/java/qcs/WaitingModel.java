package qcs;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import qcs.discipline.Job;
import qcs.model.Ordering;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.queue.SingleQueue;
import qcs.queueing.Order;
import qcs.queueing.WaitFormula;
import qcs.system.Demand;
import qcs.window.WindowProblem;
import qcs.work.Notes;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * The words that say how requests come to one queue and wait there, on a queue, a star or a
 * network. It is not a name to use.
 *
 * @param <M> the kind of model itself
 */
public abstract sealed class WaitingModel<M extends WaitingModel<M>> extends ServingModel<M>
    permits CircuitModel, QueueSettings {
  WaitingModel(Settings settings) {
    super(settings);
  }

  /**
   * With an arrival rate that rises and falls, again and again; steady by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5)
   * }</pre>
   *
   * @param period in µs or a queue's own unit, above 0
   * @param factor from a time in [0, period) to a factor on the rate, 0 or more; it is read once,
   *     now, so call {@code demand} again after you change a variable or method that it uses
   * @throws IllegalArgumentException for a value outside that range, or a factor that changes too
   *     quickly for 378,000 even steps to follow it
   */
  public final M demand(double period, DoubleUnaryOperator factor) {
    return set(Setting.DEMAND, Demand.of(period, factor));
  }

  /**
   * With this order of service, or queueing discipline; {@code FIFO} by default. Its kinds are
   * urgent in the order given.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.5), kind(7, 8, 0.5)).order(PRIORITY)
   * }</pre>
   *
   * @param order {@code FIFO}, {@code LIFO}, {@code RANDOM_ORDER}, {@code PRIORITY}, {@code
   *     FIRST_FIT} or {@code SHORTEST_FIRST}, which foresees each service time; on a queue also
   *     {@code PREEMPTIVE_PRIORITY}, {@code SHORTEST_REMAINING} or {@code PROCESSOR_SHARING}
   * @throws IllegalArgumentException for an order that interrupts or shares circuits
   */
  public final M order(Order order) {
    return waiting(Setting.ORDER, Ordering.of(order));
  }

  /**
   * With your own order of service, or scheduling policy: the waiting job with the least key goes
   * first, and on a tie the earlier. Nobody is interrupted, and on a network that job blocks the
   * others.
   *
   * <pre>{@code
   * queue(1, jobs(0.4, exponential(1)), jobs(0.4, exponential(1))).order(job -> job.arrival() + 5 * job.kind())
   * }</pre>
   *
   * @param key from a job to a number; it is asked once, as the job joins the queue, and on several
   *     threads
   */
  public final M order(ToDoubleFunction<Job> key) {
    return waiting(Setting.ORDER, Ordering.of(key));
  }

  /**
   * With a finite buffer: room for so many requests, so that any more are turned away; {@code
   * UNLIMITED} by default.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity(5)
   * }</pre>
   *
   * @param places K, those in service included: 1 or more, on a queue at least its servers; or
   *     {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public final M capacity(int places) {
    int servers = settings.get(Setting.SERVERS);
    if (this instanceof QueueModel && places < servers) {
      throw Require.refusal(
          "capacity",
          "at least the " + WindowProblem.windowText(servers) + " servers, as it counts them too",
          places);
    }
    return set(Setting.CAPACITY, places);
  }

  /**
   * The room for requests, K, or {@code UNLIMITED}.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity()
   * }</pre>
   */
  public final int capacity() {
    return SingleQueue.capacity(settings);
  }

  /**
   * A request that has waited so long abandons the queue, as at a timeout; by default none does.
   * Times are those of the served.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).patience(deterministic(2000))
   * }</pre>
   *
   * @param law in µs or a queue's own unit, such as {@code deterministic(2000)} for a deadline
   */
  public final M patience(Service law) {
    return waiting(Setting.PATIENCE, Optional.of(Require.present("patience", law).law));
  }

  /**
   * A loss system, as in Erlang's B formula: a request that cannot start at once is lost.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).noQueue().blockingProbability()
   * }</pre>
   */
  public final M noQueue() {
    return waiting(Setting.NO_QUEUE, true);
  }

  /**
   * With gaps between requests of this law, scaled to the rate; exponential by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).arrivalShape(hyperexponential(1, 4))
   * }</pre>
   *
   * @param law such as {@code hyperexponential(1, 4)} for bursts; its mean plays no part
   */
  public final M arrivalShape(Service law) {
    return set(Setting.ARRIVAL_SHAPE, Require.present("arrival shape", law).law);
  }

  /**
   * With this formula for the wait at several servers, whatever its error. By default the best
   * method is picked.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).waitFormula(LEE_LONGTON).meanWait()
   * }</pre>
   *
   * @param formula {@code INTERPOLATED}, or the paper's {@code LEE_LONGTON}
   */
  public final M waitFormula(WaitFormula formula) {
    return set(Setting.WAIT_FORMULA, formula);
  }

  /**
   * The formula for the wait at several servers, where one is used.
   *
   * <pre>{@code
   * star(10, 7.5, 0).waitFormula()
   * }</pre>
   */
  public final WaitFormula waitFormula() {
    return settings.get(Setting.WAIT_FORMULA);
  }

  /**
   * The simulated mean sojourn time through the period of its demand, by time of arrival.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5).byTime()
   * }</pre>
   *
   * @throws IllegalArgumentException unless it has a {@code demand}
   */
  public final Table byTime() {
    return simulate().byTime();
  }

  @Override
  final M with(Order order) {
    return order(order);
  }

  private <T> M waiting(Setting<T> setting, T value) {
    Settings changed = settings.with(setting, value);
    if (changed.has(Setting.NO_QUEUE)
        && (changed.has(Setting.ORDER) || changed.has(Setting.PATIENCE))) {
      Notes.say(
          "With noQueue() nobody waits, so "
              + (changed.has(Setting.ORDER) ? "order" : "patience")
              + " changes nothing.");
    }
    return with(changed);
  }
}
