package qcs;

import java.util.List;
import java.util.function.BiFunction;
import qcs.queueing.Order;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/**
 * What stars, window laws and queues have in common: each is one row of a table, and can be swept.
 *
 * @param <M> the kind of model itself
 */
public abstract sealed class Model<M extends Model<M>> implements Tabular
    permits ServingModel, WindowLaw, Code {
  Model() {}

  /**
   * Its inputs and results in one row, with the method by which they were obtained.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).metrics()
   * }</pre>
   */
  @Override
  public final Table metrics() {
    return Runs.table(caption(), List.of(inputs().putAll(results())));
  }

  /**
   * A sweep of it at each of these whole values of a parameter.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))
   * }</pre>
   *
   * @param parameter what to vary, such as {@code USERS} or {@code LOAD}
   * @param values in the parameter's unit
   * @throws IllegalArgumentException if the model has no such parameter, or a value can never be
   *     right
   */
  public final Sweep<M> vary(Parameter parameter, int... values) {
    return alone().vary(parameter, values);
  }

  /**
   * A sweep of it at each of these values of a parameter.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(DISTANCE, 2.5, 5, 7.5)
   * }</pre>
   *
   * @param parameter what to vary, such as {@code USERS} or {@code LOAD}
   * @param values in the parameter's unit
   * @throws IllegalArgumentException if the model has no such parameter, or a value can never be
   *     right
   */
  public final Sweep<M> vary(Parameter parameter, double... values) {
    return alone().vary(parameter, values);
  }

  /**
   * A sweep of it at each of these strategies of a star.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STRATEGY, SEQUENTIAL, PARALLEL)
   * }</pre>
   *
   * @param parameter {@code STRATEGY}
   * @param values among {@code SEQUENTIAL}, {@code PARALLEL}, {@code BEST_BATCH} and {@code
   *     ADAPTIVE}
   * @throws IllegalArgumentException unless the model is a star
   */
  public final Sweep<M> vary(Parameter parameter, Strategy... values) {
    return alone().vary(parameter, values);
  }

  /**
   * A sweep of it at each of these orders of service.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).vary(ORDER, FIFO, SHORTEST_FIRST, SHORTEST_REMAINING)
   * }</pre>
   *
   * @param parameter {@code ORDER}
   * @param values such as {@code FIFO}, {@code PRIORITY} or {@code PROCESSOR_SHARING}
   * @throws IllegalArgumentException for an order that the model cannot have
   */
  public final Sweep<M> vary(Parameter parameter, Order... values) {
    return alone().vary(parameter, values);
  }

  /**
   * A sweep of it at each of these values of anything else.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary("control_us", List.of(0, 50), (star, time) -> star.controlTime(time))
   * }</pre>
   *
   * @param name the column that shows the values
   * @param values of any type
   * @param change gives the model with a value applied
   * @throws IllegalArgumentException for a blank name or no values
   */
  public final <T> Sweep<M> vary(String name, List<T> values, BiFunction<M, ? super T, M> change) {
    return alone().vary(name, values, change);
  }

  /**
   * A sweep of it at each of these whole numbers, for any setting.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary("senders", range(12, 16), Star::packetSwitched)
   * }</pre>
   *
   * @param name the column that shows the values
   * @param values such as those of a {@code range}
   * @param change gives the model with a value applied
   * @throws IllegalArgumentException for a blank name or no values
   */
  public final Sweep<M> vary(String name, int[] values, BiFunction<M, Integer, M> change) {
    return alone().vary(name, values, change);
  }

  /**
   * A sweep of it at each of these numbers, for any setting.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary("control_us", range(0.0, 50, 12.5), Star::controlTime)
   * }</pre>
   *
   * @param name the column that shows the values
   * @param values such as those of a {@code range}
   * @param change gives the model with a value applied
   * @throws IllegalArgumentException for a blank name or no values
   */
  public final Sweep<M> vary(String name, double[] values, BiFunction<M, Double, M> change) {
    return alone().vary(name, values, change);
  }

  abstract M self();

  /** A copy with one input changed; refuses a parameter that this model does not have. */
  abstract M with(Parameter parameter, double value);

  M with(Strategy strategy) {
    throw new IllegalArgumentException("STRATEGY " + strategy + " needs a star, not " + this);
  }

  M with(Order order) {
    throw new IllegalArgumentException(
        "ORDER " + order + " needs a queue, a star or a network, not " + this);
  }

  /** The caption of its tables. */
  String caption() {
    return toString();
  }

  abstract Row inputs();

  /** The inputs that a table shows only where they vary. */
  Row rareInputs() {
    return new Row();
  }

  abstract Row results();

  private Sweep<M> alone() {
    return Sweep.of(List.of(self()));
  }
}
