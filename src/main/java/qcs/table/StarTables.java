package qcs.table;

import java.util.List;
import java.util.OptionalInt;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.star.CriticalValues;
import qcs.model.star.Design;
import qcs.model.star.ResolvedStar;
import qcs.model.star.StarModel;
import qcs.model.star.StarTrace;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.network.CodedLoss;
import qcs.network.RequestKind;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.window.WindowTooLargeException;
import qcs.work.UserCode;
import tech.tablesaw.api.Table;

/** The tables of a star. */
public record StarTables(ResolvedStar star) implements ModelTables {
  /** A table of a rule goes up to so many waiting. */
  private static final int MOST_WAITING = 10;

  @Override
  public Problem problem(boolean packetByPacket) {
    return star.problem(packetByPacket);
  }

  @Override
  public boolean inMicroseconds() {
    return true;
  }

  /** An input that differs between the kinds is missing. */
  @Override
  public Row inputs() {
    StarModel model = star.model();
    return requests(
            Row.wide()
                .put(Heading.USERS, settings().get(Setting.USERS))
                .put(Heading.DISTANCE_KM, settings().get(Setting.DISTANCE))
                .put(Heading.REPEATERS, model.repeaters())
                .put(Heading.STATIONS, model.stations())
                .put(Heading.STRATEGY, strategy(settings()))
                .put(Heading.BATCH, star.fixedBatch()),
            model.kinds())
        .put(Heading.P, model.success());
  }

  /** Adds the n and the w that some kinds have in common. */
  static Row requests(Row row, List<RequestKind> kinds) {
    RequestKind first = kinds.get(0);
    boolean samePackets =
        kinds.size() == 1 || kinds.stream().allMatch(kind -> kind.packets() == first.packets());
    boolean sameWindow =
        kinds.size() == 1 || kinds.stream().allMatch(kind -> kind.window() == first.window());
    return row.put(
            Heading.PACKETS, samePackets ? OptionalInt.of(first.packets()) : OptionalInt.empty())
        .put(Heading.WINDOW, sameWindow ? Tables.size(first.window()) : Double.NaN);
  }

  static Object strategy(Settings settings) {
    Allocation strategy = settings.get(Setting.STRATEGY);
    return strategy instanceof Allocation.Named
        ? strategy
        : strategy instanceof Allocation.Fixed ? "batch" : Allocation.Named.ADAPTIVE;
  }

  /** The inputs of a star or a network that a table shows only where they vary. */
  public static Row rareInputs(Settings settings) {
    CodedLoss code = settings.get(Setting.LOSS) instanceof CodedLoss coded ? coded : null;
    return new Row()
        .put(Heading.RATE_PER_US, settings.get(Setting.RATE))
        .put(Heading.FORWARDING_TIME_US, settings.get(Setting.FORWARDING_TIME))
        .put(Heading.LIGHT_SPEED_KM_PER_US, settings.get(Setting.LIGHT_SPEED))
        .put(Heading.CONTROL_TIME_US, settings.get(Setting.CONTROL_TIME))
        .put(Heading.CODE, code == null ? "" : LossTables.name(code))
        .put(Heading.EFFICIENCY, code == null ? Double.NaN : code.efficiency())
        .putAll(QueueTables.waiting(settings, Heading.PATIENCE_US))
        .put(Heading.CAPACITY, Tables.size(settings.get(Setting.CAPACITY)))
        .put(Heading.FIBER_DB_KM, code == null ? Double.NaN : code.fiber())
        .put(Heading.HOLDING, settings.get(Setting.HOLDING))
        .put(Heading.USER_STATIONS, Tables.size(settings.get(Setting.USER_STATIONS)))
        .put(
            Heading.SENDERS,
            settings.get(Setting.SENDERS).stream()
                .mapToDouble(Tables::size)
                .findAny()
                .orElse(Double.NaN));
  }

