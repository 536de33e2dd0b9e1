package qcs.table;

import java.util.List;
import java.util.stream.Stream;

/** Sequential against parallel, from the results of each. */
public final class Comparison {
  private static final List<String> METHODS_BY_TRUST = List.of("exact", "approximate", "simulated");

  private Comparison() {}

  /** The two times, their relative difference and who serves; with intervals, if simulated. */
  public static Row of(Row sequential, Row parallel) {
    double first = sequential.number(Heading.SOJOURN_US);
    double second = parallel.number(Heading.SOJOURN_US);
    boolean both = Double.isFinite(first) && Double.isFinite(second);
    String one =
        Double.isFinite(first) ? "sequential" : Double.isFinite(second) ? "parallel" : "neither";
    int method = Math.max(trust(sequential), trust(parallel));
    Row row =
        new Row()
            .put(Heading.SEQUENTIAL_US, first)
            .put(Heading.PARALLEL_US, second)
            .put(Heading.RELATIVE_DIFFERENCE, both ? (first - second) / second : Double.NaN)
            .put(Heading.SERVES, both ? "both" : one)
            .put(Heading.METHOD, METHODS_BY_TRUST.get(method));
    return Runs.behind(sequential) || Runs.behind(parallel)
        ? row.putAll(intervals(sequential, parallel, both))
        : row;
  }

  /** The difference's interval spans the two intervals' extremes, as the runs share their seed. */
  private static Row intervals(Row sequential, Row parallel, boolean both) {
    double firstLow = end(sequential, Heading.SOJOURN_LOW_US);
    double firstHigh = end(sequential, Heading.SOJOURN_HIGH_US);
    double secondLow = end(parallel, Heading.SOJOURN_LOW_US);
    double secondHigh = end(parallel, Heading.SOJOURN_HIGH_US);
    List<Row> runs = Stream.of(sequential, parallel).filter(Runs::behind).toList();
    return new Row()
        .put(Heading.SEQUENTIAL_LOW_US, firstLow)
        .put(Heading.SEQUENTIAL_HIGH_US, firstHigh)
        .put(Heading.PARALLEL_LOW_US, secondLow)
        .put(Heading.PARALLEL_HIGH_US, secondHigh)
        .put(Heading.DIFFERENCE_LOW, both ? firstLow / secondHigh - 1 : Double.NaN)
        .put(Heading.DIFFERENCE_HIGH, both ? firstHigh / Math.max(0, secondLow) - 1 : Double.NaN)
        .put(
            Heading.REQUESTS, runs.stream().mapToLong(r -> (long) r.number(Heading.REQUESTS)).sum())
        .put(Heading.CONVERGED, runs.stream().noneMatch(Runs::cutShort));
  }

  private static double end(Row results, Heading end) {
    return results.number(Runs.behind(results) ? end : Heading.SOJOURN_US);
  }

  private static int trust(Row results) {
    return METHODS_BY_TRUST.indexOf(results.cell(Heading.METHOD).toString());
  }
}
