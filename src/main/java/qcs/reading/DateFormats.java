package qcs.reading;

import static java.time.temporal.ChronoField.*;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses dates and times of day by the first known format that fits. */
final class DateFormats {
  /** The year of a date that has none. It is a leap year, and that of no log. */
  static final int NO_YEAR = 4;

  /** The serial date of 1 January 1970 in a spreadsheet. */
  static final int SERIAL_EPOCH = 25_569;

  /** The dates that have one reading. The empty one is for a time of day alone. */
  private static final List<String> DATES =
      List.of(
          "uuuu-M-d|uuuu/M/d|uuuu.M.d|uuuuMMdd|uuuu年M月d日|MMM d|d MMM|MMM d[,] uu|d MMM uu|uuuu MMM d|"
              .split("\\|", -1));

  private static final List<String> JOINS = List.of(" ", "'T'", "[,][ ][- ][:][_]");

  /** An f stands for a fraction of a second. */
  private static final List<String> TIMES =
      List.of(
          "H:mm:ss",
          "H:mm:ssf",
          "H:mm",
          "h[:mm[:ssf]][ ]a",
          "H.mm[.ssf]",
          "H-mm-ss",
          "HHmm[ssf]",
          "H'h'mm");

  private static final List<String> ZONES =
      List.of("", "XXX", " XXX", "[ ]['GMT']XX[ z]", "X", " O", "[ z][ uuuu]");

  private static final Pattern WORD = Pattern.compile("[-/., ]*(\\p{L}{2,}|à)[-/., ]*");
  private static final Map<String, String> ENGLISH = english();

  private final List<String> numericDates;
  private final List<DateTimeFormatter> used = new ArrayList<>();

  /** Takes the patterns, such as d/M/uu, for dates whose numbers could be in another order. */
  DateFormats(List<String> numericDates) {
    this.numericDates = numericDates;
  }

  /** What a cell says. One with no date has the day on which 1970 began. */
  record Stamp(LocalDateTime local, @Nullable ZoneId zone) {}

  /** Null if no format fits. Most cells have the format of one above them, which is quick. */
  @Nullable Stamp parse(String cell) {
    Stamp stamp = parseAsBefore(cell);
    return stamp != null ? stamp : parseAnyhow(plain(cell));
  }

  private @Nullable Stamp parseAnyhow(String text) {
    if (parseAsBefore(text) == null) {
      patterns(text)
          .map(DateFormats::formatter)
          .filter(format -> parse(text, format) != null)
          .findFirst()
          .ifPresent(used::add);
    }
    return parseAsBefore(text);
  }

  private @Nullable Stamp parseAsBefore(String text) {
    Stamp stamp = null;
    for (int i = 0; stamp == null && i < used.size(); i++) {
      stamp = parse(text, used.get(i));
    }
    return stamp;
  }

