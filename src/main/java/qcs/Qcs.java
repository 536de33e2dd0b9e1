package qcs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.Heatmap;
import qcs.chart.Plot;
import qcs.law.Deterministic;
import qcs.law.Empirical;
import qcs.law.Erlang;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Lognormal;
import qcs.network.Attenuation;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.network.StarSpec;
import qcs.queueing.QueueSpec;
import qcs.queueing.WaitFormula;
import qcs.table.LossColumns;
import qcs.table.Measurements;
import qcs.table.QueueLength;
import qcs.table.Tabular;
import qcs.window.WindowProblem;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * The whole vocabulary, by {@code import static qcs.Qcs.*}. A star's times are in µs, its distances
 * in km and its rates per µs. Every refusal is an {@link IllegalArgumentException} that names the
 * value.
 */
public final class Qcs {
  /** A window that never forgets a packet, or a capacity that turns nobody away. */
  public static final int UNLIMITED = WindowProblem.UNLIMITED;

  /** A star's users u, to vary. */
  public static final Parameter USERS = Parameter.USERS;

  /** A star's distance L in km, to vary. */
  public static final Parameter DISTANCE = Parameter.DISTANCE;

  /** A star's repeaters N, to vary. */
  public static final Parameter REPEATERS = Parameter.REPEATERS;

  /** A star's stations k, to vary. */
  public static final Parameter STATIONS = Parameter.STATIONS;

  /** A star's strategy, to vary. */
  public static final Parameter STRATEGY = Parameter.STRATEGY;

  /** The batch size m, to vary. */
  public static final Parameter BATCH = Parameter.BATCH;

  /** The packets n of a request, to vary. */
  public static final Parameter PACKETS = Parameter.PACKETS;

  /** The window w in batches, to vary. */
  public static final Parameter WINDOW = Parameter.WINDOW;

  /** The success probability p, to vary. */
  public static final Parameter SUCCESS = Parameter.SUCCESS;

  /** A star's λ₀ per µs, or a queue's arrival rate, to vary. */
  public static final Parameter RATE = Parameter.RATE;

  /** A star's forwarding time in µs, to vary. */
  public static final Parameter FORWARDING_TIME = Parameter.FORWARDING_TIME;

  /** A queue's servers s, to vary. */
  public static final Parameter SERVERS = Parameter.SERVERS;

  /** A queue's capacity K, to vary. */
  public static final Parameter CAPACITY = Parameter.CAPACITY;

  /** A queue's load ρ, to vary through its arrival rate. */
  public static final Parameter LOAD = Parameter.LOAD;

  /** The strategy m = 1. */
  public static final Strategy SEQUENTIAL = Strategy.SEQUENTIAL;

  /** The strategy m = k. */
  public static final Strategy PARALLEL = Strategy.PARALLEL;

  /** The strategy of the best fixed m. */
  public static final Strategy BEST_BATCH = Strategy.BEST_BATCH;

  /** The strategy of a searched rule. */
  public static final Strategy ADAPTIVE = Strategy.ADAPTIVE;

  /** The wait C²·W(M/M/s) + (1 − C²)·W(M/D/s); the default. */
  public static final WaitFormula INTERPOLATED = WaitFormula.INTERPOLATED;

  /** The wait (1 + C²)/2 · W(M/M/s), as in the paper. */
  public static final WaitFormula LEE_LONGTON = WaitFormula.LEE_LONGTON;

  private Qcs() {}

  /** A star of u users, each L km and N repeaters from the central repeater. */
  public static Star star(int users, double distance, int repeaters) {
    return new Star(StarSpec.DEFAULTS).users(users).distance(distance).repeaters(repeaters);
  }

  /** A kind of request: n packets within w batches. Shares count in proportion to their sum. */
  public static RequestKind kind(int packets, int window, double share) {
    return new RequestKind(packets, window, share);
  }

  /** The paper's all-photonic repeaters: α = 277·10⁻⁶ L₀² + 29·10⁻⁶ L₀⁴ dB/km, L₀ = L/(N + 1). */
  public static LossModel allPhotonic() {
    return Attenuation.ALL_PHOTONIC;
  }

  /** Repeaters with α = a2·L₀² + a4·L₀⁴ dB/km, so that p = 10^(−α·2L/10). */
  public static LossModel allPhotonic(double a2, double a4) {
    return Attenuation.allPhotonic(a2, a4);
  }

  /** Bare fibre, typically 0.2 dB/km: p = 10^(−α·2L/10), whatever the repeaters. */
  public static LossModel fiber(double dbPerKm) {
    return Attenuation.fiber(dbPerKm);
  }

