package qcs.reading;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads columns of dates as seconds since 1970. Together they settle the order of day and month.
 */
final class Timestamps {
  static final int DAY = 86_400;

  private static final List<String> ORDERS = List.of("dd/mm/yyyy", "mm/dd/yyyy", "yy-mm-dd");
  private static final Pattern ORDER = Pattern.compile("(d+|m+|(?<!y)yy)[-/.](d+|m+)[-/.](d+|y+)");
  private static final Pattern THREE_NUMBERS =
      Pattern.compile("(?<![\\d:])\\d\\d?[-/]\\d\\d?[-/]\\d");
  private static final DateTimeFormatter ZONE_NAME = DateTimeFormatter.ofPattern(" z", Locale.US);

  private final DateFormats formats;

  /** A code for what the first cell has, of a date, a year and a zone; −1 before it is read. */
  private int firstForm = -1;

  /** Unless the order is stated, the day comes first between dots. */
  Timestamps(String order, boolean stated) {
    String pattern = order.replaceAll("d+", "d").replaceAll("m+", "M").replaceAll("y+", "uu");
    formats =
        new DateFormats(
            stated
                ? List.of(pattern.replaceAll("[-/.]", "[/][-][.]"))
                : List.of(pattern, pattern.replace('/', '-'), "d.[ ]M.[ ]uu"));
  }

  /** A parser for cells in which the order of day and month does not matter. */
  Timestamps() {
    this(ORDERS.get(0), false);
  }

  /** The seconds of each column. It is doubt if two orders fit and give different logs. */
  static List<double[]> read(List<TextColumn> columns, Reading reading) {
    if (columns.isEmpty()) {
      return List.of();
    }
    List<String> stated =
        columns.stream()
            .flatMap(column -> ORDER.matcher(column.format()).results())
            .map(order -> order.group())
            .limit(1)
            .toList();
    boolean open =
        columns.stream()
            .anyMatch(column -> column.sample().stream().anyMatch(THREE_NUMBERS.asPredicate()));
    Map<String, List<double[]>> fitting = new LinkedHashMap<>();
    List<IllegalArgumentException> failures = new ArrayList<>();
    for (String order : stated.isEmpty() ? ORDERS.subList(0, open ? ORDERS.size() : 1) : stated) {
      Timestamps stamps = new Timestamps(order, !stated.isEmpty());
      try {
        fitting.put(order, columns.stream().map(column -> column.map(stamps::seconds)).toList());
        if (fitting.size() == 1 && stamps.firstForm % 2 == 1) {
          reading.notes.add("the times are converted to UTC");
        }
      } catch (IllegalArgumentException failure) {
        failures.add(stamps.firstForm < 0 ? failures.size() : 0, failure);
      }
    }
    if (fitting.isEmpty()) {
      throw failures.get(0);
    }
    // Of two readings, the likelier is that in which the log is shorter.
    String best =
        Collections.min(
            fitting.keySet(),
            comparingDouble(
                order -> Midnights.span(fitting.getOrDefault(order, List.of()).get(0))));
    List<double[]> times = Objects.requireNonNull(fitting.get(best));
    if (fitting.values().stream().anyMatch(other -> !sameButForAShift(times, other))) {
      reading.doubts.add(
          "the dates under "
              + columns.get(0)
              + " are ambiguous, since they fit "
              + String.join(" and ", fitting.keySet()));
      columns.get(0).give(best);
    } else if (fitting.size() > 1) {
      reading.notes.add(
          "the dates are read as " + best + ", and another order would give the same times");
    }
    return times;
  }

  private static boolean sameButForAShift(List<double[]> one, List<double[]> other) {
    return IntStream.range(0, one.size())
            .boxed()
            .flatMapToDouble(
                c ->
                    IntStream.range(0, one.get(c).length)
                        .mapToDouble(i -> Math.rint(one.get(c)[i] - other.get(c)[i])))
            .filter(Double::isFinite)
            .distinct()
            .limit(2)
            .count()
        < 2;
  }

  /** Since 1970 for a date, and since midnight for a time of day; in UTC if it has a zone. */
  double seconds(String cell) {
    DateFormats.Stamp stamp = formats.parse(cell);
    if (stamp == null) {
      throw new IllegalArgumentException(
          "must be a date or a time of day that exists, such as 2024-03-15 9:05, with day and month in one order in all rows");
    }
    LocalDateTime local = stamp.local();
    ZoneId zone = stamp.zone();
    double fraction = local.get(ChronoField.NANO_OF_SECOND) / 1e9;
    requireLikeTheFirst(local.toLocalDate(), zone != null);
    if (zone == null || zone instanceof ZoneOffset) {
      return local.toEpochSecond(zone == null ? ZoneOffset.UTC : (ZoneOffset) zone) + fraction;
    }
    // In the hour that autumn has twice, only the zone's name tells which is meant.
    ZonedDateTime first = local.atZone(zone);
    ZonedDateTime second = first.withLaterOffsetAtOverlap();
    boolean later = !second.equals(first) && !cell.contains(ZONE_NAME.format(first));
    return (later ? second : first).toEpochSecond() + fraction;
  }

  /** Without a year, a new year or a 29 February may lie between dates on either side of March. */
  private void requireLikeTheFirst(LocalDate date, boolean zoned) {
    int own =
        date.equals(LocalDate.EPOCH)
            ? 0
            : date.getYear() != DateFormats.NO_YEAR ? 1 : date.getMonthValue() < 3 ? 2 : 3;
    int form = 2 * own + (zoned ? 1 : 0);
    if (firstForm >= 0 && form != firstForm) {
      throw new IllegalArgumentException(
          "cannot be compared with the first time; give all a date with its year, and all or none an offset such as +01:00");
    }
    firstForm = form;
  }
}
