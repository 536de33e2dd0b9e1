package qcs.model;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import qcs.discipline.Job;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.Origin;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.network.Allocation;
import qcs.network.Attenuation;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.WaitFormula;
import qcs.system.Demand;
import qcs.system.Source;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * One input of a model, with its default and the check of its value. The defaults are the paper's.
 */
public final class Setting<T> {
  static final List<Object> DEFAULTS = new ArrayList<>();

  // How requests come and wait, on any model
  public static final Setting<Ordering> ORDER = of("order", Ordering.of(Order.FIFO));
  public static final Setting<Optional<Law>> PATIENCE = of("patience", Optional.empty());
  public static final Setting<Integer> CAPACITY =
      size("capacity (or UNLIMITED)", Limit.QUEUE_CAPACITY);
  public static final Setting<Boolean> NO_QUEUE = of("noQueue", false);
  public static final Setting<Law> ARRIVAL_SHAPE =
      new Setting<>(
          Source.poisson(0).shape(),
          law -> law instanceof Exponential ? Source.poisson(0).shape() : law);
  public static final Setting<Demand> DEMAND = of("demand", Demand.STEADY);
  public static final Setting<WaitFormula> WAIT_FORMULA = of("wait formula", WaitFormula.AUTOMATIC);
  public static final Setting<Integer> POPULATION =
      size("population (or UNLIMITED)", Limit.POPULATION);

  // A queue
  public static final Setting<Double> ARRIVAL_RATE =
      number("arrival rate", 0, Require::nonNegative);
  public static final Setting<List<Mixture.Part>> JOBS = of("kinds", List.of());
  public static final Setting<Integer> SERVERS = size("servers", Limit.STATIONS);
  public static final Setting<Optional<ToIntBiFunction<Job, int[]>>> DISPATCH =
      of("dispatch", Optional.empty());

  // A network of queues, whose routes go by the names of their two ends
  public static final Setting<Entries<String, Node>> NODES = entries();
  public static final Setting<Entries<List<String>, Double>> NODE_ROUTES = entries();
  public static final Setting<Entries<String, Double>> NODE_ARRIVALS = entries();
  public static final Setting<Entries<String, Ordering>> NODE_ORDERS = entries();
  public static final Setting<Entries<String, Integer>> NODE_CAPACITIES = entries();

  // Circuits, on a star or a network; times are in µs and distances in km
  public static final Setting<Integer> STATIONS = count("stations k", 1, Limit.STATIONS);
  public static final Setting<Allocation> STRATEGY = of("strategy", Allocation.Named.SEQUENTIAL);
  public static final Setting<List<RequestKind>> REQUESTS =
      new Setting<>(
          List.of(new RequestKind(7, QueueSpec.UNLIMITED, 1)),
          kinds -> {
            Require.count("the number of request kinds", kinds.size(), 1, Limit.REQUEST_KINDS);
            return kinds.stream().map(kind -> Require.present("kind", kind)).toList();
          });
  public static final Setting<Double> RATE = number("request rate", 1e-4, Require::nonNegative);
  public static final Setting<Double> FORWARDING_TIME =
      number("forwarding time", 100, Require::positive);
  public static final Setting<Double> LIFETIME =
      number(
          "lifetime",
          POSITIVE_INFINITY,
          (name, time) -> time == POSITIVE_INFINITY ? time : Require.positive(name, time));
  public static final Setting<Double> LIGHT_SPEED = number("light speed", 0.2, Require::positive);
  public static final Setting<Double> CONTROL_TIME =
      number("control time", 0, Require::nonNegative);
  public static final Setting<Double> HOLDING =
      number("holding, in flights,", 1, Require::nonNegative);
  public static final Setting<Integer> USER_STATIONS =
      size("stations of a user (or UNLIMITED)", Limit.STATIONS);
  public static final Setting<LossModel> LOSS = of("loss model", Attenuation.ALL_PHOTONIC);

  // A star; its number of repeaters is 0, and unused, where it takes the cheapest
  public static final Setting<Integer> USERS = count("users u", 2, Limit.USERS);
  public static final Setting<Double> DISTANCE = number("distance L", 0, Require::nonNegative);
  public static final Setting<Integer> REPEATERS = count("repeaters N", 0, Limit.REPEATERS);
  public static final Setting<Boolean> CHEAPEST_REPEATERS = of("cheapestRepeaters", false);
  public static final Setting<OptionalInt> SENDERS = of("packetSwitched", OptionalInt.empty());

  // A network; a setting for one node, link or pair beats that for all
  public static final Setting<Origin> ORIGIN = of("network", Origin.NOTHING);
  public static final Setting<Entries<Ends, Link>> LINKS = entries();
  public static final Setting<OptionalDouble> SPACING = of("spacing", OptionalDouble.empty());
  public static final Setting<Integer> ROUTES =
      count("the routes of a pair", 1, Limit.ROUTE_CHOICES);
  public static final Setting<List<String>> USER_NAMES = of("users", List.of());
  public static final Setting<Entries<String, Integer>> NODE_STATIONS = entries();
  public static final Setting<Entries<Ends, Integer>> LINK_STATIONS = entries();
  public static final Setting<Entries<Ends, Double>> PAIR_RATES = entries();
  public static final Setting<Entries<Ends, RequestKind>> PAIR_REQUESTS = entries();

  /** A node of a network of queues. */
  public record Node(Law service, int servers) {}

  final int index;
  private final UnaryOperator<T> check;

  private Setting(T usual, UnaryOperator<T> check) {
    this.check = check;
    index = DEFAULTS.size();
    DEFAULTS.add(usual);
  }

  /** The value as it is kept. One that can never be right is refused. */
  public T checked(T value) {
    return check.apply(value);
  }

  private static <T> Setting<T> of(String name, T usual) {
    return new Setting<>(usual, value -> Require.present(name, value));
  }

  private static <K, V> Setting<Entries<K, V>> entries() {
    return new Setting<>(new Entries<>(), same -> same);
  }

  private static Setting<Double> number(
      String name, double usual, ToDoubleBiFunction<String, Double> check) {
    return new Setting<>(usual, value -> check.applyAsDouble(name, value));
  }

  /** A count whose default is its least value. */
  private static Setting<Integer> count(String name, int least, Limit limit) {
    return new Setting<>(least, value -> Require.count(name, value, least, limit));
  }

  /** A count that is unlimited by default. */
  private static Setting<Integer> size(String name, Limit limit) {
    return new Setting<>(
        QueueSpec.UNLIMITED,
        value -> value == QueueSpec.UNLIMITED ? value : Require.count(name, value, 1, limit));
  }
}
