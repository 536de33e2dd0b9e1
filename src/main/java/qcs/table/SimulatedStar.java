package qcs.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.network.StarQueue;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.Trace.Stay;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Interval;
import qcs.star.ResolvedStar;
import qcs.system.Demand;
import qcs.system.JobSystem;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A star's simulation as rows and tables. */
public record SimulatedStar(ResolvedStar star) implements Simulable {
  @Override
  public JobSystem system(RunPlan plan) {
    return star.system(plan.packetByPacket());
  }

  @Override
  public Heading time() {
    return Heading.TIME_US;
  }

  @Override
  public Row results(Outcome outcome) {
    boolean fixed = star.fixedBatch().isPresent();
    Row row =
        new Row()
            .put(Heading.LOAD, outcome.load())
            .put(Heading.SERVICE_US, outcome.all().meanService().value())
            .put(Heading.WAIT_US, outcome.all().meanWait().value())
            .put(Heading.SOJOURN_US, outcome.meanSojourn().value())
            .put(Heading.CRITICAL_USERS, fixed ? StarRows.criticalUsers(star) : OptionalInt.empty())
            .put(Heading.STATUS, outcome.status())
            .put(Heading.METHOD, method(outcome))
            .putAll(interval(outcome.meanSojourn()))
            .putAll(Runs.length(outcome));
    return (fixed ? row : row.put(Heading.MEAN_BATCH, outcome.meanServers()))
        .putAll(Runs.losses(system(RunPlan.DEFAULT), outcome.all()))
        .put(Heading.UTILISATION, outcome.utilisation());
  }

  @Override
  public List<Row> byKind(Outcome outcome) {
    return IntStream.range(0, outcome.byKind().size())
        .mapToObj(
            index -> {
              Outcome.Measures kind = outcome.byKind().get(index);
              return StarRows.kind(star.network(), index)
                  .put(Heading.SERVICE_US, kind.meanService().value())
                  .put(Heading.WAIT_US, kind.meanWait().value())
                  .put(Heading.SOJOURN_US, kind.meanSojourn().value())
                  .put(Heading.STATUS, kind.status())
                  .put(Heading.METHOD, method(outcome))
                  .putAll(interval(kind.meanSojourn()))
                  .putAll(Runs.losses(system(RunPlan.DEFAULT), kind));
            })
        .toList();
  }

  @Override
  public List<Row> byTime(Outcome outcome) {
    return byTime(star.network().demand(), outcome, method(outcome));
  }

  /** A row for each part of a demand's period. */
  public static List<Row> byTime(Demand demand, Outcome outcome, Method method) {
    if (demand.equals(Demand.STEADY)) {
      throw new IllegalArgumentException(
          "byTime() needs a star with demand(period, time -> factor), but this one has none");
    }
    // A constant or an overloaded demand is the same all through the period.
    List<Outcome.Phase> phases =
        outcome.byPhase().isEmpty()
            ? List.of(new Outcome.Phase(0, demand.period(), outcome.meanSojourn()))
            : outcome.byPhase();
    return phases.stream()
        .map(
            phase ->
                new Row()
                    .put(Heading.TIME_US, (phase.from() + phase.to()) / 2)
                    .put(Heading.DEMAND, demand.meanFactor(phase.from(), phase.to()))
                    .put(Heading.SOJOURN_US, phase.meanSojourn().value())
                    .putAll(interval(phase.meanSojourn()))
                    .put(Heading.METHOD, method))
        .toList();
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    JobSystem system = system(plan);
    List<Stay> stays = Simulator.trace(system, plan, count);
    int rows = stays.size();
    StarQueue network = star.network();
    UniformRandomProvider pairs = new Streams(plan.seed()).random();
    int[] ones = new int[rows];
    int[] others = new int[rows];
    StringColumn held = StringColumn.create(Heading.HELD_STATIONS.column());
    for (int row = 0; row < rows; row++) {
      ones[row] = pairs.nextInt(network.users());
      others[row] = (ones[row] + 1 + pairs.nextInt(network.users() - 1)) % network.users();
      held.append(ranges(stays.get(row).held(), star.fixedBatch().orElse(1)));
    }
    Table table =
        Table.create(
            Runs.traceCaption(rows),
            Tables.ints(Heading.REQUEST, rows, row -> row + 1),
            Tables.ints(Heading.USER_A, rows, row -> Math.min(ones[row], others[row]) + 1),
            Tables.ints(Heading.USER_B, rows, row -> Math.max(ones[row], others[row]) + 1),
            Runs.column(Heading.ARRIVAL_US, stays, Stay::arrival),
            Runs.column(Heading.START_US, stays, Stay::start),
            Runs.column(Heading.END_US, stays, Stay::end),
            Runs.column(Heading.BATCHES, stays, s -> batches(s, network)),
            held);
    if (network.kinds().size() > 1) {
      table.addColumns(Tables.ints(Heading.KIND, rows, row -> stays.get(row).kind() + 1));
    }
    table.addColumns(
        Runs.column(Heading.WAIT_US, stays, Stay::waited),
        Runs.column(
            Heading.SOJOURN_US, stays, s -> network.controlTime() + s.waited() + s.service()));
    return Traces.withFates(table, system, stays);
  }

  /** Missing for a request that never started. */
  private static double batches(Stay stay, StarQueue network) {
    double sending = stay.service() - network.fixedDelay();
    return Double.isNaN(stay.start()) ? Double.NaN : Math.rint(sending / network.forwardingTime());
  }

  /** That a fixed batch does not serve is known without simulating. */
  private Method method(Outcome outcome) {
    if (outcome.status() == Status.INFEASIBLE) {
      return Method.EXACT;
    }
    return outcome.requests() > 0 || star.fixedBatch().isEmpty()
        ? Method.SIMULATED
        : star.method(star.solution());
  }

  /** The ends of a mean sojourn time's interval. */
  public static Row interval(Interval sojourn) {
    return new Row()
        .put(Heading.SOJOURN_LOW_US, sojourn.low())
        .put(Heading.SOJOURN_HIGH_US, sojourn.high());
  }

  /** The servers {1, 3, 7, 7} as the stations "1-3,7", if each server is one station. */
  private static String ranges(int[] ends, int stationsEach) {
    StringJoiner text = new StringJoiner(",");
    for (int i = 0; i < ends.length; i += 2) {
      int first = (ends[i] - 1) * stationsEach + 1;
      int last = ends[i + 1] * stationsEach;
      text.add(first == last ? Integer.toString(first) : first + "-" + last);
    }
    return text.toString();
  }
}
