package qcs.chart.common;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import qcs.chart.common.AxisScale.Spacing;
import qcs.chart.common.Ticks.Tick;

/** Round dates and times of day along an axis whose values are seconds since 1970 or midnight. */
final class TimeTicks {
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  static final double DAY = 24 * HOUR;
  private static final double MONTH = 365.25 * DAY / 12;

  /** These steps have a fixed length. Months and years come after them. */
  private static final double[] STEPS = {
    0.001,
    0.01,
    0.1,
    0.5,
    1,
    2,
    5,
    15,
    30,
    MINUTE,
    2 * MINUTE,
    5 * MINUTE,
    15 * MINUTE,
    30 * MINUTE,
    HOUR,
    2 * HOUR,
    3 * HOUR,
    6 * HOUR,
    12 * HOUR,
    DAY,
    2 * DAY,
    7 * DAY,
    14 * DAY
  };

  /** Steps count from 5 January 1970, so that weeks start on a Monday. */
  private static final double FIRST_MONDAY = 4 * DAY;

  private TimeTicks() {}

  static List<Tick> of(AxisScale axis, double intervals) {
    double least =
        Math.max((axis.high() - axis.low()) / intervals, axis.spacing() == Spacing.DATE ? DAY : 0);
    double step = DoubleStream.of(STEPS).filter(any -> any >= least).findFirst().orElse(MONTH);
    if (step == MONTH) {
      return months(axis, least / MONTH);
    }
    DoubleStream values =
        LongStream.rangeClosed(
                (long) Math.ceil((axis.low() - FIRST_MONDAY) / step),
                (long) Math.floor((axis.high() - FIRST_MONDAY) / step))
            .mapToDouble(count -> FIRST_MONDAY + count * step);
    String clock = step < 1 ? "HH:mm:ss.SSS" : step < MINUTE ? "HH:mm:ss" : "HH:mm";
    if (axis.spacing() == Spacing.TIME_OF_DAY) {
      return labelled(axis, values.filter(time -> time >= 0 && time <= DAY), clock, "");
    }
    return step < DAY
        ? labelled(axis, values, clock, "d MMM uuuu")
        : labelled(axis, values, "d MMM", "uuuu");
  }

  /** Returns the whole of a value, for an axis that XChart labels. */
  static String inFull(Spacing spacing, double value) {
    String day = spacing == Spacing.TIME_OF_DAY ? "" : "uuuu-MM-dd ";
    return format(value, day + (spacing == Spacing.DATE && value % DAY == 0 ? "" : "HH:mm:ss"));
  }

  private static List<Tick> months(AxisScale axis, double least) {
    long step =
        least > 6
            ? 12 * Ticks.roundStep(Math.max(1, least / 12)).longValue()
            : least > 3 ? 6 : (long) Math.ceil(least);
    DoubleStream values =
        LongStream.rangeClosed(
                (long) Math.floor(axis.low() / MONTH) - 1, (long) Math.ceil(axis.high() / MONTH))
            .filter(month -> (12 * 1970 + month) % step == 0)
            .mapToDouble(month -> DAY * LocalDate.EPOCH.plusMonths(month).toEpochDay());
    return step < 12 ? labelled(axis, values, "MMM", "uuuu") : labelled(axis, values, "uuuu", "");
  }

  /** The context, such as the year, stands under the first label and wherever it changes. */
  private static List<Tick> labelled(
      AxisScale axis, DoubleStream values, String pattern, String contextPattern) {
    List<Tick> ticks = new ArrayList<>();
    String before = "";
    for (double value : values.filter(any -> !axis.cuts(any)).toArray()) {
      String context = format(value, contextPattern);
      ticks.add(
          Tick.of(value, format(value, pattern) + (context.equals(before) ? "" : "\n" + context)));
      before = context;
    }
    return ticks;
  }

  private static String format(double seconds, String pattern) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(1000 * seconds)), ZoneOffset.UTC)
        .format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
  }
}
