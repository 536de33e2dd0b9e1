package qcs;

import java.util.List;
import java.util.function.BiFunction;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.Simulable;
import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/**
 * What stars, window laws and queues have in common: each is one row of a table, and can be swept.
 *
 * @param <M> the kind of model itself
 */
public abstract sealed class Model<M extends Model<M>> implements Tabular
    permits Star, WindowLaw, QueueModel {
  Model() {}

  /** Its inputs and results in one row. Where no formula holds, it simulates, and says so. */
  @Override
  public final Table metrics() {
    return Runs.table(toString(), List.of(inputs().putAll(results())));
  }

  /** A sweep over whole values of a parameter, as in {@code vary(USERS, range(2, 15))}. */
  public final Sweep<M> vary(Parameter parameter, int... values) {
    return alone().vary(parameter, values);
  }

  /** A sweep over values of a parameter, as in {@code vary(DISTANCE, 7.5, 13, 30)}. */
  public final Sweep<M> vary(Parameter parameter, double... values) {
    return alone().vary(parameter, values);
  }

  /** A sweep over a star's strategies: {@code vary(STRATEGY, SEQUENTIAL, PARALLEL)}. */
  public final Sweep<M> vary(Parameter parameter, Strategy... values) {
    return alone().vary(parameter, values);
  }

  /**
   * A sweep over anything else: {@code change} applies a value, shown in the column {@code name}.
   */
  public final <T> Sweep<M> vary(String name, List<T> values, BiFunction<M, ? super T, M> change) {
    return alone().vary(name, values, change);
  }

  abstract M self();

  /** A copy with one input changed; refuses a parameter that this model does not have. */
  abstract M with(Parameter parameter, double value);

  M with(Strategy strategy) {
    throw new IllegalArgumentException("STRATEGY " + strategy + " needs a star, not " + this);
  }

  abstract Row inputs();

  /** The inputs that a table shows only where they vary. */
  Row rareInputs() {
    return new Row();
  }

  abstract Row results();

  Simulable simulable() {
    throw new IllegalArgumentException("a simulation needs a star or a queue, not " + this);
  }

  private Sweep<M> alone() {
    return Sweep.of(List.of(self()));
  }
}
