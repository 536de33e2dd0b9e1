package qcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import qcs.model.Waiting;
import qcs.queueing.Order;
import qcs.simulation.RunPlan;
import qcs.solve.Result;
import qcs.table.Comparison;
import qcs.table.Heading;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.Tables;
import qcs.table.Tabular;
import qcs.work.Limit;
import qcs.work.Require;
import qcs.work.UserCode;
import qcs.work.Workers;
import tech.tablesaw.api.Table;

/**
 * Many stars, window laws or queues: the product of everything that was varied, with the last
 * changing fastest. Nothing is computed until a table is asked for. Rows are computed on several
 * threads, so a lambda given to a sweep should depend on its arguments alone.
 *
 * @param <M> the kind of model
 */
public final class Sweep<M extends Model<M>> implements Tabular {
  private record Added<M>(String name, Function<? super M, ?> value) {}

  private final Grid<M> grid;
  private final List<Added<M>> added;

  private Sweep(Grid<M> grid, List<Added<M>> added) {
    this.grid = grid;
    this.added = added;
  }

  static <M extends Model<M>> Sweep<M> of(List<M> models) {
    Require.count("the number of models in a sweep", models.size(), 1, Limit.SWEEP_ROWS);
    models.forEach(model -> Require.present("a model in a sweep", model));
    return new Sweep<>(new Grid<>(List.copyOf(models), List.of()), List.of());
  }

  /**
   * Every point so far, at each of these whole values of a parameter.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 8, 12).vary(USERS, range(2, 11))
   * }</pre>
   *
   * @param parameter what to vary, such as {@code USERS} or {@code LOAD}
   * @param values in the parameter's unit
   * @throws IllegalArgumentException if the model has no such parameter, or a value can never be
   *     right
   */
  public Sweep<M> vary(Parameter parameter, int... values) {
    return vary(
        parameter, Arrays.stream(Require.present("values", values)).asDoubleStream().toArray());
  }

  /**
   * Every point so far, at each of these values of a parameter.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 8, 12).vary(DISTANCE, 2.5, 5, 7.5)
   * }</pre>
   *
   * @param parameter what to vary, such as {@code USERS} or {@code LOAD}
   * @param values in the parameter's unit
   * @throws IllegalArgumentException if the model has no such parameter, or a value can never be
   *     right
   */
  public Sweep<M> vary(Parameter parameter, double... values) {
    return new Sweep<>(grid.times(Axis.of(parameter, values)), added);
  }

  /**
   * Every point so far, at each of these strategies of a star.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 8, 12).vary(STRATEGY, SEQUENTIAL, PARALLEL)
   * }</pre>
   *
   * @param parameter {@code STRATEGY}
   * @param values among {@code SEQUENTIAL}, {@code PARALLEL}, {@code BEST_BATCH} and {@code
   *     ADAPTIVE}
   * @throws IllegalArgumentException unless the model is a star
   */
  public Sweep<M> vary(Parameter parameter, Strategy... values) {
    return new Sweep<>(grid.times(Axis.<M, Strategy>of(parameter, values, Model::with)), added);
  }

  /**
   * With each point at each of these orders of service.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).vary(LOAD, 0.5, 0.9).vary(ORDER, FIFO, SHORTEST_FIRST)
   * }</pre>
   *
   * @param parameter {@code ORDER}
   * @param values such as {@code FIFO}, {@code PRIORITY} or {@code PROCESSOR_SHARING}
   * @throws IllegalArgumentException for an order that the model cannot have
   */
  public Sweep<M> vary(Parameter parameter, Order... values) {
    return new Sweep<>(grid.times(Axis.<M, Order>of(parameter, values, Model::with)), added);
  }

  /**
   * Every point so far, at each of these values of anything else.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 8, 12).vary("control_us", List.of(0, 50), (star, time) -> star.controlTime(time))
   * }</pre>
   *
   * @param name the column that shows the values
   * @param values of any type
   * @param change gives the model with a value applied
   * @throws IllegalArgumentException for a blank name or no values
   */
  public <T> Sweep<M> vary(String name, List<T> values, BiFunction<M, ? super T, M> change) {
    return new Sweep<>(grid.times(Axis.of(Tables.checkName(name), values, change)), added);
  }

  /**
   * Every point so far, at each of these whole numbers, for any setting.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).vary("senders", range(12, 16), Star::packetSwitched)
   * }</pre>
   *
   * @param name the column that shows the values
   * @param values such as those of a {@code range}
   * @param change gives the model with a value applied
   * @throws IllegalArgumentException for a blank name or no values
   */
  public Sweep<M> vary(String name, int[] values, BiFunction<M, Integer, M> change) {
    return vary(name, Arrays.stream(Require.present("values", values)).boxed().toList(), change);
  }

