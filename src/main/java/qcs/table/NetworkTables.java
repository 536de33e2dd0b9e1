package qcs.table;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.graph.Link;
import qcs.graph.RegularShape;
import qcs.graph.Route;
import qcs.graph.Topology;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.network.Circuit;
import qcs.model.network.Equipment;
import qcs.model.network.NetworkText;
import qcs.model.network.PoolLoads;
import qcs.model.network.ResolvedNetwork;
import qcs.model.network.Translation;
import qcs.network.Allocation;
import qcs.network.RequestKind;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace;
import qcs.solve.LossFormulas;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.Claim;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The tables of a network of any shape. */
public record NetworkTables(ResolvedNetwork network) implements ModelTables {
  @Override
  public Problem problem(boolean packetByPacket) {
    return network.problem(packetByPacket);
  }

  @Override
  public boolean inMicroseconds() {
    return true;
  }

  /** An input that differs between repeaters or pairs is missing. */
  @Override
  public Row inputs() {
    Equipment equipment = network.equipment();
    Settings settings = network.settings();
    int[] stations = network.loads().repeaters().map(equipment::stations).distinct().toArray();
    OptionalInt common =
        stations.length > 1
            ? OptionalInt.empty()
            : OptionalInt.of(stations.length == 0 ? settings.get(Setting.STATIONS) : stations[0]);
    OptionalInt batch = network.loads().commonBatch();
    boolean varies =
        common.isEmpty() && settings.get(Setting.STRATEGY) == Allocation.Named.PARALLEL;
    Stream<RequestKind> own =
        settings.get(Setting.PAIR_REQUESTS).map().values().stream()
            .map(kind -> Circuits.withLifetime(settings, kind));
    Row row =
        StarTables.requests(
                new Row()
                    .put(Heading.USERS, equipment.users().size())
                    .put(Heading.NODES, equipment.topology().nodes().size())
                    .put(Heading.LINKS, equipment.topology().links().size())
                    .put(Heading.STATIONS, common)
                    .put(Heading.STRATEGY, StarTables.strategy(settings))
                    .put(
                        Heading.BATCH,
                        batch.isPresent() || varies
                            ? batch
                            : Circuits.givenBatch(equipment.settings(), common.orElse(1))),
                Stream.concat(Circuits.requests(settings).stream(), own).toList())
            .put(Heading.ORDER, QueueTables.order(settings));
    return network.loads().hasFallbacks() ? row : row.put(Heading.LOAD, network.loads().load());
  }

  /** The inputs that a table shows only where they vary. */
  public static Row rareInputs(Settings settings) {
    return StarTables.rareInputs(settings)
        .put(Heading.ROUTE_CHOICES, settings.get(Setting.ROUTES))
        .put(Heading.SPACING_KM, settings.get(Setting.SPACING).orElse(Double.NaN))
        .put(
            Heading.DISTANCE_KM,
            settings.get(Setting.ORIGIN) instanceof RegularShape shape
                ? shape.access()
                : Double.NaN);
  }

  @Override
  public Row results(Result result) {
    boolean measured = network.loads().hasFallbacks();
    PoolLoads loads =
        network.warning().isEmpty() ? new PoolLoads(network, result) : PoolLoads.of(network);
    Readout row =
        new Readout(result, Quantity.ALL, true, new Row())
            .showIf(measured, Quantity.LOAD)
            .put(Heading.BOTTLENECK, network.equipment().name(loads.bottlenecks()))
            .put(Heading.SERVICE_US, network.loads().meanService())
            .showIf(measured, Quantity.SERVICE)
            .show(Quantity.WAIT, Quantity.SOJOURN)
            .verdict()
            .interval(Quantity.SOJOURN);
    if (network.settings().get(Setting.NO_QUEUE)) {
      double fixedPoint =
          network.warning().isPresent()
              ? Double.NaN
              : LossFormulas.fixedPoint(result).applyAsDouble(Quantity.ALL);
      row.show(Quantity.BLOCKING).put(Heading.FIXED_POINT, fixedPoint);
    }
    return rerouted(row.losses(network.settings()).run()).row();
  }

  @Override
  public List<Row> byKind(Result result, Target target) {
    throw new IllegalArgumentException("byKind() needs a star or a queue; a network has byPair()");
  }

