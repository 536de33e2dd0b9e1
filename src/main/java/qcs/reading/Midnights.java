package qcs.reading;

import static qcs.reading.Timestamps.DAY;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where times of day with no date pass midnight. */
final class Midnights {
  /** How far a row may be out of order. */
  private static final int LATE = 3600;

  /** The longest pause in a log that runs round the clock. */
  private static final int PAUSE = 6 * 3600;

  private Midnights() {}

  /** The times from the first day's midnight, if only one reading of them is plausible. */
  static double[] pass(double[] times, TextColumn column, Reading reading) {
    double[] forward = unwrapped(times, 1);
    double[] backward = unwrapped(times, -1);
    double[] best = span(backward) < span(forward) ? backward : forward;
    if (Arrays.equals(forward, times) || Arrays.equals(best, times) || span(times) > DAY) {
      return times;
    }
    int[] back = IntStream.range(1, times.length).filter(i -> times[i] < times[i - 1]).toArray();
    // Rows that are grouped, as by agent, start their day again where the group changes.
    boolean grouped = !column.table.columns(other -> Arrays.equals(back, changes(other))).isEmpty();
    boolean steady =
        IntStream.range(1, times.length).allMatch(i -> Math.abs(best[i] - best[i - 1]) <= PAUSE);
    if (span(best) <= span(times) || (steady && !grouped)) {
      reading.notes.add("the times of day pass midnight");
      return best;
    }
    if (!grouped
        && back.length > 1
        && 3 * back.length >= times.length
        && span(times) < DAY - PAUSE) {
      reading.notes.add("the times of day are in no order, and are read as those of one day");
      return times;
    }
    throw column.error(
        back[0],
        "is before the time above it, so it may be on the next day; add the dates, or sort the rows");
  }

  /** Moves each time of day to the day of an earlier moment, or just past its midnight. */
  static void follow(double[] earlier, double[] times) {
    for (int i = 0; i < times.length; i++) {
      double step = times[i] % DAY - earlier[i] % DAY;
      times[i] = earlier[i] + (step < -DAY / 2.0 ? step + DAY : step);
    }
  }

  /** The times if the rows run forwards (1) or backwards (−1), but for rows that are late. */
  private static double[] unwrapped(double[] times, int direction) {
    double[] moved = times.clone();
    double days = 0;
    for (int i = 1; i < times.length; i++) {
      days -= direction * Math.floor((direction * (times[i] - times[i - 1]) + LATE) / DAY);
      moved[i] += days * DAY;
    }
    return moved;
  }

  private static int[] changes(TextColumn column) {
    List<TextRow> rows = column.table.rows;
    return IntStream.range(1, rows.size())
        .filter(i -> !column.cell(rows.get(i)).equals(column.cell(rows.get(i - 1))))
        .toArray();
  }

  static double span(double[] times) {
    DoubleSummaryStatistics all = Arrays.stream(times).filter(Double::isFinite).summaryStatistics();
    return all.getMax() - all.getMin();
  }
}
