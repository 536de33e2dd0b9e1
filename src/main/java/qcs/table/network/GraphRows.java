package qcs.table.network;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.circuit.Equipment;
import qcs.circuit.GraphSpec;
import qcs.circuit.GraphText;
import qcs.circuit.Loads;
import qcs.circuit.PairResults;
import qcs.circuit.ResolvedNetwork;
import qcs.graph.Link;
import qcs.graph.RegularShape;
import qcs.graph.Topology;
import qcs.network.Allocation;
import qcs.network.RequestKind;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.solve.Metric;
import qcs.solve.Solution;
import qcs.table.Heading;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.SimulatedStar;
import qcs.table.StarRows;
import qcs.table.Tables;
import qcs.table.WindowTables;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A network's inputs and results as a row, and its links and repeaters as tables. */
public final class GraphRows {
  private GraphRows() {}

  /** The inputs that every table shows. One that differs between repeaters or pairs is missing. */
  public static Row inputs(ResolvedNetwork network) {
    Equipment equipment = network.equipment();
    GraphSpec spec = network.spec();
    int[] stations = network.loads().pools().map(equipment::stations).toArray();
    OptionalInt window = common(spec, RequestKind::window);
    OptionalInt batch = network.loads().commonBatch();
    return new Row()
        .put(Heading.USERS, equipment.users().size())
        .put(Heading.NODES, equipment.topology().nodes().size())
        .put(Heading.LINKS, equipment.topology().links().size())
        .put(Heading.STATIONS, stations.length == 0 ? spec.shared().stations() : only(stations))
        .put(Heading.STRATEGY, StarRows.strategy(spec.shared().allocation()))
        .put(Heading.BATCH, batch.isPresent() ? batch : givenBatch(equipment))
        .put(Heading.PACKETS, common(spec, RequestKind::packets))
        .put(Heading.WINDOW, window.isEmpty() ? Double.NaN : WindowTables.size(window.getAsInt()))
        .put(Heading.ORDER, spec.shared().order())
        .put(Heading.LOAD, network.loads().load());
  }

  /** The inputs that a table shows only where they vary. */
  public static Row rareInputs(GraphSpec spec) {
    return StarRows.rareInputs(spec.shared())
        .put(Heading.SPACING_KM, spec.spacing().orElse(Double.NaN))
        .put(
            Heading.DISTANCE_KM,
            spec.origin() instanceof RegularShape shape ? shape.access() : Double.NaN);
  }

  /** The results, each by the best method there is. */
  public static Row results(ResolvedNetwork network) {
    Solution solution = network.solution();
    if (solution.isSimulated()) {
      return results(network, solution.run());
    }
    Row row =
        results(
            network,
            solution.number(Metric.WAIT),
            solution.number(Metric.SOJOURN),
            solution.status(),
            network.method(solution));
    return network.spec().shared().noQueue()
        ? row.putAll(blocking(network, solution.number(Metric.BLOCKING)))
        : row;
  }

  /** The results of a run, with its intervals and its length. */
  static Row results(ResolvedNetwork network, Outcome run) {
    Outcome.Measures all = run.all();
    boolean evident = !network.isFeasible() || network.exceedsARepeater();
    Row row =
        results(
                network,
                all.meanWait().value(),
                all.meanSojourn().value(),
                run.status(),
                evident ? network.method() : Method.SIMULATED)
            .putAll(SimulatedStar.interval(all.meanSojourn()));
    if (network.spec().shared().noQueue()) {
      row.putAll(blocking(network, all.blockingProbability().value()))
          .put(Heading.BLOCKING_LOW, all.blockingProbability().low())
          .put(Heading.BLOCKING_HIGH, all.blockingProbability().high());
    }
    return row.putAll(Runs.length(run));
  }

  private static Row results(
      ResolvedNetwork network, double wait, double sojourn, Status status, Method method) {
    OptionalInt bottleneck = network.loads().bottleneck();
    return new Row()
        .put(
            Heading.BOTTLENECK,
            bottleneck.isEmpty() ? "" : network.equipment().name(bottleneck.getAsInt()))
        .put(Heading.SERVICE_US, network.loads().meanService())
        .put(Heading.WAIT_US, wait)
        .put(Heading.SOJOURN_US, sojourn)
        .put(Heading.STATUS, status)
        .put(Heading.METHOD, method);
  }

  private static Row blocking(ResolvedNetwork network, double blocking) {
    IntToDoubleFunction lost = PairResults.fixedPoint(network);
    return new Row()
        .put(Heading.BLOCKING_PROBABILITY, blocking)
        .put(
            Heading.FIXED_POINT,
            network.isFeasible() ? network.loads().overRequests(lost) : Double.NaN);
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
  public static Table byRepeater(ResolvedNetwork network) {
    Loads loads = network.loads();
    List<Row> rows =
        busiestFirst(loads).stream()
            .map(
                pool ->
                    repeater(network, pool)
                        .put(Heading.ARRIVALS_PER_US, loads.rate(pool))
                        .put(Heading.LOAD, loads.load(pool))
                        .put(Heading.METHOD, network.method()))
            .toList();
    return Tables.of(caption(network), rows);
  }

  /** Loads that differ only by rounding keep the order of their pools. */
  static List<Integer> busiestFirst(Loads loads) {
    return loads
        .pools()
        .boxed()
        .sorted(Comparator.comparingDouble(pool -> -(float) loads.load(pool)))
        .toList();
  }

  static Row repeater(ResolvedNetwork network, int pool) {
    return new Row()
        .put(Heading.REPEATER, network.equipment().name(pool))
        .put(Heading.REPEATERS, network.equipment().repeaters(pool))
        .put(Heading.STATIONS, network.equipment().stations(pool));
  }

  /** The calls that make a network, after what a reader of its numbers must know. */
  public static String caption(ResolvedNetwork network) {
    return network.warning().map(warning -> warning + ". ").orElse("")
        + guesses(network.equipment().topology())
        + GraphText.of(network.spec());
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

  private static OptionalInt givenBatch(Equipment equipment) {
    GraphSpec spec = equipment.spec();
    boolean varies =
        spec.shared().allocation() == Allocation.Named.PARALLEL
            && !(spec.nodeStations().isEmpty() && spec.linkStations().isEmpty());
    return varies ? OptionalInt.empty() : spec.shared().givenBatch();
  }

  private static OptionalInt common(GraphSpec spec, ToIntFunction<RequestKind> input) {
    return only(
        Stream.concat(spec.shared().kinds().stream(), spec.pairRequests().values().stream())
            .mapToInt(input)
            .toArray());
  }

  private static OptionalInt only(int[] values) {
    return IntStream.of(values).distinct().count() == 1
        ? OptionalInt.of(values[0])
        : OptionalInt.empty();
  }
}
