package qcs.system;

import static qcs.queueing.QueueSpec.UNLIMITED;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import qcs.queueing.product.NetworkSpec;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A network of queues as the user gave it. Names are looked up only when a result is asked for, so
 * that a route may come before its nodes.
 *
 * @param routes the share for each list of two names, from and to
 * @param population {@code UNLIMITED} if it is open
 */
public record QueuePlan(
    Map<String, NetworkSpec.Node> nodes,
    Map<List<String>, Double> routes,
    Map<String, Double> arrivals,
    int population) {
  /** With no node yet. */
  public static final QueuePlan EMPTY = new QueuePlan(Map.of(), Map.of(), Map.of(), UNLIMITED);

  /** Refuses sizes beyond our limits. */
  public QueuePlan {
    Require.count("the number of nodes", nodes.size(), 0, Limit.QUEUE_NODES);
    if (population != UNLIMITED) {
      Require.count("population of a network", population, 1, Limit.NETWORK_POPULATION);
    }
  }

  /** With a node, in the place of any of the same name. */
  public QueuePlan with(NetworkSpec.Node node) {
    if (node.servers() != UNLIMITED) {
      Require.count("servers", node.servers(), 1, Limit.STATIONS);
    }
    return new QueuePlan(plus(nodes, checked(node.name()), node), routes, arrivals, population);
  }

  /** With this share of a node's jobs going on to another. */
  public QueuePlan withRoute(String from, String to, double share) {
    List<String> ends = List.of(checked(from), checked(to));
    double part = Require.probability("the share of a route", share);
    return new QueuePlan(nodes, plus(routes, ends, part), arrivals, population);
  }

  /** With this rate of arrivals from outside at a node. */
  public QueuePlan withArrivals(String node, double rate) {
    double checked = Require.nonNegative("arrival rate", rate);
    return new QueuePlan(nodes, routes, plus(arrivals, checked(node), checked), population);
  }

  /** With so many jobs that never leave. */
  public QueuePlan withPopulation(int jobs) {
    return new QueuePlan(nodes, routes, arrivals, jobs);
  }

  /** With all arrival rates scaled to this sum. */
  public QueuePlan withRate(double total) {
    QueuePlan scaled = this;
    for (Map.Entry<String, Double> entry : arrivals.entrySet()) {
      scaled = scaled.withArrivals(entry.getKey(), entry.getValue() / rate() * total);
    }
    return scaled;
  }

  /** The rate of all arrivals from outside. */
  public double rate() {
    return arrivals.values().stream().mapToDouble(rate -> rate).sum();
  }

  /**
   * A node's place in the order given.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public int indexOf(String name) {
    int index = new ArrayList<>(nodes.keySet()).indexOf(name);
    if (index < 0) {
      throw Require.refusal("the name of a node", "one of " + nodes.keySet(), "\"" + name + "\"");
    }
    return index;
  }

  /** By number, for the formulas. It refuses a name that no node has. */
  public NetworkSpec spec() {
    double[][] shares = new double[nodes.size()][nodes.size()];
    routes.forEach((ends, share) -> shares[indexOf(ends.get(0))][indexOf(ends.get(1))] = share);
    double[] rates = new double[nodes.size()];
    arrivals.forEach((node, rate) -> rates[indexOf(node)] = rate);
    return new NetworkSpec(List.copyOf(nodes.values()), shares, rates, population);
  }

  private static String checked(String name) {
    if (Require.present("the name of a node", name).isBlank()) {
      throw Require.refusal("the name of a node", "not blank", "\"" + name + "\"");
    }
    return name;
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    return ImmutableMap.<K, V>builder().putAll(map).put(key, value).buildKeepingLast();
  }
}
