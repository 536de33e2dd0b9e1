package qcs.table;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.work.Require;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** The length of the queue over time, read off a trace. */
public final class QueueLength {
  private QueueLength() {}

  /**
   * One row for each change, up to the last arrival: after it, the requests that the trace left out
   * would be missing from the counts.
   */
  public static Table of(Table trace) {
    boolean star = Require.present("trace", trace).containsColumn(Heading.ARRIVAL_US.column());
    NumericColumn<?> arrival = times(trace, star ? Heading.ARRIVAL_US : Heading.ARRIVAL);
    NumericColumn<?> start = times(trace, star ? Heading.START_US : Heading.START);
    NumericColumn<?> end = Traces.ends(trace, times(trace, star ? Heading.END_US : Heading.END));
    double[] arrivals = admitted(arrival, end);
    double[] ends = admitted(end, end);
    double[] starts = Arrays.stream(served(trace, start, end, 0)).sorted().toArray();
    double[] stops = Arrays.stream(served(trace, start, end, 1)).sorted().toArray();
    double last = trace.isEmpty() ? 0 : arrival.max();
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(0, last),
                Arrays.stream(new double[][] {arrivals, starts, stops, ends})
                    .flatMapToDouble(Arrays::stream))
            .filter(time -> time <= last)
            .sorted()
            .toArray();
    double[] changes =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] > all[i - 1])
            .mapToDouble(i -> all[i])
            .toArray();
    int[] present = between(arrivals, ends, changes);
    int[] waiting = between(starts, stops, changes);
    Arrays.setAll(waiting, row -> present[row] - waiting[row]);
    return Table.create(
        "Queue length (simulated)",
        Tables.doubles(star ? Heading.TIME_US : Heading.TIME, changes),
        IntColumn.create(Heading.QUEUE_LENGTH.column(), waiting),
        IntColumn.create(Heading.IN_SYSTEM.column(), present));
  }

  private static NumericColumn<?> times(Table trace, Heading heading) {
    return Tables.numbers(
        trace, heading, "trace", "a table from simulation().trace(count), with the column ");
  }

  /** The sorted times of the requests that were not blocked. */
  private static double[] admitted(NumericColumn<?> times, NumericColumn<?> end) {
    return IntStream.range(0, times.size())
        .filter(row -> !end.isMissing(row))
        .mapToDouble(times::getDouble)
        .sorted()
        .toArray();
  }

  /** The starts (side 0) or the ends (side 1) of all stretches of service. */
  private static double[] served(
      Table trace, NumericColumn<?> start, NumericColumn<?> end, int side) {
    boolean parted = trace.containsColumn(Heading.STRETCHES.column());
    DoubleStream.Builder times = DoubleStream.builder();
    for (int row = 0; row < trace.rowCount(); row++) {
      String parts = parted ? trace.getString(row, Heading.STRETCHES.column()) : "";
      if (!parts.isEmpty()) {
        Traces.stretchesOf(parts).forEach(part -> times.add(side == 0 ? part.start() : part.end()));
      } else if (!start.isMissing(row)) {
        times.add((side == 0 ? start : end).getDouble(row));
      }
    }
    return times.build().toArray();
  }

  /** How many have entered but not left at each time. */
  private static int[] between(double[] entries, double[] exits, double[] times) {
    int[] counts = new int[times.length];
    int entered = 0;
    int left = 0;
    for (int i = 0; i < times.length; i++) {
      while (entered < entries.length && entries[entered] <= times[i]) {
        entered++;
      }
      while (left < exits.length && exits[left] <= times[i]) {
        left++;
      }
      counts[i] = entered - left;
    }
    return counts;
  }
}
