package qcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import qcs.model.Setting;
import qcs.model.Waiting;
import qcs.network.Allocation;
import qcs.network.CodedLoss;
import qcs.network.FixedSuccess;
import qcs.solve.Result;
import qcs.system.Quantity;
import qcs.table.Heading;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Workers;
import tech.tablesaw.api.Table;

/** Moves each input of a star one step, in the way that an engineer would try. */
final class Sensitivity {
  private static final double TENTH = 0.1;

  private static final List<Heading> SHOWN =
      List.of(
          Heading.LOAD,
          Heading.STATUS,
          Heading.METHOD,
          Heading.SOJOURN_LOW_US,
          Heading.SOJOURN_HIGH_US,
          Heading.REQUESTS,
          Heading.CONVERGED);

  private record Move(String input, double from, double to, Star star) {}

  private final List<Move> moves = new ArrayList<>();

  private Sensitivity(Star star) {
    count(Heading.USERS, star.users(), -1, 2, Limit.USERS, u -> star.users((int) u));
    count(Heading.STATIONS, star.stations(), 1, 1, Limit.STATIONS, k -> star.stations((int) k));
    count(Heading.REPEATERS, star.repeaters(), 1, 0, Limit.REPEATERS, n -> star.repeaters((int) n));
    if (star.settings.get(Setting.STRATEGY) instanceof Allocation.Fixed fixed) {
      count(Heading.BATCH, fixed.batch(), 1, 1, Limit.STATIONS, m -> star.batch((int) m));
    }
    requests(star);
    less(Heading.DISTANCE_KM, star.distance(), star::distance);
    less(Heading.RATE_PER_US, star.rate(), star::rate);
    less(Heading.FORWARDING_TIME_US, star.forwardingTime(), star::forwardingTime);
    less(Heading.CONTROL_TIME_US, star.controlTime(), star::controlTime);
    if (star.settings.get(Setting.LOSS) instanceof CodedLoss code) {
      surer(Heading.EFFICIENCY, code.efficiency(), value -> star.with(Parameter.EFFICIENCY, value));
    } else if (star.settings.get(Setting.LOSS) instanceof FixedSuccess fixed) {
      surer(Heading.P, fixed.probability(), star::success);
    }
  }

  static Table of(Star star) {
    double base = star.results().number(Heading.SOJOURN_US);
    boolean loses = Waiting.loses(star.settings);
    String lost =
        loses ? " and loses " + Numbers.rounded(star.result().get(Quantity.LOST).value(), 3) : "";
    List<Move> moves = new Sensitivity(star).moves;
    List<Row> rows =
        Workers.map(
            "Moving each input",
            moves.size(),
            Workers.defaultThreads(),
            i -> row(moves.get(i), base));
    return Runs.table(
        "One step from " + star + ", which takes " + Numbers.rounded(base, 5) + " µs" + lost,
        rows.stream()
            .sorted(
                Comparator.<Row>comparingDouble(row -> loses ? row.number(Heading.LOST) : 0)
                    .thenComparingDouble(row -> row.number(Heading.SOJOURN_US))
                    .thenComparingDouble(row -> row.number(Heading.LOAD)))
            .toList());
  }

  private static Row row(Move move, double base) {
    Result result = move.star().result();
    Row results = move.star().tables().results(result);
    double time = results.number(Heading.SOJOURN_US);
    boolean comparable = Double.isFinite(base) && move.from() > 0;
    Row row =
        new Row()
            .put(Heading.INPUT, move.input())
            .put(Heading.VALUE, move.from())
            .put(Heading.CHANGED_TO, move.to())
            .put(Heading.SOJOURN_US, time)
            .put(Heading.CHANGE, Double.isFinite(base) ? time / base - 1 : Double.NaN)
            .put(
                Heading.ELASTICITY,
                comparable
                    ? Math.log(time / base) / Math.log(move.to() / move.from()) + 0.0
                    : Double.NaN);
    SHOWN.stream()
        .filter(heading -> results.has(heading.column()))
        .forEach(heading -> row.put(heading, results.cell(heading)));
    return Waiting.loses(move.star().settings)
        ? row.put(Heading.LOST, result.get(Quantity.LOST).value())
        : row;
  }

  /** A longer memory counts only in whole batches, so it grows by at least one. */
  private void requests(Star star) {
    double lifetime = star.settings.get(Setting.LIFETIME);
    if (Double.isFinite(lifetime)) {
      add(
          "lifetime_us",
          lifetime,
          lifetime + Math.max(TENTH * lifetime, star.forwardingTime()),
          star::lifetime);
    }
    if (star.requests().size() == 1) {
      count(
          Heading.PACKETS,
          star.packets(),
          -1,
          1,
          Limit.PACKETS,
          n -> star.with(Parameter.PACKETS, n));
      if (!Double.isFinite(lifetime)) {
        count(
            Heading.WINDOW, star.window(), 1, 1, Limit.WINDOW, w -> star.with(Parameter.WINDOW, w));
      }
    }
  }

  private void count(
      Heading input, double value, int step, int least, Limit limit, DoubleFunction<Star> set) {
    if (value + step >= least && value + step <= limit.most()) {
      add(input.column(), value, value + step, set);
    }
  }

  private void less(Heading input, double value, DoubleFunction<Star> set) {
    add(input.column(), value, value * (1 - TENTH), set);
  }

  private void surer(Heading input, double chance, DoubleFunction<Star> set) {
    add(input.column(), chance, chance + TENTH * (1 - chance), set);
  }

  private void add(String input, double from, double to, DoubleFunction<Star> set) {
    if (from != to) {
      moves.add(new Move(input, from, to, set.apply(to)));
    }
  }
}