  /** Requests that can never succeed are left out. */
  @Override
  public Table trace(RunPlan plan, int count) {
    Translation translation = network.inFull(plan.packetByPacket());
    JobSystem system = translation.system();
    OptionalInt busiest =
        network
            .loads()
            .pools()
            .filter(pool -> translation.number(pool) >= 0)
            .reduce(
                (one, other) ->
                    (float) network.loads().load(other) > (float) network.loads().load(one)
                        ? other
                        : one);
    List<Trace.Stay> stays =
        Trace.of(
            system,
            plan.seed(),
            count,
            busiest.stream().map(translation::number).findFirst().orElse(-1));
    Function<Trace.Stay, Circuit> circuit = stay -> translation.circuit(stay.kind(), stay.claim());
    IdentityHashMap<Claim, List<String>> routes = new IdentityHashMap<>();
    Function<Trace.Stay, List<String>> route =
        stay ->
            routes.computeIfAbsent(
                stay.claim(),
                claim -> nodes(translation.flow(stay.kind()).pair(), circuit.apply(stay).route()));
    Table table =
        Table.create(
            Traces.caption(stays.size())
                + (busiest.isEmpty()
                    ? ""
                    : "; the stations held are those of "
                        + network.equipment().name(busiest.getAsInt())),
            Traces.requests(stays),
            Traces.text(Heading.FROM, stays, stay -> route.apply(stay).get(0)),
            Traces.text(Heading.TO, stays, stay -> Iterables.getLast(route.apply(stay))));
    Traces.addCircuits(table, stays, network.settings(), stay -> circuit.apply(stay).flight(), 1);
    Traces.addWaits(table, system, stays, true)
        .addColumns(
            Tables.ints(Heading.BATCH, stays.size(), row -> circuit.apply(stays.get(row)).batch()),
            Traces.text(Heading.ROUTE, stays, stay -> String.join(" – ", route.apply(stay))));
    return Traces.withFates(table, system, stays);
  }

  /** Adds the share that takes another route than its first, where any can. */
  Readout rerouted(Readout row) {
    return network.loads().hasFallbacks()
        ? row.show(Quantity.REROUTED).interval(Quantity.REROUTED)
        : row;
  }

  private List<String> nodes(int pair, Route route) {
    return IntStream.concat(
            IntStream.of(network.loads().row(pair).from()),
            IntStream.range(0, route.length()).map(route::node))
        .mapToObj(network.equipment().topology().nodes()::get)
        .toList();
  }

  /** A row for each link. The caption tells of any lengths that are guesses. */
  public static Table links(Topology topology) {
    List<Link> links = topology.links();
    return Table.create(
        guesses(topology) + "The links",
        StringColumn.create(Heading.FROM.column(), links.stream().map(Link::from)),
        StringColumn.create(Heading.TO.column(), links.stream().map(Link::to)),
        DoubleColumn.create(Heading.KM.column(), links.stream().mapToDouble(Link::km)),
        IntColumn.create(Heading.REPEATERS.column(), links.stream().mapToInt(Link::repeaters)),
        BooleanColumn.create(Heading.GUESSED.column(), links.stream().map(Link::guessed)));
  }

  /**
   * A row for each node that a route passes and for each link's own repeaters, the busiest first.
   */
  public Table byRepeater() {
    PoolLoads loads = PoolLoads.of(network);
    List<Row> rows = new ArrayList<>();
    for (int pool : loads.busiestFirst()) {
      Row row =
          repeaters(List.of(pool))
              .put(Heading.ARRIVALS_PER_US, network.loads().rate(pool))
              .put(Heading.LOAD, loads.of(pool).value())
              .put(Heading.METHOD, loads.method());
      rows.add(
          network.loads().hasFallbacks()
              ? row.without(Heading.ARRIVALS_PER_US)
                  .put(Heading.LOAD_LOW, loads.of(pool).low())
                  .put(Heading.LOAD_HIGH, loads.of(pool).high())
              : row);
    }
    return Tables.of(caption(), rows);
  }

  /** The start of a row for some pools that are alike. */
  Row repeaters(List<Integer> pools) {
    Equipment equipment = network.equipment();
    return new Row()
        .put(Heading.REPEATER, equipment.name(pools.stream().mapToInt(pool -> pool)))
        .put(Heading.REPEATERS, pools.stream().mapToInt(equipment::repeaters).sum())
        .put(Heading.STATIONS, equipment.stations(pools.get(0)));
  }

  /** The calls that make the network, after what a reader of its numbers must know. */
  public String caption() {
    return network.warning().map(warning -> warning + ". ").orElse("")
        + guesses(network.equipment().topology())
        + NetworkText.of(network.settings());
  }

  private static String guesses(Topology topology) {
    return topology.guesses() == 0
        ? ""
        : "The lengths of "
            + topology.guesses()
            + " of "
            + topology.links().size()
            + " links are guesses, as some nodes have no position. ";
  }
}
