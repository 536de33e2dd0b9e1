package qcs.reading;

import static java.util.stream.Collectors.joining;
import static qcs.graph.Ends.quoted;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qcs.work.Cancellation;

/** A column of a table of text, and what its heading says. */
final class TextColumn {
  private static final int CELLS_SAMPLED = 20;

  /** What stands in brackets, or a format such as dd/mm/yyyy. */
  private static final String BRACKETS =
      "(?i)\\s*([(\\[][^()\\[\\]]*[)\\]]|\\b[ymdhs]{2,4}([-/.:][ymdhs]{2,4})+)";

  /** What spreadsheets, pandas, R and Slurm write where there is no value. */
  private static final Set<String> MISSING =
      Set.of("-", "–", "—", "nan", "nat", "na", "n/a", "#n/a", "none", "null", "unknown");

  final TextTable table;

  /** What a call names it by: its heading, or "column 3" if that is empty or taken. */
  final String name;

  /** With the cell of a row of units, in brackets. */
  final String heading;

  private final Function<TextRow, String> cell;

  /** The unit or format that a call gives, or that a reader in doubt assumes. */
  private String given = "";

  TextColumn(TextTable table, String name, String heading, Function<TextRow, String> cell) {
    this.table = table;
    this.name = name;
    this.heading = heading;
    this.cell = cell;
  }

  String cell(TextRow row) {
    return cell.apply(row);
  }

  /** The cells that are not missing. */
  Stream<String> cells() {
    return table.rows.stream().map(cell).filter(text -> !isMissing(text));
  }

  /** The first of those, which show what the column holds. */
  List<String> sample() {
    return cells().limit(CELLS_SAMPLED).toList();
  }

  /** A number for each row: NaN if the cell is missing. A refusal gets its line and heading. */
  double[] map(ToDoubleFunction<String> parser) {
    double[] values = new double[table.rows.size()];
    for (int i = 0; i < values.length; i++) {
      Cancellation.check();
      String text = cell(table.rows.get(i));
      try {
        values[i] = isMissing(text) ? Double.NaN : parser.applyAsDouble(text);
      } catch (IllegalArgumentException wrong) {
        throw error(i, String.valueOf(wrong.getMessage()));
      }
    }
    return values;
  }

  /** The column's numbers, if none is missing. */
  double[] required(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw error(i, "must have a value");
      }
    }
    return values;
  }

  IllegalArgumentException error(int index, String cause) {
    TextRow row = table.rows.get(index);
    String found = cell(row).isEmpty() ? "the empty cell" : quoted(cell(row));
    return row.error(found + " under " + this + " " + cause);
  }

  TextColumn give(String unitOrFormat) {
    given = unitOrFormat;
    return this;
  }

  /** The unit or format that was given, or else that of the heading, in lower case. */
  String format() {
    Stream<String> own =
        Pattern.compile(BRACKETS).matcher(heading).results().map(MatchResult::group);
    String format = given.isEmpty() ? own.collect(joining()).replaceAll("[()\\[\\]]", " ") : given;
    return format.strip().toLowerCase(Locale.ROOT);
  }

  /** The size of the unit that the call or the heading states, or 0. */
  double unit(Units units) {
    // A format such as h:mm is no unit, and a word such as min or s is one only at the end.
    String own =
        words(unbracketed(heading)).replaceAll("(?<!\\S)(.|min|us|day|second) |of day", "");
    String stated = own + " " + words(heading.replaceAll("^[^(\\[]*|\\w+([:/.]\\w+)+|of day", ""));
    double[] sizes =
        Stream.of(stated.split(" "))
            .mapToDouble(units::size)
            .filter(size -> size > 0)
            .distinct()
            .toArray();
    if (sizes.length > 1 && units.size(given) == 0) {
      throw new IllegalArgumentException(quoted(heading) + " has two units; keep one");
    }
    return units.size(given) > 0 || sizes.length == 0 ? units.size(given) : sizes[0];
  }

  /**
   * What stands where a unit would, if it is none of ours; else empty. That is the text in
   * brackets, or a last word that looks like a unit, as "weeks" or a misread µs does.
   */
  String unknownUnit(Units units, String knownWords) {
    String last = words(unbracketed(heading)).replaceFirst("^\\S*(.* )?", "");
    if (unit(units) > 0) {
      return format().matches("\\d.*") ? format() : "";
    } else if (!(words(format()) + " ").matches("((" + knownWords + ") )*| ")) {
      return format();
    }
    boolean likeUnit =
        last.matches("\\P{ASCII}s?") || (has(knownWords) && last.matches("\\D{1,3}|.+s|feet"));
    return likeUnit && !last.matches(knownWords) ? last : "";
  }

  /** Whether the heading has such a word, or such words in a row. */
  boolean has(String regex) {
    return words(unbracketed(heading)).matches("(.* )?(" + regex + ")( .*)?");
  }

  /** Whether the heading has only such words, and units. */
  boolean hasOnly(String regex, Units units) {
    String others = (" " + words(unbracketed(heading))).replaceAll(" (" + regex + ")(?= |$)", "");
    return Stream.of(others.split(" ")).allMatch(word -> word.isEmpty() || units.size(word) > 0);
  }

  /** How a call names it. */
  String argument() {
    return given.isEmpty() ? name : name + " (" + given + ")";
  }

  @Override
  public String toString() {
    return quoted(name);
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  static String unbracketed(String heading) {
    return heading.replaceAll(BRACKETS, "");
  }

  /** In lower case, with one blank between its words: arrivalTime_ms has three. */
  static String words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
    String spaced = plain.replaceAll("(?<=[a-z]{2})(?=[A-Z])|[\\s\\p{Punct}\\p{Pd}−·&&[^?]]+", " ");
    return spaced.strip().toLowerCase(Locale.ROOT);
  }

  static String letters(String text) {
    return words(text).replace(" ", "");
  }
}
