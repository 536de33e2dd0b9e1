package qcs.table;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import qcs.system.Quantity;

/** Our table columns: the name of each, and its title on an axis. */
public enum Heading {
  // A star's inputs
  USERS("users", "Users u"),
  DISTANCE_KM("distance_km", "Distance L (km)"),
  REPEATERS("repeaters", "Repeaters N"),
  STATIONS("stations", "Stations k"),
  STRATEGY("strategy", "Strategy"),
  BATCH("batch", "Batch size m"),
  PACKETS("packets", "Packets n"),
  WINDOW("window", "Window w (batches)"),
  P("p", "Success probability p"),
  RATE_PER_US("rate_per_us", "Request rate λ₀ (1/µs)"),
  FORWARDING_TIME_US("forwarding_time_us", "Forwarding time (µs)"),
  LIGHT_SPEED_KM_PER_US("light_speed_km_per_us", "Speed of light (km/µs)"),
  CONTROL_TIME_US("control_time_us", "Control time (µs)"),
  KIND("kind", "Kind of request"),
  SHARE("share", "Share of requests"),
  ORDER("order", "Order of service"),
  POPULATION("population", "Population"),
  PATIENCE("patience", "Mean patience"),
  PATIENCE_US("patience_us", "Mean patience (µs)"),
  ARRIVAL_SCV("arrival_scv", "Variability of the gaps C²"),
  HOLDING("holding", "Flights for which stations are held"),
  USER_STATIONS("user_stations", "Stations of a user"),
  SENDERS("senders", "Requests that may send packets at once"),
  ROUTE_CHOICES("route_choices", "Routes that a request tries"),

  // Results
  LOAD("load", "Load ρ"),
  SERVICE_US("service_us", "Mean service time (µs)"),
  WAIT_US("wait_us", "Mean wait (µs)"),
  SOJOURN_US("sojourn_us", "Mean sojourn time (µs)"),
  MEAN_BATCH("mean_batch", "Mean batch size m"),
  CRITICAL_USERS("critical_users", "Critical users"),
  CRITICAL_KM("critical_km", "Critical distance (km)"),
  COST("cost", "Cost (forwarding stations)"),
  INPUT("input", "Input"),
  VALUE("value", "Value"),
  CHANGED_TO("changed_to", "Changed to"),
  CHANGE("change", "Change in the mean sojourn time"),
  ELASTICITY("elasticity", "Elasticity"),
  LEVEL("level", "Quantile level"),
  QUANTILE_US("quantile_us", "Sojourn time quantile (µs)"),
  STATUS("status", "Status"),
  METHOD("method", "Method"),

  // What a simulation adds
  SOJOURN_LOW_US("sojourn_low_us", "Mean sojourn time, low end (µs)"),
  SOJOURN_HIGH_US("sojourn_high_us", "Mean sojourn time, high end (µs)"),
  QUANTILE_LOW_US("quantile_low_us", "Sojourn time quantile, low end (µs)"),
  QUANTILE_HIGH_US("quantile_high_us", "Sojourn time quantile, high end (µs)"),
  REQUESTS("requests", "Requests simulated"),
  CONVERGED("converged", "Converged"),
  UTILISATION("utilisation", "Measured utilisation"),
  IN_SYSTEM_LOW("in_system_low", "Requests in the system, low end"),
  IN_SYSTEM_HIGH("in_system_high", "Requests in the system, high end"),
  ABANDON_LOW("abandon_low", "Probability of abandoning, low end"),
  ABANDON_HIGH("abandon_high", "Probability of abandoning, high end"),