  /** A star that is surely overloaded has its row even if its window is too large to solve. */
  @Override
  public Row results(Result result) {
    Readout row = new Readout(result, Quantity.ALL, true, new Row());
    OptionalInt criticalUsers = OptionalInt.empty();
    try {
      row.put(Heading.LOAD, Double.NaN)
          .put(Heading.SERVICE_US, Double.NaN)
          .show(Quantity.LOAD, Quantity.SERVICE);
      criticalUsers =
          star.fixedBatch().isEmpty() || star.model().usersMayBind()
              ? criticalUsers
              : CriticalValues.usersByLoad(star.model());
    } catch (WindowTooLargeException unknownService) {
      // These cells stay missing. The others are refused again unless they can do without it.
    }
    return row.show(Quantity.WAIT, Quantity.SOJOURN)
        .put(Heading.CRITICAL_USERS, criticalUsers)
        .verdict()
        .interval(Quantity.SOJOURN)
        .run()
        .showIf(star.fixedBatch().isEmpty(), Quantity.SERVERS_TAKEN)
        .losses(settings())
        .utilisation()
        .row();
  }

  @Override
  public List<Row> byKind(Result result, Target target) {
    List<RequestKind> kinds = star.model().kinds();
    return Readout.ofGroups(
        kinds.size(),
        index -> {
          Row inputs =
              requests(new Row().put(Heading.KIND, index + 1), kinds.subList(index, index + 1))
                  .put(Heading.SHARE, kinds.get(index).share());
          return new Readout(result, index, true, inputs)
              .show(Quantity.SERVICE, Quantity.WAIT, Quantity.SOJOURN)
              .verdict();
        },
        (row, index) -> row.interval(Quantity.SOJOURN).losses(settings()).quantile(target));
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    JobSystem system = problem(plan.packetByPacket()).system().get();
    StarTrace trace = StarTrace.of(star.model(), system, plan.seed(), count);
    List<Trace.Stay> stays = trace.stays();
    Table table =
        Table.create(
            Traces.caption(stays.size()) + Traces.unfinished(stays),
            Traces.requests(stays),
            Tables.ints(Heading.USER_A, stays.size(), row -> trace.users().get(row).first()),
            Tables.ints(Heading.USER_B, stays.size(), row -> trace.users().get(row).second()));
    Traces.addCircuits(
        table, stays, settings(), stay -> star.model().flight(), star.fixedBatch().orElse(1));
    if (star.model().kinds().size() > 1) {
      table.addColumns(
          Tables.ints(
              Heading.KIND,
              stays.size(),
              row -> system.kinds().get(stays.get(row).kind()).priority() + 1));
    }
    return Traces.withFates(Traces.addWaits(table, system, stays, true), system, stays);
  }

  /** The rule's answer for each number waiting and of free stations. */
  public Table rule() {
    BatchRule rule = star.rule();
    int stations = star.model().stations();
    int rows = MOST_WAITING * stations;
    return Table.create(
        "The batch size that the rule chooses",
        Tables.ints(Heading.WAITING, rows, row -> row / stations + 1),
        Tables.ints(Heading.FREE_STATIONS, rows, row -> row % stations + 1),
        Tables.ints(Heading.BATCH, rows, row -> ask(rule, row / stations + 1, row % stations + 1)));
  }

  private static int ask(BatchRule rule, int waiting, int free) {
    return UserCode.call(
        () -> "the adaptive rule at waiting = " + waiting + ", freeStations = " + free,
        () -> rule.batch(waiting, free));
  }

  /** The designs that are faster than every cheaper one. */
  public static Table tradeOff(List<Design> designs, Target goal) {
    return Tables.of(
        "Cost against the " + goal, designs.stream().map(each -> design(each, goal)).toList());
  }

  private static Row design(Design design, Target goal) {
    ResolvedStar star = ResolvedStar.of(design.star());
    Row inputs =
        new Row()
            .put(Heading.COST, StarModel.cost(design.star()))
            .put(Heading.STATIONS, star.model().stations())
            .put(Heading.REPEATERS, star.model().repeaters())
            .put(Heading.BATCH, star.batch())
            .put(Heading.P, star.model().success());
    Readout row =
        new Readout(Result.of(star.problem(false)), Quantity.ALL, true, inputs)
            .show(Quantity.LOAD, Quantity.SOJOURN);
    goal.level()
        .ifPresent(level -> row.put(Heading.LEVEL, level).show(Heading.QUANTILE_US, design.time()));
    row.put(Heading.METHOD, "").interval(Quantity.SOJOURN);
    return (goal.level().isPresent() && row.hasIntervals()
            ? row.interval(Heading.QUANTILE_US, design.time())
            : row)
        .row();
  }

  private Settings settings() {
    return star.model().settings();
  }
}
