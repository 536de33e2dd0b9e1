package qcs.reading;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qcs.reading.CsvLines.CsvLine;

/**
 * Which columns of a log hold what, counted from 0; −1 for one that it lacks.
 *
 * @param date the date, where the other columns have only the time of day
 * @param gaps whether the arrivals are given as the time since the one before
 * @param start with the end, where no column holds the service time itself
 */
record LogColumns(int arrival, int date, boolean gaps, int service, int start, int end) {
  static final LogColumns IN_ORDER = new LogColumns(0, -1, false, 1, -1, -1);

  /** Words that say nothing of which time it is. */
  private static final String FILLER =
      "in|of|at|on|the|request|call|job|customer|utc|gmt|local|unix|iso|hh?|mm|ss|dd|yy(yy)?|";

  private static final String TIME = "(times?|timestamp|datetime|stamp|ts|t|epoch|clock)?";
  private static final String GAP = "(interarrivals?|gaps?|iat|betweenarrivals)";
  private static final String START =
      "(service)?(start|started|starts|begin|begins|began|answered)(service)?";
  private static final String END =
      "(service)?(end|ended|ends|finish|finished|stop|done|completed|completion|departure|departed)(service)?";
  private static final String SERVICE =
      "(services?|svc|handle|handling|processing|holding|talk|execution|run|cpu|burst)";

  /** Whether a line names the arrivals, and the service or an end. */
  static boolean isHeader(CsvLine line) {
    return !arrivals(line).isEmpty()
        && !(services(line).isEmpty() && named(line, timeOf(END)).isEmpty());
  }

  static LogColumns of(CsvLine header) {
    int arrival = header.only(arrivals(header), "arrival");
    List<Integer> dates = named(header, "(arrival|start)?date");
    int date = dates.isEmpty() || dates.contains(arrival) ? -1 : dates.get(0);
    boolean gaps = named(header, timeOf(GAP)).contains(arrival);
    if (!services(header).isEmpty()) {
      return new LogColumns(arrival, date, gaps, header.only(services(header), "service"), -1, -1);
    }
    int end = header.only(named(header, timeOf(END)), "end");
    List<Integer> starts = named(header, timeOf(START));
    if (starts.isEmpty()) {
      throw header.error(
          "the time from the arrival to "
              + MeasuredColumn.quoted(header.cell(end))
              + " includes the wait; add a column of the service times, or of their start");
    }
    return new LogColumns(arrival, date, gaps, -1, header.only(starts, "start"), end);
  }

  /** The words of a heading, in lower case: arrivalTime_ms has three. */
  static List<String> words(String heading) {
    String spaced =
        Normalizer.normalize(heading, Normalizer.Form.NFKC)
            .replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ");
    return Arrays.asList(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"));
  }

  private static List<Integer> arrivals(CsvLine header) {
    return named(
        header,
        timeOf("(arrivals?|arrived|arrives?|arr)"),
        timeOf("(received|submit|submitted|submission|created|entered|enqueued|queued)"),
        "times?|timestamp|datetime|stamp|ts|t|epoch|clock|when",
        timeOf(START),
        timeOf(GAP),
        "(arrival|start)?date");
  }

  /** A column that is called just "service" may hold the name of one. */
  private static List<Integer> services(CsvLine header) {
    return named(
        header,
        SERVICE + "(times?|duration|length)|(time|duration|length)service|runtime",
        "durations?|dur",
        SERVICE,
        "length|size|work|elapsed(time)?");
  }

  private static String timeOf(String event) {
    return TIME + event + TIME;
  }

  /** The columns with the first of these names that any has. */
  private static List<Integer> named(CsvLine header, String... patterns) {
    List<String> names = header.cells().stream().map(LogColumns::name).toList();
    return Arrays.stream(patterns)
        .map(
            pattern ->
                IntStream.range(0, names.size())
                    .filter(i -> names.get(i).matches(pattern))
                    .boxed()
                    .toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String name(String heading) {
    return words(heading).stream()
        .filter(word -> !word.matches(FILLER) && !TimeColumn.isUnit(word))
        .collect(Collectors.joining());
  }
}
