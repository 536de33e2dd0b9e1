package qcs.reading;

import static qcs.reading.MeasuredColumn.quoted;
import static qcs.reading.Timestamp.DAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.reading.CsvLines.CsvLine;
import qcs.reading.Timestamp.DateOrder;

/** A column of dates or times of day. Together they settle what one alone leaves open. */
final class Timestamps {
  private static final int HOUR = 3600;
  private static final long MARCH = LocalDate.of(Timestamp.LEAP_YEAR, 3, 1).toEpochDay();

  private final Timestamp first;
  private final DoubleStream.Builder seconds = DoubleStream.builder();
  private final List<DoubleStream.Builder> days =
      Arrays.stream(DateOrder.values()).map(order -> DoubleStream.builder()).toList();

  /** Whether each order fits the header and every date so far. */
  private final boolean[] possible = new boolean[days.size()];

  /** The first date on which two orders differ in how long it is after the first. */
  private final @Nullable CsvLine[][] doubts = new CsvLine[days.size()][days.size()];

  /** The first time of day that goes back too far to be a late entry, but not over midnight. */
  private @Nullable CsvLine stepBack;

  private double last;

  /** The heading may give the order, as in "Date (dd/mm/yyyy)". */
  Timestamps(Timestamp first, String heading) {
    this.first = first;
    last = first.seconds();
    String format = heading.toLowerCase(Locale.ROOT).replaceAll("[/.-]", "/");
    DateOrder stated =
        format.contains("yy/mm")
            ? DateOrder.YEAR_FIRST
            : format.contains("dd/mm")
                ? DateOrder.DAY_FIRST
                : format.contains("mm/dd") ? DateOrder.MONTH_FIRST : null;
    for (DateOrder order : DateOrder.values()) {
      possible[index(order)] = stated == null || stated == order;
    }
  }

  private static int index(DateOrder order) {
    return Arrays.asList(DateOrder.values()).indexOf(order);
  }

  boolean hasDates() {
    return !first.days().isEmpty();
  }

  /** Adds the stamp of a line whose only cell is its text. */
  void add(Timestamp stamp, CsvLine cell) {
    String text = quoted(cell.cell(0));
    if (stamp.days().size() != first.days().size() || stamp.yearless() != first.yearless()) {
      throw cell.error(
          text + " is not written as the first time is; give all a date and a year, or none");
    }
    if (!stamp.zone().equals(first.zone())) {
      throw cell.error(
          text
              + " and the first time are not in zones that can be compared; give all an offset such as +01:00, or none");
    }
    if (stamp.yearless() && (stamp.days().get(0) < MARCH) != (first.days().get(0) < MARCH)) {
      throw cell.error(
          text
              + " needs its year, since a new year or a 29 February may lie between it and the first date");
    }
    if (stepBack == null && last - stamp.seconds() > HOUR && last - stamp.seconds() <= DAY / 2.0) {
      stepBack = cell;
    }
    last = stamp.seconds();
    seconds.add(last);
    for (int i = 0; i < stamp.days().size(); i++) {
      days.get(i).add(stamp.days().get(i));
      possible[i] &= !stamp.days().get(i).isNaN();
      for (int j = 0; j < i; j++) {
        if (doubts[i][j] == null && daysSinceFirst(stamp, i) != daysSinceFirst(stamp, j)) {
          doubts[i][j] = cell;
        }
      }
    }
    if (orders().length == 0) {
      throw cell.error(
          text
              + " does not have its day and month in the order of the header and the dates above it");
    }
  }

  private double daysSinceFirst(Timestamp stamp, int order) {
    return stamp.days().get(order) - first.days().get(order);
  }

  private int[] orders() {
    return IntStream.range(0, possible.length).filter(order -> possible[order]).toArray();
  }

  /**
   * The seconds since the first date's midnight. ReadTimes of day alone stay as they are written.
   */
  double[] finish() {
    double[] times = seconds.build().toArray();
    if (!hasDates()) {
      return times;
    }
    int order = orders()[0];
    for (int other : orders()) {
      CsvLine doubt = doubts[other][order];
      if (doubt != null) {
        throw doubt.error(
            quoted(doubt.cell(0))
                + " is ambiguous: no date in the file shows which number is the day and which the month."
                + " Write dates as 2024-03-15, or put (dd/mm/yyyy) or (mm/dd/yyyy) in the column's heading");
      }
    }
    double[] dates = days.get(order).build().toArray();
    Arrays.setAll(times, i -> times[i] + DAY * (dates[i] - dates[0]));
    return times;
  }

  /** Moves times of day on by a day at each midnight, if the log is in order of time at all. */
  void passMidnights(double[] times, List<String> notes) {
    long back =
        IntStream.range(1, times.length).filter(i -> within(times[i] - times[i - 1]) < 0).count();
    boolean newestFirst =
        back > 0
            && IntStream.range(1, times.length).noneMatch(i -> within(times[i] - times[i - 1]) > 0)
            && times.length > 2;
    if (hasDates()
        || Arrays.stream(times).anyMatch(time -> time > DAY)
        || (!newestFirst && back > 1 && 3 * back >= times.length)) {
      return;
    }
    if (stepBack != null && !newestFirst) {
      throw stepBack.error(
          quoted(stepBack.cell(0))
              + " is hours before the time above it, so it may be on the next day; add the dates, or sort the rows");
    }
    double shift = 0;
    double before = times[0];
    for (int i = 1; i < times.length; i++) {
      double step = times[i] - before;
      before = times[i];
      // An entry that is a little late may lie before a midnight that has been passed.
      boolean crossed = newestFirst || step < 0 || step > DAY - HOUR;
      shift += crossed ? within(step) - step : 0;
      times[i] += shift;
    }
    if (Math.abs(shift) > HOUR) {
      notes.add("the times of day pass midnight");
    }
  }

  /** The shortest way round the clock. */
  private static double within(double step) {
    return step - DAY * Math.rint(step / DAY);
  }
}