  /** Reads {@code spacing_km} and {@code attenuation_db_km} from a CSV file of at most 10 MB. */
  public static Table measurements(Path path) {
    return Measurements.read(path);
  }

  /** As {@link #measurements(Path)}. */
  public static Table measurements(String path) {
    return measurements(Require.path(path));
  }

  /** The least-squares fit of α = a2·L₀² + a4·L₀⁴ to measurements, with a2, a4 ≥ 0. */
  public static LossModel fitAllPhotonic(Table measurements) {
    return LossColumns.fit(measurements);
  }

  /**
   * The law of the batches of m packets until n, each arriving with probability p, are within w.
   */
  public static WindowLaw window(int packets, int window, double success, int batch) {
    return new WindowLaw(new WindowProblem(packets, window, success, batch));
  }

  /** A queue with Poisson arrivals at the rate λ, and s servers. */
  public static QueueModel queue(double arrivalRate, Service service, int servers) {
    Require.present("service law", service);
    return new QueueModel(new QueueSpec(arrivalRate, service.law, servers), INTERPOLATED);
  }

  /** Service without memory: C² = 1. */
  public static Service exponential(double mean) {
    return new Service(new Exponential(mean));
  }

  /** Service that always takes this time: C² = 0. */
  public static Service deterministic(double time) {
    return new Service(new Deterministic(time));
  }

  /** Service in equal exponential phases, with this mean in all: C² = 1/phases. */
  public static Service erlang(int phases, double mean) {
    return phases == 1 ? exponential(mean) : new Service(new Erlang(phases, mean));
  }

  /** Service by one of two exponentials that bring equal work, for C² ≥ 1. */
  public static Service hyperexponential(double mean, double scv) {
    return scv == 1 ? exponential(mean) : new Service(new Hyperexponential(mean, scv));
  }

  /** Service whose logarithm is normal, with this mean and C². */
  public static Service lognormal(double mean, double scv) {
    return scv == 0 ? deterministic(mean) : new Service(new Lognormal(mean, scv));
  }

  /** Service that takes one of these times, each as likely. */
  public static Service empirical(double... times) {
    return new Service(new Empirical(Require.present("service times", times)));
  }

  /** The whole numbers from first to last, both included. */
  public static int[] range(int first, int last) {
    return Ranges.of(first, last);
  }

  /** The numbers from first to last in steps; the last is included if a step lands on it. */
  public static double[] range(double first, double last, double step) {
    return Ranges.of(first, last, step);
  }

  /** A sweep over these stars, window laws or queues, for inputs that move together. */
  @SafeVarargs
  public static <M extends Model<M>> Sweep<M> sweep(M... models) {
    List<M> all = new ArrayList<>();
    for (M model : models) {
      all.add(model);
    }
    return sweep(all);
  }

  /** A sweep over a list of stars, window laws or queues. */
  public static <M extends Model<M>> Sweep<M> sweep(List<M> models) {
    return Sweep.of(Require.present("models", models));
  }

  /** The table of a function at these values. */
  public static Table tabulate(
      String xName, double[] values, String yName, DoubleUnaryOperator function) {
    List<Double> xs = Arrays.stream(Require.present("values", values)).boxed().toList();
    return Ranges.tabulate(xName, xs, yName, Require.present("function", function)::applyAsDouble);
  }

  /** The table of a function at these whole values. */
  public static Table tabulate(
      String xName, int[] values, String yName, IntToDoubleFunction function) {
    List<Integer> xs = Arrays.stream(Require.present("values", values)).boxed().toList();
    return Ranges.tabulate(xName, xs, yName, Require.present("function", function)::applyAsDouble);
  }

  /** The {@code queue_length} and the number {@code in_system} at each change in a trace. */
  public static Table queueLength(Table trace) {
    return QueueLength.of(trace);
  }

  /** A line chart of any table; name its columns with {@code x} and {@code y}. */
  public static Plot plot(Table table) {
    return Charts.plot(table);
  }

  /** A line chart of a sweep's {@code metrics()}. */
  public static Plot plot(Tabular sweep) {
    return plot(Require.present("sweep", sweep).metrics());
  }

  /** A heat map of any table; that of {@code compare()} needs no further word. */
  public static Heatmap heatmap(Table table) {
    return Charts.heatmap(table);
  }

  /** Charts that share no axes, laid out in so many columns. */
  public static Figure panels(int columns, Figure... charts) {
    return Charts.panels(columns, charts);
  }

  /** A drawing of a trace: who waited, and who held which server. */
  public static Figure timeline(Table trace) {
    return Charts.timeline(trace);
  }
}
