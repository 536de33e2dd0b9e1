package qcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** Sweeps, and what they vary. */
public abstract sealed class SweepWords extends QueueWords permits ChainWords {
  /**
   * A star's users u, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))
   * }</pre>
   */
  public static final Parameter USERS = Parameter.USERS;

  /**
   * A star's distance L in km, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(DISTANCE, 2.5, 5, 7.5)
   * }</pre>
   */
  public static final Parameter DISTANCE = Parameter.DISTANCE;

  /**
   * A star's repeaters N, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(REPEATERS, 0, 1, 2)
   * }</pre>
   */
  public static final Parameter REPEATERS = Parameter.REPEATERS;

  /**
   * A star's stations k, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, range(10, 14))
   * }</pre>
   */
  public static final Parameter STATIONS = Parameter.STATIONS;

  /**
   * A star's strategy, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STRATEGY, SEQUENTIAL, PARALLEL)
   * }</pre>
   */
  public static final Parameter STRATEGY = Parameter.STRATEGY;

  /**
   * The batch size m, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(BATCH, 1, 2, 4)
   * }</pre>
   */
  public static final Parameter BATCH = Parameter.BATCH;

  /**
   * The packets n of a request, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(PACKETS, range(1, 7))
   * }</pre>
   */
  public static final Parameter PACKETS = Parameter.PACKETS;

  /**
   * The window w in batches, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(WINDOW, 8, 10, UNLIMITED)
   * }</pre>
   */
  public static final Parameter WINDOW = Parameter.WINDOW;

  /**
   * The success probability p, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(SUCCESS, 0.8, 0.9, 1.0)
   * }</pre>
   */
  public static final Parameter SUCCESS = Parameter.SUCCESS;

  /**
   * A star's λ₀ per µs, or a queue's arrival rate, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(RATE, 5e-5, 1e-4)
   * }</pre>
   */
  public static final Parameter RATE = Parameter.RATE;

  /**
   * A star's forwarding time in µs, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(FORWARDING_TIME, 50, 100)
   * }</pre>
   */
  public static final Parameter FORWARDING_TIME = Parameter.FORWARDING_TIME;

  /**
   * The flights for which stations are held, to vary.
   *
   * <pre>{@code
   * star(4, 30.1, 5).stations(12).request(7, 8).vary(HOLDING, 0, 1, 2)
   * }</pre>
   */
  public static final Parameter HOLDING = Parameter.HOLDING;

  /**
   * A queue's servers s, to vary.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).vary(SERVERS, 3, 4, 5)
   * }</pre>
   */
  public static final Parameter SERVERS = Parameter.SERVERS;

  /**
   * The capacity K of a queue, a star or a network, to vary.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).vary(CAPACITY, 3, 10, UNLIMITED)
   * }</pre>
   */
  public static final Parameter CAPACITY = Parameter.CAPACITY;

  /**
   * A queue's load ρ, to vary through its arrival rate.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).vary(LOAD, range(0.1, 0.9, 0.1))
   * }</pre>
   */
  public static final Parameter LOAD = Parameter.LOAD;

  /**
   * The order of service, to vary.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).vary(ORDER, FIFO, SHORTEST_FIRST)
   * }</pre>
   */
  public static final Parameter ORDER = Parameter.ORDER;

  /**
   * The sources of a queue, or the jobs in a closed network of queues, to vary.
   *
   * <pre>{@code
   * queue(0.1, exponential(1), 2).vary(POPULATION, range(1, 30))
   * }</pre>
   */
  public static final Parameter POPULATION = Parameter.POPULATION;

  /**
   * The efficiency η of a code, or of that of a star or a network, to vary.
   *
   * <pre>{@code
   * star(10, 7.5, 2).stations(12).loss(treeCode(4, 14, 4)).vary(EFFICIENCY, 0.9, 0.95)
   * }</pre>
   */
  public static final Parameter EFFICIENCY = Parameter.EFFICIENCY;

  SweepWords() {}

  /**
   * The whole numbers from first to last, both included.
   *
   * <pre>{@code
   * range(2, 15)
   * }</pre>
   *
   * @param first the least value
   * @param last the greatest value, at least the first
   * @throws IllegalArgumentException if last is below first, or there are over 200,000 values
   */
  public static int[] range(int first, int last) {
    return Ranges.of(first, last);
  }

  /**
   * The numbers from first to last in steps; the last is included if a step lands on it.
   *
   * <pre>{@code
   * range(0.2, 1.0, 0.1)
   * }</pre>
   *
   * @param first the least value
   * @param last the greatest value, at least the first
   * @param step the distance between values, above 0
   * @throws IllegalArgumentException if last is below first, or there are over 200,000 values
   */
  public static double[] range(double first, double last, double step) {
    return Ranges.of(first, last, step);
  }

  /**
   * A sweep over these models, for inputs that move together.
   *
   * <pre>{@code
   * sweep(star(4, 7.5, 0), star(4, 15, 1)).metrics()
   * }</pre>
   *
   * @param models one or more, all of one kind
   * @throws IllegalArgumentException if there are none
   */
  @SafeVarargs
  public static <M extends Model<M>> Sweep<M> sweep(M... models) {
    List<M> all = new ArrayList<>();
    for (M model : models) {
      all.add(model);
    }
    return sweep(all);
  }

  /**
   * A sweep over a list of models.
   *
   * <pre>{@code
   * sweep(List.of(star(4, 7.5, 0), star(4, 15, 1))).metrics()
   * }</pre>
   *
   * @param models one or more, all of one kind
   * @throws IllegalArgumentException if there are none
   */
  public static <M extends Model<M>> Sweep<M> sweep(List<M> models) {
    return Sweep.of(Require.present("models", models));
  }

  /**
   * The table of a function at these values.
   *
   * <pre>{@code
   * tabulate("load", range(0.1, 0.9, 0.1), "wait", load -> load / (1 - load))
   * }</pre>
   *
   * @param xName the name of the first column
   * @param values where to call the function
   * @param yName the name of the second column
   * @param function gives y for each x
   * @throws IllegalArgumentException for a blank name or no values, or if the function fails
   */
  public static Table tabulate(
      String xName, double[] values, String yName, DoubleUnaryOperator function) {
    List<Double> xs = Arrays.stream(Require.present("values", values)).boxed().toList();
    return Ranges.tabulate(xName, xs, yName, Require.present("function", function)::applyAsDouble);
  }

  /**
   * The table of a function at these whole values.
   *
   * <pre>{@code
   * tabulate("users", range(2, 9), "pairs", u -> u * (u - 1) / 2)
   * }</pre>
   *
   * @param xName the name of the first column
   * @param values where to call the function
   * @param yName the name of the second column
   * @param function gives y for each x
   * @throws IllegalArgumentException for a blank name or no values, or if the function fails
   */
  public static Table tabulate(
      String xName, int[] values, String yName, IntToDoubleFunction function) {
    List<Integer> xs = Arrays.stream(Require.present("values", values)).boxed().toList();
    return Ranges.tabulate(xName, xs, yName, Require.present("function", function)::applyAsDouble);
  }
}