  // Sequential against parallel
  SEQUENTIAL_US("sequential_us", "Sequential sojourn time (µs)"),
  PARALLEL_US("parallel_us", "Parallel sojourn time (µs)"),
  RELATIVE_DIFFERENCE("relative_difference", "(sequential − parallel) / parallel"),
  SEQUENTIAL_LOW_US("sequential_low_us", "Sequential sojourn time, low end (µs)"),
  SEQUENTIAL_HIGH_US("sequential_high_us", "Sequential sojourn time, high end (µs)"),
  PARALLEL_LOW_US("parallel_low_us", "Parallel sojourn time, low end (µs)"),
  PARALLEL_HIGH_US("parallel_high_us", "Parallel sojourn time, high end (µs)"),
  DIFFERENCE_LOW("difference_low", "Relative difference, low end"),
  DIFFERENCE_HIGH("difference_high", "Relative difference, high end"),
  SERVES("serves", "Strategies that serve"),
  SEQUENTIAL_LOST("sequential_lost", "Share lost, sequential"),
  PARALLEL_LOST("parallel_lost", "Share lost, parallel"),
  DIFFERENCE_OF("difference_of", "What the difference is of"),

  // The law of B, and other distributions
  MEAN("mean", "Mean of B (batches)"),
  VARIANCE("variance", "Variance of B (batches²)"),
  SCV("scv", "Squared coefficient of variation C²"),
  STANDARD_ERROR("standard_error", "Standard error"),
  BATCHES("batches", "Batches B"),
  TIME_US("time_us", "Time (µs)"),
  PROBABILITY("probability", "Probability"),
  DENSITY("density", "Probability density"),
  CUMULATIVE("cumulative", "Cumulative probability"),
  SURVIVAL("survival", "Probability of exceeding"),

  // A general queue, whose times have the user's unit
  QUEUE("queue", "Queue"),
  ARRIVAL_RATE("arrival_rate", "Arrival rate λ"),
  SERVERS("servers", "Servers s"),
  CAPACITY("capacity", "Capacity K"),
  SERVICE("service", "Mean service time"),
  SERVICE_SCV("service_scv", "Service time variability C²"),
  WAIT("wait", "Mean wait"),
  SOJOURN("sojourn", "Mean sojourn time"),
  SOJOURN_LOW("sojourn_low", "Mean sojourn time, low end"),
  SOJOURN_HIGH("sojourn_high", "Mean sojourn time, high end"),
  WAIT_PROBABILITY("wait_probability", "Probability of waiting"),
  BLOCKING_PROBABILITY("blocking_probability", "Probability of blocking"),
  QUEUE_LENGTH("queue_length", "Requests waiting"),
  IN_SYSTEM("in_system", "Requests in the system"),
  THROUGHPUT("throughput", "Throughput"),
  ABANDON_PROBABILITY("abandon_probability", "Probability of abandoning"),
  LOST("lost", "Share that is lost"),
  LOST_LOW("lost_low", "Share that is lost, low end"),
  LOST_HIGH("lost_high", "Share that is lost, high end"),
  TIME("time", "Time"),
  QUANTILE("quantile", "Sojourn time quantile"),
  QUANTILE_LOW("quantile_low", "Sojourn time quantile, low end"),
  QUANTILE_HIGH("quantile_high", "Sojourn time quantile, high end"),
  CYCLE_FROM("cycle_from", "Node from which a cycle is counted"),
  VISITS("visits", "Visits for each job"),

  // A trace; a general queue's has no unit in its times
  REQUEST("request", "Request"),
  USER_A("user_a", "First user"),
  USER_B("user_b", "Second user"),
  ARRIVAL_US("arrival_us", "Arrival (µs)"),
  START_US("start_us", "Start (µs)"),
  END_US("end_us", "End (µs)"),
  HELD_STATIONS("held_stations", "Stations held"),
  ARRIVAL("arrival", "Arrival"),
  START("start", "Start"),
  END("end", "End"),
  SERVER("server", "Server"),
  NODE("node", "Node"),
  FATE("fate", "Fate"),
  STRETCHES("stretches", "Stretches of service"),

  // A Markov chain
  STATE("state", "State"),
  STAY("stay", "Mean stay"),
  RETURN_TIME("return_time", "Mean return time"),
  CLASS("class", "Class"),

  // An adaptive rule, and demand that changes
  DEMAND("demand", "Demand factor"),
  WAITING("waiting", "Requests waiting"),
  FREE_STATIONS("free_stations", "Free stations"),