  /**
   * Every point so far, at each of these numbers, for any setting.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).vary("control_us", range(0.0, 50, 12.5), Star::controlTime)
   * }</pre>
   *
   * @param name the column that shows the values
   * @param values such as those of a {@code range}
   * @param change gives the model with a value applied
   * @throws IllegalArgumentException for a blank name or no values
   */
  public Sweep<M> vary(String name, double[] values, BiFunction<M, Double, M> change) {
    return vary(name, Arrays.stream(Require.present("values", values)).boxed().toList(), change);
  }

  /**
   * Adds a column of numbers, text or booleans. An estimate also brings the two ends of its
   * interval.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11)).column("critical_km", Star::criticalDistance)
   * }</pre>
   *
   * @param name the column's name; one that ends in _us or _km gives a chart's axis its unit
   * @param value from a point to its cell; it runs on several threads
   * @throws IllegalArgumentException for a blank name
   */
  public Sweep<M> column(String name, Function<? super M, ?> value) {
    List<Added<M>> all = new ArrayList<>(added);
    all.add(new Added<>(Tables.checkName(name), Require.present("the function of " + name, value)));
    return new Sweep<>(grid, List.copyOf(all));
  }

  /**
   * One row for each point. One that cannot be served has infinite times, and its status.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11)).metrics()
   * }</pre>
   */
  @Override
  public Table metrics() {
    return table(Model::results, Workers.defaultThreads());
  }

  /**
   * Each star sequential against parallel, whatever its own strategy: the inputs, then {@code
   * sequential_us}, {@code parallel_us}, {@code relative_difference} = (sequential − parallel)
   * parallel, {@code serves} and {@code method}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11)).compare()
   * }</pre>
   *
   * @throws IllegalArgumentException unless its points are stars or networks
   */
  public Table compare() {
    return comparison(model -> ((ServingModel<?>) model).result(), Workers.defaultThreads());
  }

  /**
   * A simulation of every star or queue, to set up and run.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).simulation().precision(0.05).run()
   * }</pre>
   */
  public SweepSimulation simulation() {
    return new SweepSimulation(this, RunPlan.DEFAULT);
  }

  /**
   * Simulates every star or queue to 1%, with the default seed.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).simulate()
   * }</pre>
   */
  public SweepResult simulate() {
    return simulation().run();
  }

  String points() {
    return grid.size() + " points: " + grid;
  }

  Table table(Function<M, Row> results, int threads) {
    return tabulate(grid, Model::inputs, results, threads);
  }

  Table comparison(Function<M, Result> results, int threads) {
    if (!(grid.bases().get(0) instanceof CircuitModel)) {
      throw new IllegalArgumentException(
          "compare() needs a sweep of stars or networks, but this one has "
              + grid.bases().get(0)
              + "; metrics() puts its points side by side");
    }
    return tabulate(
        grid.withoutStrategies(),
        model ->
            model
                .with(Strategy.SEQUENTIAL)
                .inputs()
                .without(Heading.STRATEGY)
                .without(Heading.BATCH)
                .without(Heading.LOAD),
        model ->
            Comparison.of(
                results.apply(model.with(Strategy.SEQUENTIAL)),
                results.apply(model.with(Strategy.PARALLEL)),
                Waiting.loses(((ServingModel<?>) model).settings)),
        threads);
  }

  private Table tabulate(
      Grid<M> points, Function<M, Row> inputs, Function<M, Row> results, int threads) {
    List<String> rareColumns = points.rareColumns();
    IntFunction<M> models = points.models();
    List<Row> rows =
        Workers.map(
            "Sweeping " + points.size() + " points",
            points.size(),
            threads,
            index -> {
              M model = models.apply(index);
              Row row = points.addExtras(inputs.apply(model), index, model, rareColumns);
              row.append(results.apply(model));
              for (Added<M> column : added) {
                row.append(cellsOf(column, model));
              }
              return row;
            });
    return Runs.table(points.toString(), rows);
  }

  /** The ends of an interval keep the unit last, as in {@code p99_low_us}. */
  private Row cellsOf(Added<M> column, M model) {
    Object value =
        UserCode.call(
            () -> "the column " + column.name() + " at " + model,
            () -> column.value().apply(model));
    if (!(value instanceof Estimate estimate)) {
      return new Row().put(column.name(), value);
    }
    return new Row()
        .put(column.name(), estimate.value())
        .put(column.name().replaceFirst("(_us|_km)?$", "_low$1"), estimate.low())
        .put(column.name().replaceFirst("(_us|_km)?$", "_high$1"), estimate.high());
  }

  @Override
  public String toString() {
    return "A sweep of " + points();
  }
}
