package qcs.chart.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.table.Heading;
import qcs.work.Numbers;
import qcs.work.Require;

/** Values as a figure words them. */
public final class Labels {
  /** This matches an axis title that ends in a symbol and perhaps a unit: "Distance L (km)". */
  private static final Pattern SYMBOL_AND_UNIT =
      Pattern.compile(".* (\\p{L}[₀²]?)(?: \\((?:(km|µs)|.*)\\))?");

  private static final int SHORT = 4;
  private static final int LONG = 15;

  private Labels() {}

  /** Returns a whole number in full, and any other to four digits. */
  public static String number(double value) {
    return number(value, SHORT);
  }

  private static String number(double value, int digits) {
    if (Double.isNaN(value)) {
      return "missing";
    }
    String text = Numbers.rounded(value, value == (int) value ? LONG : digits);
    return text.replace("Infinity", "∞").replace('-', '−');
  }

  /** Returns the texts with one more at their end. */
  public static List<String> append(List<String> texts, String last) {
    return Stream.concat(texts.stream(), Stream.of(last)).toList();
  }

  /** Returns the count with its noun, as in "1 station" and "3 stations". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the mark of a panel, counted from 1: "(a)" to "(z)", and then "(aa)". */
  public static String letter(int number) {
    return "(" + Character.toString('a' + (number - 1) % 26).repeat(1 + (number - 1) / 26) + ")";
  }

  /** Returns a column's title. In a trace, a time is that of one request, and no mean. */
  public static String titleIn(Data data, String column) {
    return data.has(Heading.REQUEST) ? titleOfOne(column) : Heading.titleOf(column);
  }

  /** Returns the title of a column of single values, such as "Wait" in the place of "Mean wait". */
  public static String titleOfOne(String column) {
    String title = Heading.titleOf(column);
    boolean mean = !title.equals(column) && title.startsWith("Mean ");
    return mean ? Character.toUpperCase(title.charAt(5)) + title.substring(6) : title;
  }

  /** Returns each key in few digits, or in as many as it takes to tell them apart. */
  public static List<String> values(List<Object> keys) {
    List<String> brief = values(keys, SHORT);
    return Set.copyOf(brief).size() == brief.size() ? brief : values(keys, LONG);
  }

  private static List<String> values(List<Object> keys, int digits) {
    return keys.stream()
        .map(key -> key instanceof Double value ? number(value, digits) : key.toString())
        .map(text -> text.isEmpty() ? "missing" : text)
        .toList();
  }

  /**
   * Returns the keys of a column in a legend or over a panel: "N = 5", "L = 7.5 km", "parallel".
   */
  public static List<String> settings(String column, List<Object> keys) {
    List<String> values = values(keys);
    if (keys.stream().noneMatch(key -> key instanceof Double || isTruthValue(key))) {
      return values;
    }
    Matcher title = SYMBOL_AND_UNIT.matcher(Heading.titleOf(column));
    boolean ours = !Heading.titleOf(column).startsWith(column) && title.matches();
    String symbol = ours ? title.group(1) : column;
    String unit = ours && title.group(2) != null ? " " + title.group(2) : "";
    return values.stream().map(value -> symbol + " = " + value + unit).toList();
  }

  /**
   * Returns a column's name in a legend: a strategy's own, which gives it its colour, or its title.
   */
  public static String series(Data data, String column) {
    String strategy = column.replaceFirst("_us$", "");
    return Theme.STRATEGIES.contains(strategy) ? strategy : titleIn(data, column);
  }

  /** Returns the name for the axis of these columns: what they all measure, if their units tell. */
  public static String shared(Data data, List<String> columns) {
    if (columns.size() == 1) {
      return titleIn(data, columns.get(0));
    }
    if (columns.stream().allMatch(column -> column.endsWith("_us"))) {
      return Heading.TIME_US.column();
    }
    return columns.stream().allMatch(column -> Heading.titleOf(column).endsWith("(km)"))
        ? "Distance (km)"
        : String.join(", ", columns.stream().map(one -> titleIn(data, one)).toList());
  }

  /**
   * Returns the text, and then each column's value or range: "Large budget: p = 0.7, k = 1 to 12".
   */
  public static String title(String text, Data data, String... columns) {
    List<String> parts = new ArrayList<>();
    for (String column : Require.present("columns", columns)) {
      List<Object> keys =
          Levels.ascending(data.keys(data.require("title", column)).stream()).keys();
      List<String> settings = settings(column, keys);
      if (keys.size() > 1 && data.isNumeric(column)) {
        String last = settings.get(keys.size() - 1);
        parts.add(last.replace(" = ", " = " + values(keys).get(0) + " to "));
      } else {
        parts.addAll(settings);
      }
    }
    String values = String.join(", ", parts);
    return Require.present("title", text).isEmpty() ? values : titled(Markup.parse(text), values);
  }

  /** Returns what an infinite value in this column means. */
  public static String infinity(Data data, String column) {
    boolean time =
        column.endsWith("_us")
            || Stream.of(Heading.WAIT, Heading.SOJOURN, Heading.QUEUE_LENGTH, Heading.IN_SYSTEM)
                .anyMatch(heading -> heading.column().equals(column));
    List<Object> status = data.has(Heading.STATUS) ? data.keys(Heading.STATUS.column()) : List.of();
    if (!time && status.contains("overloaded") && data.isNumeric(column)) {
      // A user's own column is a time if it is infinite only where the system is not stable.
      double[] values = data.numbers(column);
      time =
          IntStream.range(0, values.length)
              .noneMatch(row -> Double.isInfinite(values[row]) && status.get(row).equals("stable"));
    }
    if (status.contains("infeasible")) {
      return status.contains("overloaded") && time ? "overloaded or infeasible" : "infeasible";
    }
    return time ? "overloaded" : "infinite";
  }

  /** Returns a figure's plain text, with its title if it has one. */
  public static String titled(String description, String title) {
    return title.isEmpty() ? description : description + ": " + title;
  }

  private static boolean isTruthValue(Object key) {
    return key.equals("true") || key.equals("false");
  }
}
