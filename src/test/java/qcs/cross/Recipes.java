package qcs.cross;

import static qcs.Qcs.*;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import qcs.cross.Call.Named;
import qcs.discipline.Job;
import qcs.network.BatchRule;
import qcs.queueing.Order;

/** Draws a model and its settings at random. The same seed gives the same recipe. */
final class Recipes {
  private static final List<Named> KEYS =
      List.of(
          key("job -> job.service()", Job::service),
          key("job -> -job.meanService()", job -> -job.meanService()),
          key("job -> -job.kind()", job -> -job.kind()),
          key("job -> job.arrival()", Job::arrival),
          key("job -> job.random()", Job::random));

  private static final List<Named> DISPATCHERS =
      List.of(
          dispatcher(
              "(job, present) -> (int) (job.random() * present.length)",
              (job, present) -> (int) (job.random() * present.length)),
          dispatcher(
              "(job, present) -> (int) (job.number() % present.length)",
              (job, present) -> (int) (job.number() % present.length)),
          dispatcher(
              "(job, present) -> present[0] <= present[present.length - 1] ? 0 : present.length - 1",
              (job, present) -> present[0] <= present[present.length - 1] ? 0 : present.length - 1),
          dispatcher(
              "(job, present) -> job.kind() % present.length",
              (job, present) -> job.kind() % present.length));

  private static final List<Named> RULES =
      List.of(
          rule("(waiting, free) -> free", (waiting, free) -> free),
          rule("(waiting, free) -> Math.min(free, 2)", (waiting, free) -> Math.min(free, 2)),
          rule(
              "(waiting, free) -> waiting > 2 ? 1 : free",
              (waiting, free) -> waiting > 2 ? 1 : free));

  private final SplittableRandom random;
  private final List<Call> settings = new ArrayList<>();

  private Recipes(long seed) {
    random = new SplittableRandom(seed).split();
  }

  static Recipe draw(long seed) {
    Recipes draw = new Recipes(seed);
    return switch ((int) (seed % 10)) {
      case 0, 3, 6 -> draw.queue();
      case 1, 4, 7 -> draw.star();
      case 2, 8 -> draw.network();
      default -> seed % 40 == 9 ? draw.chain() : draw.queueNetwork();
    };
  }

  private Recipe queue() {
    int servers = any(1, 1, 1, 1, 2, 2, 3, 8, 8, UNLIMITED);
    double mean = any(1.0, 1.0, 0.7, 250.0);
    int population = chance(0.15) ? any(1, 3, 12) : 1;
    double rate = load() * Math.min(servers, 8) / mean / population;
    if (population > 1 || chance(0.03)) {
      set(1, "population", population);
    }
    waiting(mean, servers == UNLIMITED ? 8 : servers, Order.values());
    set(0.15, "dispatch", any(DISPATCHERS));
    set(0.05, "servers", any(1, 4));
    if (chance(0.35)) {
      double share = any(0.5, 0.5, 0.2, 0.97, 1.0);
      Call first = Call.of("jobs", round(rate * share), law(mean));
      Call second = Call.of("jobs", round(rate * (1 - share)), law(mean * any(1.0, 1.0, 0.3, 2.0)));
      return recipe("queue", servers, first, second);
    }
    return recipe("queue", round(rate), law(mean), servers);
  }

  private Recipe star() {
    circuits();
    set(0.1, "cheapestRepeaters");
    if (chance(0.2)) {
      set(1, "packetSwitched", any(1, 3, 8, 20, UNLIMITED));
    } else if (chance(0.15)) {
      settings.removeIf(call -> List.of("parallel", "batch", "bestBatch").contains(call.word()));
      set(1, "adaptive", any(RULES));
    }
    return loaded(recipe("star", any(2, 3, 4, 7), any(0.0, 2.0, 7.5, 13.0), any(0, 0, 1, 2)));
  }

