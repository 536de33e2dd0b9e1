package qcs.reading;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, a time of day or both, as people write them. A date such as 01/02/2024 has more than one
 * reading, among which only the whole column can choose.
 *
 * @param days since 1970, by each {@link DateOrder}; NaN where it is no date. Empty for no date.
 * @param seconds since midnight, in UTC if the zone is known
 * @param zone empty if none is written, "UTC" if it is known, and else its name
 * @param yearless whether a date has no year, and is taken in a leap year
 */
record Timestamp(List<Double> days, double seconds, String zone, boolean yearless) {
  /** The orders in which a date's three numbers are written. */
  enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  static final int DAY = 86_400;
  static final int LEAP_YEAR = 2000;

  private static final Pattern COMPACT =
      Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[t _-]?(\\d\\d):?(\\d\\d):?(\\d\\d)");
  private static final Pattern DOTTED_TIME =
      Pattern.compile("(?<=\\d{4}[ t]|-\\d\\d[ t])(\\d\\d?)[.-](\\d\\d)(?:[.-](\\d\\d))?$");
  private static final Pattern TIME =
      Pattern.compile(
          "(?<!\\d)(?<hour>\\d{1,3})(?:[:h](?<minute>[0-5]\\d)(?::(?<second>(?:[0-5]\\d|60)(?:[.,]\\d+)?))?(?![\\d:])|(?= ?[ap]\\.?m\\b))"
              + " ?(?:(?<half>[ap])\\.? ?m\\b\\.?|uhr|h\\b)? ?(?<zone>[a-z]{1,5}(?![a-z]))?"
              + "(?: ?(?<sign>[+-])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?\\b)?(?: ?[(\\[].*[)\\]]| utc)?");
  private static final Pattern TOKEN =
      Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|[\\p{L}&&[^年月日]]+");
  private static final Pattern DOTTED_DATE = Pattern.compile("\\d\\. ?\\d+\\. ?\\d");

  /** Hours ahead of UTC. A name that is not here, such as IST, may still be that of every row. */
  private static final Map<String, Integer> ZONES =
      table(
          "z 0 utc 0 gmt 0 wet 0 west 1 bst 1 cet 1 mez 1 cest 2 mesz 2 eet 2 eest 3 est -5 edt -4 cst -6 cdt -5 mst -7 mdt -6 pst -8 pdt -7 aest 10 aedt 11");

  /** The number of each month's name, and 0 for the other words that a date may have. */
  private static final Map<String, Integer> WORDS = words();

  /** Empty if the text, which is in lower case, is neither a date nor a time of day. */
  static Optional<Timestamp> parse(String cell) {
    String text = COMPACT.matcher(cell).replaceFirst("$1-$2-$3 $4:$5:$6");
    text =
        DOTTED_TIME
            .matcher(text)
            .replaceFirst(time -> time.group(3) == null ? "$1:$2" : "$1:$2:$3");
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      return dated(text, 0, "").filter(stamp -> !stamp.days.isEmpty());
    }
    String word = time.group("zone") == null ? "" : time.group("zone");
    boolean isDate = WORDS.containsKey(word);
    String date =
        text.substring(0, time.start())
            + ' '
            + text.substring(isDate ? time.start("zone") : time.end());
    double hour = number(time, "hour");
    if (hour > (time.group("half") != null ? 12 : date.isBlank() ? Integer.MAX_VALUE : 24)) {
      return Optional.empty();
    }
    hour =
        time.group("half") == null ? hour : hour % 12 + (time.group("half").equals("p") ? 12 : 0);
    boolean shifted = !isDate && time.group("sign") != null;
    double ahead =
        shifted
            ? (time.group("sign").equals("-") ? -1 : 1)
                * (60 * number(time, "hours") + number(time, "minutes"))
            : 60 * ZONES.getOrDefault(word, 0);
    String zone = shifted || ZONES.containsKey(word) ? "UTC" : isDate ? "" : word;
    return dated(
        date, 60 * (60 * hour + number(time, "minute") - ahead) + number(time, "second"), zone);
  }

  private static double number(Matcher time, String group) {
    return time.group(group) == null ? 0 : Double.parseDouble(time.group(group).replace(',', '.'));
  }

  private static Optional<Timestamp> dated(String date, double seconds, String zone) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher token = TOKEN.matcher(date); token.find(); ) {
      if (token.group(1) != null && token.group(1).length() <= 4) {
        numbers.add(token.group(1));
      } else if (!WORDS.containsKey(token.group())) {
        return Optional.empty();
      } else if (WORDS.get(token.group()) > 0) {
        // The last, since a Spanish Tuesday is "mar" too.
        month = WORDS.get(token.group());
      }
    }
    if (date.isBlank()) {
      return Optional.of(new Timestamp(List.of(), seconds, zone, false));
    }
    boolean yearless = month > 0 && numbers.size() == 1;
    if (yearless) {
      numbers.add(Integer.toString(LEAP_YEAR));
    }
    if (month > 0 && numbers.size() == 2) {
      numbers.add(1, Integer.toString(month));
    } else if (month > 0 || numbers.size() != 3) {
      return Optional.empty();
    }
    List<Double> days =
        readings(numbers, month > 0 || DOTTED_DATE.matcher(date).find(), date.contains("-"));
    return days.stream().allMatch(day -> day.isNaN())
        ? Optional.empty()
        : Optional.of(new Timestamp(days, seconds, zone, yearless));
  }

  /** Only with dashes is a short year written first, and nobody puts the month first with dots. */
  private static List<Double> readings(List<String> numbers, boolean dayFirst, boolean dashes) {
    double byYear = day(numbers.get(0), numbers.get(1), numbers.get(2));
    double byDay = day(numbers.get(2), numbers.get(1), numbers.get(0));
    if (numbers.get(0).length() == 4 || dayFirst) {
      double only = numbers.get(0).length() == 4 ? byYear : byDay;
      return List.of(only, only, only);
    }
    return List.of(
        byDay, day(numbers.get(2), numbers.get(0), numbers.get(1)), dashes ? byYear : Double.NaN);
  }

  private static double day(String year, String month, String day) {
    int number = Integer.parseInt(year);
    // A year of two digits is from 1969 to 2068, as in POSIX.
    number += year.length() == 4 ? 0 : number < 69 ? 2000 : 1900;
    try {
      return year.length() % 2 == 1
          ? Double.NaN
          : (double)
              LocalDate.of(number, Integer.parseInt(month), Integer.parseInt(day)).toEpochDay();
    } catch (DateTimeException noSuchDate) {
      return Double.NaN;
    }
  }

  private static Map<String, Integer> words() {
    Map<String, Integer> words =
        table("t 0 at 0 of 0 on 0 de 0 um 0 à 0 tues 0 thur 0 thurs 0 sept 9 mrz 3");
    for (String language : List.of("pt", "it", "es", "nl", "fr", "de", "en")) {
      Locale locale = Locale.forLanguageTag(language);
      for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
        for (DayOfWeek day : DayOfWeek.values()) {
          words.putIfAbsent(Quantity.letters(day.getDisplayName(style, locale)), 0);
        }
        for (Month month : Month.values()) {
          words.put(Quantity.letters(month.getDisplayName(style, locale)), month.getValue());
        }
      }
    }
    return words;
  }

  private static Map<String, Integer> table(String pairs) {
    Map<String, Integer> table = new HashMap<>();
    String[] cells = pairs.split(" ", -1);
    for (int i = 0; i < cells.length; i += 2) {
      table.put(cells[i], Integer.parseInt(cells[i + 1]));
    }
    return table;
  }
}
