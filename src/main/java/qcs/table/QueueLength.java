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
    double[] arrivals = admitted(arrival, start);
    double[] starts = admitted(start, start);
    double[] ends = admitted(times(trace, star ? Heading.END_US : Heading.END), start);
    double last = trace.isEmpty() ? 0 : arrival.max();
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(0, last),
                Arrays.stream(new double[][] {arrivals, starts, ends})
                    .flatMapToDouble(Arrays::stream))
            .filter(time -> time <= last)
            .sorted()
            .toArray();
    double[] changes =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] > all[i - 1])
            .mapToDouble(i -> all[i])
            .toArray();
    return Table.create(
        "Queue length (simulated)",
        Tables.doubles(star ? Heading.TIME_US : Heading.TIME, changes),
        IntColumn.create(Heading.QUEUE_LENGTH.column(), between(arrivals, starts, changes)),
        IntColumn.create(Heading.IN_SYSTEM.column(), between(arrivals, ends, changes)));
  }

  private static NumericColumn<?> times(Table trace, Heading heading) {
    if (trace.containsColumn(heading.column())
        && trace.column(heading.column()) instanceof NumericColumn<?> numbers) {
      return numbers;
    }
    throw Require.refusal(
        "trace",
        "a table from simulation().trace(count), with the column " + heading.column(),
        "one with " + trace.columnNames());
  }

  /** The sorted times of the requests that were not blocked. */
  private static double[] admitted(NumericColumn<?> times, NumericColumn<?> start) {
    return IntStream.range(0, times.size())
        .filter(row -> !start.isMissing(row))
        .mapToDouble(times::getDouble)
        .sorted()
        .toArray();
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