  private Recipe network() {
    circuits();
    set(0.35, "routes", any(2, 3));
    set(0.15, "spacing", any(1.5, 3.0));
    set(0.15, "stations", "R1", any(1, 5));
    set(0.15, "link", "R1", "R3", any(1.0, 8.0), any(0, 1));
    set(0.05, "link", "U1", "U2", 1.0, 0);
    set(0.04, "link", "X", "Y", 1.0, 0);
    set(0.1, "request", "U1", "U3", any(1, 4), any(2, UNLIMITED));
    set(0.1, "rate", "U1", "U2", any(0.0, 2e-4));
    set(0.1, "users", new Named("List.of(\"U1\", \"U2\", \"U3\", \"R2\")", users()));
    return loaded(recipe(any("ring", "ring", "line"), any(3, 4, 5), any(0.0, 2.0), any(1.0, 4.0)));
  }

  private Recipe queueNetwork() {
    List<String> names = List.of("a", "b", "c", "d").subList(0, any(1, 2, 2, 3, 4));
    boolean closed = chance(0.35);
    for (int node = 0; node < names.size(); node++) {
      String name = names.get(node);
      int servers = any(1, 1, 2, UNLIMITED);
      set(1, "node", name, law(any(1.0, 0.5, 0.7)), servers);
      set(0.3, "order", name, chance(0.2) ? any(KEYS) : any(Order.values()));
      set(closed ? 0.01 : 0.2, "capacity", name, Math.min(servers, 2) + any(0, 1, 6));
      String next = names.get((node + 1) % names.size());
      String other = any(names);
      double onward = node + 1 < names.size() || closed ? 1 : any(0.0, 0.0, 0.4);
      double aside = other.equals(next) || chance(0.5) ? 0 : any(0.25, 0.5) * onward;
      set(
          onward > 0 ? 0.97 : 0,
          "route",
          name,
          next,
          (onward - aside) * (closed ? 1 : any(1, 1, 0.8).doubleValue()));
      set(aside > 0 ? 1 : 0, "route", name, other, aside);
    }
    if (closed) {
      set(1, "population", any(1, 2, 5, 20));
      return recipe("queueNetwork");
    }
    set(names.size() > 1 ? 0.2 : 0, "arrivals", "b", 0.05);
    Recipe shape = recipe("queueNetwork");
    double unit =
        loadOf(shape.without("capacity", "arrivals").with(Call.of("arrivals", "a", 0.01)));
    return shape.with(Call.of("arrivals", "a", round(load() * 0.01 / (unit > 0 ? unit : 0.01))));
  }

