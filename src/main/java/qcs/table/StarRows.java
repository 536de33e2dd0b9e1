package qcs.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qcs.network.Allocation;
import qcs.network.CodedLoss;
import qcs.network.RequestKind;
import qcs.network.StarQueue;
import qcs.network.StarSpec;
import qcs.queueing.Method;
import qcs.queueing.order.KindMeans;
import qcs.search.Design;
import qcs.search.Goal;
import qcs.simulation.statistics.Interval;
import qcs.solve.Formulas;
import qcs.solve.Metric;
import qcs.solve.Solution;
import qcs.star.ResolvedStar;
import qcs.window.WindowTooLargeException;
import tech.tablesaw.api.Table;

/** A star's inputs, and its results by formula, as rows. */
public final class StarRows {
  private StarRows() {}

  /** The inputs that every table shows. One that differs between the kinds is missing. */
  public static Row inputs(ResolvedStar star) {
    StarSpec spec = star.spec();
    RequestKind first = spec.kinds().get(0);
    boolean one = spec.kinds().size() == 1;
    boolean samePackets =
        one || spec.kinds().stream().allMatch(k -> k.packets() == first.packets());
    boolean sameWindow = one || spec.kinds().stream().allMatch(k -> k.window() == first.window());
    return Row.wide()
        .put(Heading.USERS, spec.users())
        .put(Heading.DISTANCE_KM, spec.distance())
        .put(Heading.REPEATERS, spec.actualRepeaters())
        .put(Heading.STATIONS, spec.stations())
        .put(Heading.STRATEGY, strategy(spec.allocation()))
        .put(Heading.BATCH, star.fixedBatch())
        .put(Heading.PACKETS, samePackets ? OptionalInt.of(first.packets()) : OptionalInt.empty())
        .put(Heading.WINDOW, sameWindow ? WindowTables.size(first.window()) : Double.NaN)
        .put(Heading.P, star.network().success());
  }

  /** The inputs that a table shows only where they vary. */
  public static Row rareInputs(StarSpec spec) {
    return new Row()
        .put(Heading.RATE_PER_US, spec.rate())
        .put(Heading.FORWARDING_TIME_US, spec.forwardingTime())
        .put(Heading.LIGHT_SPEED_KM_PER_US, spec.lightSpeed())
        .put(Heading.CONTROL_TIME_US, spec.controlTime())
        .put(
            Heading.EFFICIENCY,
            spec.loss() instanceof CodedLoss code ? code.efficiency() : Double.NaN)
        .put(Heading.ORDER, spec.order())
        .put(
            Heading.PATIENCE_US,
            spec.patience() == null ? Double.POSITIVE_INFINITY : spec.patience().mean())
        .put(Heading.ARRIVAL_SCV, spec.arrivalShape() == null ? 1 : spec.arrivalShape().scv());
  }

  /** The results. A star that is surely overloaded has them even if its window is too large. */
  public static Row results(ResolvedStar star, Solution solution) {
    double service = Double.NaN;
    double load = Double.NaN;
    Method method = Method.EXACT;
    try {
      service = star.network().meanService(star.batch());
      load = star.network().load(service, star.batch());
      method = star.method(solution);
    } catch (WindowTooLargeException unknownService) {
      // They stay missing.
    }
    Row row =
        new Row()
            .put(Heading.LOAD, load)
            .put(Heading.SERVICE_US, service)
            .put(Heading.WAIT_US, solution.number(Metric.WAIT))
            .put(Heading.SOJOURN_US, solution.number(Metric.SOJOURN))
            .put(Heading.CRITICAL_USERS, criticalUsers(star))
            .put(Heading.STATUS, solution.status())
            .put(Heading.METHOD, method);
    if (star.spec().noQueue()) {
      row.put(Heading.BLOCKING_PROBABILITY, solution.number(Metric.BLOCKING));
    }
    if (star.spec().patience() != null) {
      row.put(Heading.ABANDON_PROBABILITY, solution.number(Metric.ABANDONMENT));
    }
    return row;
  }

  /** A row for each kind. */
  public static List<Row> byKind(ResolvedStar star, Solution solution) {
    StarQueue network = star.network();
    Formulas formulas = solution.formulas().orElseThrow();
    return IntStream.range(0, network.kinds().size())
        .mapToObj(
            index -> {
              double service =
                  network.servers(star.batch()) == 0
                      ? Double.POSITIVE_INFINITY
                      : network.service(network.kinds().get(index), star.batch()).mean();
              KindMeans means = formulas.kind(index);
              return kind(network, index)
                  .put(Heading.SERVICE_US, service)
                  .put(Heading.WAIT_US, means.meanWait())
                  .put(Heading.SOJOURN_US, network.controlTime() + means.meanSojourn())
                  .put(Heading.STATUS, means.status())
                  .put(Heading.METHOD, star.method(solution));
            })
        .toList();
  }

  /** The designs that are faster than every cheaper one. */
  public static Table tradeOff(List<Design> designs, Goal goal) {
    return Tables.of(
        "Cost against the " + goal, designs.stream().map(each -> design(each, goal)).toList());
  }

  private static Row design(Design design, Goal goal) {
    ResolvedStar star = ResolvedStar.of(design.star());
    Solution solution = star.solution();
    Row row =
        new Row()
            .put(Heading.COST, star.spec().cost())
            .put(Heading.STATIONS, star.spec().stations())
            .put(Heading.REPEATERS, star.spec().repeaters())
            .put(Heading.BATCH, star.batch())
            .put(Heading.P, star.network().success())
            .put(Heading.LOAD, star.network().load(star.batch()))
            .put(
                Heading.SOJOURN_US,
                solution.isSimulated()
                    ? solution.run().meanSojourn().value()
                    : solution.number(Metric.SOJOURN));
    goal.level()
        .ifPresent(level -> row.put(Heading.LEVEL, level).put(Heading.QUANTILE_US, design.time()));
    row.put(
        Heading.METHOD, design.method() == Method.EXACT ? star.method(solution) : design.method());
    if (design.method() == Method.SIMULATED) {
      row.putAll(SimulatedStar.interval(solution.run().meanSojourn()));
      if (goal.level().isPresent()) {
        Interval quantile = solution.run().sojournQuantile(goal.level().getAsDouble());
        row.put(Heading.QUANTILE_LOW_US, quantile.low())
            .put(Heading.QUANTILE_HIGH_US, quantile.high());
      }
    }
    return row;
  }

  /** Missing if it hangs on a window that is too large, or is beyond an int. */
  static OptionalInt criticalUsers(ResolvedStar star) {
    try {
      return ResolvedStar.criticalUsers(star.spec(), star.network());
    } catch (WindowTooLargeException unknownService) {
      return OptionalInt.empty();
    }
  }

  /** The inputs of a kind, which is numbered from 1. */
  static Row kind(StarQueue network, int index) {
    RequestKind kind = network.kinds().get(index);
    return new Row()
        .put(Heading.KIND, index + 1)
        .put(Heading.PACKETS, kind.packets())
        .put(Heading.WINDOW, WindowTables.size(kind.window()))
        .put(Heading.SHARE, kind.share());
  }

  /** A strategy as a table shows it. */
  public static Object strategy(Allocation allocation) {
    if (allocation instanceof Allocation.Named) {
      return allocation;
    }
    return allocation instanceof Allocation.Fixed ? "batch" : Allocation.Named.ADAPTIVE;
  }
}
