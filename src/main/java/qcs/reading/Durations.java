package qcs.reading;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses durations that are no plain numbers: 1:02:30, 2m 30s, PT2M30S and 1-02:00:00. */
final class Durations {
  static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?");

  /** A number with its unit, or the days that Slurm puts before a dash. */
  private static final Pattern PART =
      Pattern.compile(
          "\\G(?:^p)?t?(\\d+(?:[.,]\\d+)?)(?: ?(\\p{L}+?)\\.?(?=t?\\d|[ ,]|$)[ ,]*|-(?=\\d+:\\d\\d:))");

  private Durations() {}

  /** Whether a cell is such as 2:30, which may be in hours or in minutes. */
  static boolean hasTwoFields(String cell) {
    return cell.length() > 3 && cell.indexOf(':') == cell.length() - 3;
  }

  /** The seconds of a cell, given those in the last field of 2:30, or 0 if they are not known. */
  static double seconds(String cell, int lastField) {
    double seconds = 0;
    int end = 0;
    Matcher part = PART.matcher(cell.toLowerCase(Locale.ROOT));
    for (; part.find(); end = part.end()) {
      double unit = part.group(2) == null ? Timestamps.DAY : Units.TIME.size(part.group(2));
      seconds += unit == 0 ? Double.NaN : number(part.group(1)) * unit;
    }
    seconds += end < cell.length() ? clock(cell.substring(end), lastField) : 0;
    if (Double.isNaN(seconds)) {
      throw new IllegalArgumentException("must be a duration, such as 150, 2.5 min or 0:02:30");
    }
    return seconds;
  }

  private static double clock(String text, int lastField) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches() || (lastField == 0 && hasTwoFields(text))) {
      return Double.NaN;
    }
    double two = 60 * number(clock.group(1)) + number(clock.group(2));
    double fraction = clock.group(4) == null ? 0 : number(clock.group(4));
    if (clock.group(3) != null) {
      return 60 * two + number(clock.group(3)) + fraction;
    }
    return clock.group(4) == null ? lastField * two : two + fraction;
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
