package qcs.reading;

import static qcs.reading.MeasuredColumn.quoted;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import qcs.reading.CsvLines.CsvLine;

/** A log's column of times: numbers, lengths such as 1:02:30 or 2m 30s, or else timestamps. */
final class TimeColumn {
  /** The seconds in each unit. */
  private static final Map<String, Double> UNITS = units();

  private static final String DIGITS = "[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d{1,3})?";
  private static final Pattern NUMBER = Pattern.compile("(" + DIGITS + ") ?(\\p{L}*)\\.?");
  private static final Pattern PART =
      Pattern.compile("\\G(?:^p)?[t ,]*(\\d+(?:\\.\\d+)?) ?(\\p{L}+?)(?=t?\\d|\\W|$)");
  private static final Pattern CLOCK =
      Pattern.compile("[ ,]*(\\d+):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?");
  private static final Pattern FOURTEEN_DIGITS = Pattern.compile("(19|20)\\d{12}");
  private static final Pattern WHOLE = Pattern.compile("\\d{2,3}");
  private static final int LONGEST = 100;

  private final String name;
  private final boolean lengths;
  private final MeasuredColumn numbers;
  private String heading;

  /** The seconds in the heading's unit, or 0 if it has none. */
  private double unit;

  /** The seconds in the unit that each cell has, or 0. */
  private final DoubleStream.Builder cellUnits = DoubleStream.builder();

  /** Whether a cell is such as 225, beside which 1.500 may be thousands. */
  private boolean large;

  private int rows;
  private @Nullable Timestamps stamps;

  /** A column of lengths of time, or else of moments. */
  TimeColumn(Quantity quantity, String heading, boolean lengths) {
    name = quantity.heading.column();
    numbers = new MeasuredColumn(quantity, new CsvLine(0, List.of(name)));
    this.heading = heading;
    this.lengths = lengths || heading.toLowerCase(Locale.ROOT).matches(".*(?<!h:)\\bmm?:ss.*");
    unit = unitIn(heading);
  }

  /** The values of a column, and the seconds in their unit: 0 if that is not known. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record ReadTimes(double[] values, double unit) {}

  static boolean isUnit(String word) {
    return UNITS.containsKey(word);
  }

  /** Whether a cell could be a time of any kind. */
  static boolean isTime(String cell) {
    String text = plain(cell);
    return text.length() <= LONGEST
        && (NUMBER.matcher(text).matches()
            || PART.matcher(text).find()
            || Timestamp.parse(text).isPresent());
  }

  /** Takes the cell of a row of units under the header. */
  void addToHeading(String cell) {
    heading += " " + cell;
    unit = unitIn(heading);
  }

  /** The date, which may be empty, goes with a cell that has only the time of day. */
  void read(CsvLine row, String cell, String date) {
    String text = cell.length() > LONGEST ? "" : plain(cell);
    Matcher number = NUMBER.matcher(TextTable.ungrouped(text));
    boolean plain =
        number.matches()
            && (number.group(2).isEmpty() || isUnit(number.group(2)))
            && (lengths || !FOURTEEN_DIGITS.matcher(text).matches());
    if (plain && stamps == null) {
      add(row, number.group(1), UNITS.getOrDefault(number.group(2), 0.0));
    } else if (lengths) {
      // An exponent keeps the point from being taken for the file's decimal mark.
      add(row, Math.round(length(row, cell, text) * 1e9) + "e-9", 1);
    } else {
      addStamp(row, cell, text, date);
    }
    rows++;
  }

  private void add(CsvLine row, String digits, double cellUnit) {
    numbers.read(new CsvLine(row.number(), List.of(digits)));
    cellUnits.add(cellUnit);
    large |= WHOLE.matcher(digits).matches();
  }

  private void addStamp(CsvLine row, String cell, String text, String date) {
    Optional<Timestamp> own = Timestamp.parse(text);
    boolean joined = !date.isEmpty() && own.filter(stamp -> stamp.days().isEmpty()).isPresent();
    String whole = joined ? date + " " + cell : cell;
    Optional<Timestamp> stamp = joined ? Timestamp.parse(plain(whole)) : own;
    if (stamp.isEmpty() || (stamps == null && rows > 0)) {
      throw refusal(
          row,
          whole,
          rows == 0
              ? "a number, a time of day or a date"
              : stamps == null ? "a number, as above it" : "a time of day or a date, as above it");
    }
    stamps = stamps == null ? new Timestamps(stamp.get(), heading) : stamps;
    stamps.add(stamp.get(), new CsvLine(row.number(), List.of(whole)));
  }

