package qcs;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.diagram.QueueNetworkDiagram;
import qcs.discipline.Job;
import qcs.model.CallText;
import qcs.model.Entries;
import qcs.model.Ordering;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.queue.QueueNodes;
import qcs.queueing.Order;
import qcs.solve.PlainNumbers;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Traffic;
import qcs.table.NodeTables;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * Queues between which jobs move at random, with times in the user's unit. It is exact if no job is
 * lost and each node is exponential, shares its servers or has one for every job, and is otherwise
 * simulated. A sojourn lasts from entry to exit; in a closed network, from one visit to its first
 * node to the next.
 */
public final class QueueNetwork extends ServingModel<QueueNetwork> {
  QueueNetwork(Settings settings) {
    super(settings);
  }

  /**
   * With a queue of this name, in the place of any that has the name already.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).arrivals("cpu", 8)
   * }</pre>
   *
   * @param name by which routes and results know it
   * @param service the law of the time of one visit
   * @param servers from 1 to 100,000, or {@code UNLIMITED} for a pure delay
   * @throws IllegalArgumentException for a value outside that range, or past 100 nodes
   */
  public QueueNetwork node(String name, Service service, int servers) {
    Setting.Node node =
        new Setting.Node(
            Require.present("service law", service).law, Setting.SERVERS.checked(servers));
    Settings changed = settings.with(Setting.NODES, checked(name), node);
    Require.count(
        "the number of nodes", changed.get(Setting.NODES).map().size(), 0, Limit.QUEUE_NODES);
    return with(changed);
  }

  /**
   * With this share of the jobs that one node has served going on to another. What is not routed
   * leaves.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).route("cpu", "cpu", 0.2).arrivals("cpu", 4)
   * }</pre>
   *
   * @param from the name of a node
   * @param to the name of a node, which may be the same
   * @param share from 0 to 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork route(String from, String to, double share) {
    return with(
        settings.with(
            Setting.NODE_ROUTES,
            List.of(checked(from), checked(to)),
            Require.probability("the share of a route", share)));
  }

  /**
   * With Poisson arrivals from outside at a node, which makes the network open.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).arrivals("cpu", 8)
   * }</pre>
   *
   * @param name of a node
   * @param rate in jobs per unit of time; 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork arrivals(String name, double rate) {
    return with(
        settings.with(Setting.NODE_ARRIVALS, checked(name), Setting.ARRIVAL_RATE.checked(rate)));
  }

  /**
   * With this order of service at a node; {@code FIFO} by default. A node with {@code
   * PROCESSOR_SHARING} keeps the network exact with any law.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", lognormal(0.1, 4), 1).arrivals("cpu", 8).order("cpu", PROCESSOR_SHARING)
   * }</pre>
   *
   * @param name of a node
   * @param order any that a queue can have
   */
  public QueueNetwork order(String name, Order order) {
    return with(settings.with(Setting.NODE_ORDERS, checked(name), Ordering.of(order)));
  }

  /**
   * With your own order of service at a node: the waiting job with the least key goes first.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", lognormal(0.1, 4), 1).arrivals("cpu", 8).order("cpu", job -> job.service())
   * }</pre>
   *
   * @param name of a node
   * @param key from a job to a number
   */
  public QueueNetwork order(String name, ToDoubleFunction<Job> key) {
    return with(settings.with(Setting.NODE_ORDERS, checked(name), Ordering.of(key)));
  }

  /**
   * With room for so many jobs at a node of an open network. A job that finds it full is lost.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", lognormal(0.1, 4), 1).arrivals("cpu", 8).capacity("cpu", 5)
   * }</pre>
   *
   * @param name of a node
   * @param places at least its servers, which it counts too; {@code UNLIMITED} by default
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork capacity(String name, int places) {
    return with(
        settings.with(Setting.NODE_CAPACITIES, checked(name), Setting.CAPACITY.checked(places)));
  }

  /**
   * With so many jobs that circulate for ever, which makes the network closed.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).route("cpu", "cpu", 1).population(10)
   * }</pre>
   *
   * @param jobs from 1 to 10,000; {@code UNLIMITED} by default, for an open network
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork population(int jobs) {
    if (jobs != Qcs.UNLIMITED) {
      Require.count("population of a network", jobs, 1, Limit.NETWORK_POPULATION);
    }
    return set(Setting.POPULATION, jobs);
  }

  /**
   * The visits that a node serves in each unit of time.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).throughput("disk")
   * }</pre>
   *
   * @param name of a node
   * @throws IllegalArgumentException if there is no such node
   */
  public double throughput(String name) {
    return ofNode("throughput of ", Quantity.THROUGHPUT, name);
  }

