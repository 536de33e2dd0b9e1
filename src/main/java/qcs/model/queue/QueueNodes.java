package qcs.model.queue;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import qcs.law.Deterministic;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.markov.Transitions;
import qcs.model.Ordering;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.system.Traffic;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Require;

/** A network of queues as a system, in which kind i is a visit to node i. */
public final class QueueNodes {
  private QueueNodes() {}

  /**
   * Its system. A request of a closed network is a cycle from its home node back there.
   *
   * @throws IllegalArgumentException for a name that no node has, for a network that is neither
   *     open nor closed or is both, and as {@link Traffic#of} does
   */
  public static JobSystem system(Settings settings) {
    Map<String, Setting.Node> nodes = settings.get(Setting.NODES).map();
    Require.count("the number of nodes", nodes.size(), 1, Limit.QUEUE_NODES);
    List<List<JobKind.Onward>> next =
        Stream.<List<JobKind.Onward>>generate(ArrayList::new).limit(nodes.size()).toList();
    settings
        .get(Setting.NODE_ROUTES)
        .map()
        .forEach(
            (ends, share) ->
                next.get(indexOf(settings, ends.get(0)))
                    .add(new JobKind.Onward(indexOf(settings, ends.get(1)), share)));
    double rate = rate(settings);
    double[] shares = new double[nodes.size()];
    settings
        .get(Setting.NODE_ARRIVALS)
        .map()
        .forEach((node, own) -> shares[indexOf(settings, node)] = rate > 0 ? own / rate : 0);
    boolean closed = settings.has(Setting.POPULATION);
    if (closed == rate > 0) {
      throw new IllegalArgumentException(
          "a network must be open, with arrivals(name, rate) above 0, or closed, with population(n), but this one has "
              + (closed ? "both" : "neither"));
    }
    settings.get(Setting.NODE_ORDERS).map().keySet().forEach(name -> indexOf(settings, name));
    settings.get(Setting.NODE_CAPACITIES).map().keySet().forEach(name -> indexOf(settings, name));
    // Traffic refuses a network that traps or loses jobs, and finds the home of a closed one.
    int home = Traffic.of(system(settings, next, shares)).home();
    shares[home] = closed ? 1 : shares[home];
    return system(settings, next, shares);
  }

  private static JobSystem system(
      Settings settings, List<List<JobKind.Onward>> next, double[] shares) {
    List<JobKind> kinds = new ArrayList<>();
    List<JobQueue> queues = new ArrayList<>();
    List<Integer> pools = new ArrayList<>();
    settings
        .get(Setting.NODES)
        .map()
        .forEach(
            (name, node) -> {
              int index = kinds.size();
              kinds.add(
                  new JobKind(
                      shares[index],
                      index,
                      List.of(Claim.of(index, node.service())),
                      next.get(index),
                      0,
                      index));
              queues.add(queue(settings, name, node));
              pools.add(node.servers());
            });
    Source source =
        settings.has(Setting.POPULATION)
            ? Source.closed(settings.get(Setting.POPULATION))
            : Source.poisson(rate(settings));
    return new JobSystem(source, kinds, queues, pools, 0);
  }

  private static JobQueue queue(Settings settings, String name, Setting.Node node) {
    int capacity =
        settings.get(Setting.NODE_CAPACITIES).map().getOrDefault(name, QueueSpec.UNLIMITED);
    if (capacity != QueueSpec.UNLIMITED
        && (capacity < node.servers() || settings.has(Setting.POPULATION))) {
      throw Require.refusal(
          "the capacity of \"" + name + '"',
          settings.has(Setting.POPULATION)
              ? "UNLIMITED, since a job that finds a node full is lost and a closed network loses none"
              : "at least its "
                  + WindowProblem.windowText(node.servers())
                  + " servers, as it counts them too",
          capacity);
    }
    Ordering order =
        settings.get(Setting.NODE_ORDERS).map().getOrDefault(name, Ordering.of(Order.FIFO));
    return new JobQueue(name, Waiting.discipline(order, true), capacity, false, null);
  }

  /** The rate of all arrivals from outside. */
  public static double rate(Settings settings) {
    return settings.get(Setting.NODE_ARRIVALS).map().values().stream()
        .mapToDouble(rate -> rate)
        .sum();
  }

  /**
   * A node's place in the order given.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public static int indexOf(Settings settings, String name) {
    Set<String> names = settings.get(Setting.NODES).map().keySet();
    int index = Iterables.indexOf(names, each -> each.equals(name));
    if (index < 0) {
      throw Require.refusal("the name of a node", "one of " + names, "\"" + name + "\"");
    }
    return index;
  }

  /** A Markov chain as a closed network, with a node for each state and one job. */
  public static Settings ofChain(Transitions moves) {
    Require.count("the states of a chain that is simulated", moves.states(), 1, Limit.QUEUE_NODES);
    Settings settings = Settings.DEFAULTS.with(Setting.POPULATION, 1);
    for (int from = 0; from < moves.states(); from++) {
      double rate = moves.isContinuous() ? moves.leaving(from) : 1;
      Law stay =
          moves.isContinuous() && rate > 0 ? new Exponential(1 / rate) : new Deterministic(1);
      settings = settings.with(Setting.NODES, "" + from, new Setting.Node(stay, 1));
      for (int to = 0; to < moves.states(); to++) {
        double share = rate > 0 ? moves.weight(from, to) / rate : from == to ? 1 : 0;
        settings =
            share > 0
                ? settings.with(Setting.NODE_ROUTES, List.of("" + from, "" + to), share)
                : settings;
      }
    }
    return settings;
  }
}