  /** The seconds of 1:02:30, 2m 30s, PT2M30S or 0 days 00:02:30. */
  private double length(CsvLine row, String cell, String text) {
    double seconds = 0;
    int end = 0;
    for (Matcher part = PART.matcher(text);
        part.find() && isUnit(part.group(2));
        end = part.end()) {
      seconds += Double.parseDouble(part.group(1)) * UNITS.getOrDefault(part.group(2), 0.0);
    }
    Matcher clock = CLOCK.matcher(text.substring(end));
    if (clock.matches()) {
      double last =
          Double.parseDouble(
              clock.group(clock.group(3) == null ? 2 : 3)
                  + (clock.group(4) == null ? "" : clock.group(4).replace(',', '.')));
      double first = Double.parseDouble(clock.group(1));
      return seconds
          + (clock.group(3) == null
              ? (60 * first + last) * lastField(row, cell, clock.group(4) != null)
              : 3600 * first + 60 * Double.parseDouble(clock.group(2)) + last);
    }
    if (end == 0 || end < text.length()) {
      throw refusal(row, cell, "a number or a length of time, such as 150, 2.5 min or 0:02:30");
    }
    return seconds;
  }

  /** The seconds in the last field of 2:30. */
  private double lastField(CsvLine row, String cell, boolean fraction) {
    String format = heading.toLowerCase(Locale.ROOT);
    if (fraction || unit == 1 || unit == 60 || format.contains("m:s")) {
      return 1;
    }
    if (unit == 3600 || format.contains("h:m")) {
      return 60;
    }
    throw row.error(
        quoted(cell)
            + " could be hours and minutes, or minutes and seconds; put (hh:mm) or (mm:ss) in the column's heading");
  }

  /** Null if the column holds numbers or lengths. */
  @Nullable Timestamps stamps() {
    return stamps;
  }

  /** The times, in seconds if their cells differ in unit. The other may settle the decimal mark. */
  ReadTimes finish(TimeColumn other) {
    if (stamps != null) {
      return new ReadTimes(stamps.finish(), 1);
    }
    double[] values = numbers.finish(other.numbers, large);
    double[] units = cellUnits.build().map(own -> own == 0 ? unit : own).toArray();
    double[] stated = Arrays.stream(units).filter(own -> own > 0).distinct().toArray();
    if (stated.length <= 1) {
      return new ReadTimes(values, stated.length == 0 ? 0 : stated[0]);
    }
    for (int i = 0; i < values.length; i++) {
      if (units[i] == 0 && values[i] > 0) {
        throw new IllegalArgumentException(
            "the "
                + name
                + " times have several units, and that of request "
                + (i + 1)
                + " has none; give it one");
      }
      values[i] *= units[i];
    }
    return new ReadTimes(values, 1);
  }

  private IllegalArgumentException refusal(CsvLine row, String cell, String allowed) {
    return row.error(
        name
            + " must be "
            + allowed
            + ", but "
            + (cell.isEmpty() ? "is empty" : "was " + quoted(cell)));
  }

  private static String plain(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('−', '-');
  }

  /** A format such as h:mm:ss is no unit. */
  private static double unitIn(String heading) {
    return LogColumns.words(heading.replaceAll("\\w+([:/]\\w+)+", "")).stream()
        .filter(TimeColumn::isUnit)
        .mapToDouble(word -> UNITS.getOrDefault(word, 0.0))
        .findFirst()
        .orElse(0);
  }

  private static Map<String, Double> units() {
    Map<String, Double> units = new HashMap<>();
    Map.of(
            "ns nanos nanosecond nanoseconds", 1e-9,
            "us μs usec micros microsecond microseconds", 1e-6,
            "ms msec millis millisecond milliseconds", 1e-3,
            "s sec secs second seconds", 1.0,
            "m min mins minute minutes", 60.0,
            "h hr hrs hour hours", 3600.0,
            "d day days", 86_400.0)
        .forEach(
            (names, seconds) ->
                Arrays.stream(names.split(" ")).forEach(name -> units.put(name, seconds)));
    return units;
  }
}