  /**
   * The mean number of jobs at a node, waiting or in service.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).meanInSystem("disk")
   * }</pre>
   *
   * @param name of a node
   * @throws IllegalArgumentException if there is no such node
   */
  public double meanInSystem(String name) {
    return ofNode("mean number at ", Quantity.IN_SYSTEM, name);
  }

  /**
   * The load ρ of its bottleneck, the node with the most work for each server.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).load()
   * }</pre>
   */
  public double load() {
    return numbers().get(Quantity.LOAD);
  }

  /**
   * One row for each node, with its visits, load, times for a visit, and whether it is the
   * bottleneck.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).byNode()
   * }</pre>
   */
  public Table byNode() {
    return byGroup(result(), Target.MEAN);
  }

  /**
   * A drawing of its nodes with their loads, its routes and its bottleneck.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).draw()
   * }</pre>
   */
  public Figure draw() {
    NodeTables tables = tables();
    JobSystem system = tables.system();
    Result result = result();
    List<QueueNetworkDiagram.ServiceCentre> nodes =
        IntStream.range(0, system.queues().size())
            .mapToObj(
                node ->
                    new QueueNetworkDiagram.ServiceCentre(
                        system.queues().get(node).name(),
                        system.pools().get(node),
                        result.get(Quantity.LOAD, node).value(),
                        system.source().isOpen()
                            ? system.rate() * system.kinds().get(node).share()
                            : 0))
            .toList();
    return Charts.diagram(
        "Drawing of " + this,
        QueueNetworkDiagram.of(
            nodes, tables.traffic().routes(), Ints.asList(tables.traffic().bottlenecks())));
  }

  private double ofNode(String what, Quantity quantity, String name) {
    PlainNumbers numbers = numbers();
    return numbers.noted(
        what + name, numbers.result().get(quantity, QueueNodes.indexOf(settings, name)));
  }

  private static String checked(String name) {
    if (Require.present("the name of a node", name).isBlank()) {
      throw Require.refusal("the name of a node", "not blank", "\"" + name + "\"");
    }
    return name;
  }

  @Override
  QueueNetwork self() {
    return this;
  }

  @Override
  QueueNetwork with(Parameter parameter, double value) {
    double rate = QueueNodes.rate(settings);
    if (parameter == Parameter.POPULATION && rate == 0) {
      return population(parameter.count(value));
    }
    if (rate > 0
        && (parameter == Parameter.RATE
            || (parameter == Parameter.LOAD
                && !settings.has(Setting.NODE_CAPACITIES)
                && load() > 0))) {
      Traffic traffic = tables().traffic();
      double total =
          parameter == Parameter.RATE ? value : value / traffic.demand(traffic.bottlenecks()[0]);
      Require.positive(parameter.heading.column(), total);
      return set(
          Setting.NODE_ARRIVALS,
          new Entries<>(
              Maps.transformValues(
                  settings.get(Setting.NODE_ARRIVALS).map(), own -> own / rate * total)));
    }
    throw Require.refusal(
        "the parameter of a network of queues",
        "RATE if it is open, LOAD if it also loses no job, and POPULATION if it is closed",
        parameter);
  }

  @Override
  QueueNetwork with(Settings changed) {
    return new QueueNetwork(changed);
  }

  @Override
  String caption() {
    return settings.has(Setting.POPULATION)
        ? this + ", with a cycle counted from " + tables().home()
        : toString();
  }

  @Override
  NodeTables tables() {
    return NodeTables.of(settings);
  }

  @Override
  public String toString() {
    String drive =
        settings.has(Setting.POPULATION)
            ? "population " + settings.get(Setting.POPULATION)
            : "arrival rate " + Numbers.rounded(QueueNodes.rate(settings), 6);
    return "network of the queues "
        + settings.get(Setting.NODES).map().keySet()
        + ", "
        + drive
        + CallText.ifSet(settings, Setting.NODE_ORDERS, orders -> ", order " + orders.map())
        + CallText.ifSet(settings, Setting.NODE_CAPACITIES, places -> ", capacity " + places.map());
  }
}