  // A network of any shape
  NODES("nodes", "Nodes"),
  LINKS("links", "Links"),
  FROM("from", "From"),
  TO("to", "To"),
  KM("km", "Length (km)"),
  GUESSED("guessed", "Length is a guess"),
  ROUTES("routes", "Routes that tie"),
  ROUTE("route", "Route"),
  REROUTED("rerouted", "Share that takes another route than the first"),
  REROUTED_LOW("rerouted_low", "Share that is rerouted, low end"),
  REROUTED_HIGH("rerouted_high", "Share that is rerouted, high end"),
  LOAD_LOW("load_low", "Load ρ, low end"),
  LOAD_HIGH("load_high", "Load ρ, high end"),
  ARRIVALS_PER_US("arrivals_per_us", "Requests that pass (1/µs)"),
  BLOCKING_LOW("blocking_low", "Probability of blocking, low end"),
  BLOCKING_HIGH("blocking_high", "Probability of blocking, high end"),
  BUDGET("budget", "Budget (forwarding stations)"),
  EVEN_US("even_us", "Mean sojourn time, even spread (µs)"),
  EVEN_BLOCKING("even_blocking", "Probability of blocking, even spread"),
  EVEN_LOST("even_lost", "Share that is lost, even spread"),
  EVEN_STATIONS("even_stations", "Stations k, even spread"),
  EVEN_LOAD("even_load", "Load ρ, even spread"),
  GAIN("gain", "Relative gain"),
  GAIN_LOW("gain_low", "Relative gain, low end"),
  GAIN_HIGH("gain_high", "Relative gain, high end"),
  REPEATER("repeater", "Repeater"),
  BOTTLENECK("bottleneck", "Busiest repeater"),
  FIXED_POINT("fixed_point", "Blocking by Erlang's fixed point"),

  // Measured loss
  SPACING_KM("spacing_km", "Repeater spacing L₀ (km)"),
  CODE("code", "Code"),
  PHOTONS("photons", "Photons for each packet"),
  EFFICIENCY("efficiency", "Efficiency η"),
  FIBER_DB_KM("fiber_db_km", "Attenuation of the fibre (dB/km)"),
  ATTENUATION_LOW_DB_KM("attenuation_low_db_km", "Effective attenuation, low end (dB/km)"),
  ATTENUATION_HIGH_DB_KM("attenuation_high_db_km", "Effective attenuation, high end (dB/km)"),
  ATTENUATION_DB_KM("attenuation_db_km", "Effective attenuation (dB/km)");

  private static final Map<String, String> TITLES =
      Arrays.stream(values()).collect(Collectors.toMap(Heading::column, heading -> heading.title));
  private static final Map<String, String> UNIT_SUFFIXES = Map.of("_us", " (µs)", "_km", " (km)");

  private final String column;
  private final String title;

  Heading(String column, String title) {
    this.column = column;
    this.title = title;
  }

  /** The column's name in a table. */
  public String column() {
    return column;
  }

  /** The column of a quantity, in a table whose times are in µs or in the user's unit. */
  static Heading of(Quantity quantity, boolean inMicroseconds) {
    return switch (quantity) {
      case WAIT, SERVICE, SOJOURN -> valueOf(quantity.name() + (inMicroseconds ? "_US" : ""));
      case BLOCKING -> BLOCKING_PROBABILITY;
      case ABANDONMENT -> ABANDON_PROBABILITY;
      case SERVERS_TAKEN -> MEAN_BATCH;
      default -> valueOf(quantity.name());
    };
  }

  /** The column for the low end of its interval. */
  Heading low() {
    return end("_LOW");
  }

  /** The column for the high end. */
  Heading high() {
    return end("_HIGH");
  }

  private Heading end(String side) {
    String stem = name().replace("_PROBABILITY", "");
    return valueOf(stem.endsWith("_US") ? stem.replace("_US", side + "_US") : stem + side);
  }

  /** The axis title of any column. A user's own stays as typed, but for a unit as its suffix. */
  public static String titleOf(String column) {
    for (Map.Entry<String, String> unit : UNIT_SUFFIXES.entrySet()) {
      if (column.endsWith(unit.getKey()) && !TITLES.containsKey(column)) {
        return column.substring(0, column.length() - unit.getKey().length()) + unit.getValue();
      }
    }
    return TITLES.getOrDefault(column, column);
  }
}