  /** Letting the formatter resolve its fields would take twice as long. */
  private static @Nullable Stamp parse(String text, DateTimeFormatter format) {
    ParsePosition position = new ParsePosition(0);
    try {
      TemporalAccessor fields = format.parseUnresolved(text, position);
      if (fields == null || position.getIndex() < text.length()) {
        return null;
      }
      LocalDate date =
          !fields.isSupported(MONTH_OF_YEAR)
              ? LocalDate.EPOCH
              : LocalDate.of(
                  fields.isSupported(YEAR) ? fields.get(YEAR) : NO_YEAR,
                  fields.get(MONTH_OF_YEAR),
                  fields.get(DAY_OF_MONTH));
      int hour =
          get(fields, HOUR_OF_DAY)
              + get(fields, CLOCK_HOUR_OF_AMPM) % 12
              + 12 * get(fields, AMPM_OF_DAY);
      ZoneId offset = fields.query(TemporalQueries.offset());
      return new Stamp(
          date.atTime(
              hour,
              get(fields, MINUTE_OF_HOUR),
              get(fields, SECOND_OF_MINUTE),
              get(fields, NANO_OF_SECOND)),
          offset != null ? offset : fields.query(TemporalQueries.zoneId()));
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  private static int get(TemporalAccessor fields, ChronoField field) {
    return fields.isSupported(field) ? field.checkValidIntValue(fields.getLong(field)) : 0;
  }

  private Stream<String> patterns(String text) {
    List<String> dates = Stream.concat(DATES.stream(), numericDates.stream()).toList();
    List<String> times =
        TIMES.stream().flatMap(time -> ZONES.stream().map(zone -> time + zone)).toList();
    Stream<String> dateFirst =
        dates.stream()
            .filter(date -> formatter(date).parseUnresolved(text, new ParsePosition(0)) != null)
            .flatMap(
                date ->
                    Stream.concat(
                        Stream.of(date),
                        JOINS.stream()
                            .flatMap(join -> times.stream().map(time -> date + join + time))));
    return Stream.concat(
        dateFirst,
        TIMES.stream().flatMap(time -> dates.stream().map(date -> time + "[,] " + date)));
  }

  private static DateTimeFormatter formatter(String pattern) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    for (String part : pattern.replaceAll("f|u+|z", "|$0|").split("\\|", -1)) {
      switch (part) {
        case "f" -> builder.appendOptional(fraction('.')).appendOptional(fraction(','));
        case "uu" -> builder.parseLenient().appendValueReduced(YEAR, 2, 4, 1969).parseStrict();
        case "uuuu" -> builder.appendValue(YEAR, 4);
        case "z" -> builder.appendZoneText(TextStyle.SHORT, Set.of(ZoneId.of("Europe/London")));
        default -> builder.appendPattern(part);
      }
    }

    return builder.toFormatter(Locale.US);
  }

  private static DateTimeFormatter fraction(char mark) {
    return new DateTimeFormatterBuilder()
        .appendLiteral(mark)
        .appendFraction(NANO_OF_SECOND, 1, 9, false)
        .toFormatter(Locale.US);
  }

  /**
   * With its month in English or its serial date written out, and without its weekday, brackets and
   * words such as "at".
   */
  private static String plain(String cell) {
    String bare = cell.replaceAll("^\\[|]$| ?[(\\[].*", "").replaceAll("(?i)\\. ?m\\.", "m");
    bare = bare.replaceFirst("(?<=^| )\\d{3}$", "0$0"); // 930 is 0930
    if (bare.matches("\\d{5}( .*)?")) {
      return LocalDate.ofEpochDay(Integer.parseInt(bare.substring(0, 5)) - SERIAL_EPOCH)
          + bare.substring(5);
    }
    return WORD.matcher(bare)
        .replaceAll(word -> ENGLISH.getOrDefault(word.group(1).toLowerCase(Locale.ROOT), "$0"))
        .replaceAll(" +", " ")
        .strip()
        // A French or Spanish Tuesday is "mar" too.
        .replaceFirst("^MAR (?=\\d+ [A-Z]{3} \\d)", "");
  }

  private static Map<String, String> english() {
    Map<String, String> words =
        new HashMap<>(Map.of("sept", " SEP ", "mrz", " MAR ", "mez", " CET", "mesz", " CEST"));
    Stream.of("st nd rd th er at of on de um à uhr tues thur thurs".split(" "))
        .forEach(word -> words.put(word, " "));
    for (String language : List.of("pt", "it", "es", "nl", "fr", "de", "en")) {
      Locale locale = Locale.forLanguageTag(language);
      for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
        for (DayOfWeek day : DayOfWeek.values()) {
          words.putIfAbsent(TextColumn.letters(day.getDisplayName(style, locale)), " ");
        }
        for (Month month : Month.values()) {
          words.put(
              TextColumn.letters(month.getDisplayName(style, locale)),
              " " + month.name().substring(0, 3) + " ");
        }
      }
    }
    return words;
  }
}