  private Recipe chain() {
    int states = any(1, 2, 3, 5);
    boolean steps = chance(0.5);
    double[][] matrix = new double[states][states];
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        matrix[from][to] = to == from || chance(0.3) ? 0 : any(0.25, 0.125, 0.0078125);
      }
      matrix[from][from] = (steps ? 1 : 0) - Arrays.stream(matrix[from]).sum();
    }
    String text = Arrays.deepToString(matrix).replace('[', '{').replace(']', '}');
    return recipe("markovChain", new Named("new double[][] " + text, matrix));
  }

  private void circuits() {
    set(1, "stations", any(1, 2, 3, 6, 6, 12));
    switch (random.nextInt(10)) {
      case 0, 1 -> set(1, "parallel");
      case 2, 3 -> set(1, "batch", any(2, 2, 3));
      case 4 -> set(0.5, "bestBatch");
      default -> {}
    }
    if (chance(0.3)) {
      Call first = Call.of("kind", any(1, 2), any(2, UNLIMITED), any(0.5, 0.9));
      set(1, "requests", first, Call.of("kind", any(3, 7), any(8, UNLIMITED), 0.5));
    } else {
      int packets = any(1, 2, 3, 7);
      set(1, "request", packets, any(UNLIMITED, packets + 1, packets + 3, 3));
    }
    if (chance(0.1)) {
      set(1, "loss", any(Call.of("fiber", 0.05), Call.of("treeCode", 3, 8, 3)));
    } else {
      set(0.55, "success", any(1.0, 1.0, 1.0, 0.9, 0.9, 0.7, 0.7, 0.5, 0.5, 0.5, 0.0));
    }
    set(0.1, "forwardingTime", any(70.0, 0.7));
    set(0.08, "lifetime", any(400.0, 900.0));
    set(0.05, "lightSpeed", 0.3);
    set(0.15, "controlTime", 40.0);
    set(0.2, "holding", any(0.0, 0.5, 2.0));
    set(0.2, "userStations", any(1, 2, 4));
    waiting(500, 2, FIFO, LIFO, RANDOM_ORDER, PRIORITY, SHORTEST_FIRST, FIRST_FIT, FIRST_FIT);
  }

  /** The settings that every model with one queue has, for services of about this length. */
  private void waiting(double service, int servers, Order... orders) {
    set(0.55, "order", chance(0.25) ? any(KEYS) : any(orders));
    set(0.2, "patience", law(service * any(0.3, 1.0, 5.0)));
    set(0.2, "capacity", servers + any(-1, 0, 1, 1, 4, 4, 30));
    set(0.1, "noQueue");
    set(0.2, "arrivalShape", law(1));
    set(0.03, "waitFormula", any(INTERPOLATED, LEE_LONGTON));
    double period = service * any(3.0, 40.0, 40.0, 1e7);
    // A slow peak above the capacity would take a run of whole periods.
    double peak = period > 1e3 * service ? 1.1 : any(1.0, 1.5, 2.0);
    String text = "t -> t < " + period / 2 + " ? " + peak + " : " + (2 - peak);
    DoubleUnaryOperator meanOfOne = time -> time < period / 2 ? peak : 2 - peak;
    set(0.15, "demand", period, new Named(text, meanOfOne));
  }

  private Recipe loaded(Recipe circuits) {
    double unit = loadOf(circuits.without("routes", "adaptive", "bestBatch", "rate"));
    return circuits.with(Call.of("rate", round(load() * 1e-4 / (unit > 0 ? unit : 1))));
  }

  /** The load of a model, or 0 if it has no finite one. The checks judge its refusals. */
  private static double loadOf(Recipe recipe) {
    try {
      double load = (double) Call.of("load").on(recipe.build());
      return Double.isFinite(load) ? load : 0;
    } catch (IllegalArgumentException refused) {
      return 0;
    }
  }

  private double load() {
    return chance(0.07)
        ? any(0.0, 0.0, 1e-9, 40.0)
        : any(0.02, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.85, 1.3, 1.3, 2.5);
  }

  private Call law(double mean) {
    return switch (random.nextInt(13)) {
      case 0, 1 -> Call.of("deterministic", mean);
      case 2 -> Call.of("erlang", 3, mean);
      case 3 -> Call.of("hyperexponential", mean, 3.0);
      case 4 -> Call.of("lognormal", mean, 1.0);
      case 5 -> Call.of("uniform", mean / 2, 1.5 * mean);
      case 6 -> Call.of("empirical", mean / 2, mean / 2, 2 * mean);
      case 7 -> Call.of("pareto", mean / 2, 10 * mean, 1.5);
      default -> Call.of("exponential", mean);
    };
  }

  private static List<String> users() {
    return List.of("U1", "U2", "U3", "R2");
  }

  private void set(double chance, String word, Object... arguments) {
    if (chance(chance)) {
      settings.add(Call.of(word, arguments));
    }
  }

  private Recipe recipe(String word, Object... arguments) {
    return new Recipe(Call.of(word, arguments), List.copyOf(settings));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  @SafeVarargs
  private <T> T any(T... values) {
    return values[random.nextInt(values.length)];
  }

  private <T> T any(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private static double round(double number) {
    return new BigDecimal(number).round(new MathContext(3)).doubleValue();
  }

  private static Named key(String text, ToDoubleFunction<Job> key) {
    return new Named(text, key);
  }

  private static Named dispatcher(String text, ToIntBiFunction<Job, int[]> rule) {
    return new Named(text, rule);
  }

  private static Named rule(String text, BatchRule rule) {
    return new Named(text, rule);
  }
}
