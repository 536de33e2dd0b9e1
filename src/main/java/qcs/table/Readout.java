package qcs.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.simulation.Outcome;
import qcs.solve.Method;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.solve.Value;
import qcs.system.Quantity;

/** Reads some quantities of a result into a row, and keeps track of how they were obtained. */
final class Readout {
  private final Result result;
  private final int group;
  private final boolean inMicroseconds;
  private final Row row;
  private @Nullable Method method;
  private boolean withIntervals;

  Readout(Result result, int group, boolean inMicroseconds, Row row) {
    this.result = result;
    this.group = group;
    this.inMicroseconds = inMicroseconds;
    this.row = row;
    withIntervals = result.isSimulation();
  }

  /** The rows of all the groups. If any is simulated, all of them have intervals. */
  static List<Row> ofGroups(
      int count, IntFunction<Readout> start, BiFunction<Readout, Integer, Readout> finish) {
    List<Readout> rows = IntStream.range(0, count).mapToObj(start).toList();
    boolean any = rows.stream().anyMatch(each -> each.withIntervals);
    rows.forEach(each -> each.withIntervals = any);
    return IntStream.range(0, count)
        .mapToObj(index -> finish.apply(rows.get(index), index).row())
        .toList();
  }

  /** A column for each quantity. */
  Readout show(Quantity... quantities) {
    for (Quantity quantity : quantities) {
      show(Heading.of(quantity, inMicroseconds), result.get(quantity, group));
    }
    return this;
  }

  /** Likewise, if the condition holds. */
  Readout showIf(boolean condition, Quantity... quantities) {
    return condition ? show(quantities) : this;
  }

  Readout show(Heading heading, Value value) {
    row.put(heading, value.value());
    method = method == null ? value.method() : method.and(value.method());
    withIntervals |= method.isSimulated();
    return this;
  }

  /** A cell that is no quantity of the result. */
  Readout put(Heading heading, Object cell) {
    row.put(heading, cell);
    return this;
  }

  /** The status, and the place of the method, which is that of the least sure number in the row. */
  Readout verdict() {
    return put(Heading.STATUS, result.status(group)).put(Heading.METHOD, "");
  }

  /** The ends of a quantity's interval, if the row is simulated. */
  Readout interval(Quantity quantity) {
    return withIntervals
        ? interval(Heading.of(quantity, inMicroseconds), result.get(quantity, group))
        : this;
  }

  Readout interval(Heading heading, Value value) {
    return put(heading.low(), value.interval().low()).put(heading.high(), value.interval().high());
  }

  /** The share that is lost in each way that the settings allow, with its interval. */
  Readout losses(Settings settings) {
    if (settings.has(Setting.NO_QUEUE) || settings.has(Setting.CAPACITY)) {
      show(Quantity.BLOCKING).interval(Quantity.BLOCKING);
    }
    return settings.has(Setting.PATIENCE)
        ? show(Quantity.ABANDONMENT).interval(Quantity.ABANDONMENT)
        : this;
  }

  /** The quantile of the sojourn time that a target names, if any, with its interval. */
  Readout quantile(Target target) {
    if (target.level().isEmpty()) {
      return this;
    }
    Heading heading = inMicroseconds ? Heading.QUANTILE_US : Heading.QUANTILE;
    Value time = result.law(Quantity.SOJOURN, group).quantile(target.level().getAsDouble());
    return put(Heading.LEVEL, target.level().getAsDouble())
        .show(heading, time)
        .interval(heading, time);
  }

  /** How long the run was, if the row is simulated. */
  Readout run() {
    if (withIntervals) {
      Optional<Outcome> run = result.run();
      put(Heading.REQUESTS, run.map(Outcome::requests).orElse(0L))
          .put(Heading.CONVERGED, run.map(Outcome::converged).orElse(false));
    }
    return this;
  }

  /** The share of the time that the run found a server busy, if the row is simulated. */
  Readout utilisation() {
    return withIntervals
        ? put(
            Heading.UTILISATION,
            result.run().isPresent() ? result.get(Quantity.UTILISATION).value() : Double.NaN)
        : this;
  }

  boolean hasIntervals() {
    return withIntervals;
  }

  Row row() {
    return row.put(Heading.METHOD, Objects.requireNonNull(method));
  }
}
