package qcs.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import qcs.work.Limit;

/** Rows of text under headings: a CSV file, or the nodes or the links of a graph's file. */
final class TextTable {
  /** Room for the longest log, and its footer. */
  private static final int MOST_ROWS = Limit.TRACE_ROWS.most() + 100;

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\0*(grand |sub)?(tota+l[es]?|sum(me)?|gesamt|average|avg|mean|median|mittelwert|moyenne)s?[:. ]*(\0|$)");

  /** Labels that are taken for a summary only under a total, since Max is also a name. */
  private static final String STATISTIC = "(?is)\0*(min|max|count|sd|st|var).*";

  final List<TextRow> rows = new ArrayList<>();
  final List<TextColumn> columns = new ArrayList<>();

  /** The column of each attribute, if a program wrote the table as a graph or holds it. */
  final Map<String, Integer> attributes = new HashMap<>();

  /** Where the header is, as a refusal begins. */
  String headerPlace = "";

  void add(TextRow row) {
    if (rows.size() == MOST_ROWS) {
      throw row.error("a table must have at most 1,000,000 rows, but this one has more");
    }
    rows.add(row);
  }

  /** Adds a row of attributes, and a column for each that is new. */
  void add(String kind, int number, Map<String, String> values) {
    String[] cells = new String[columns.size() + values.size()];
    Arrays.fill(cells, "");
    for (String key : values.keySet()) {
      int index = attributes.computeIfAbsent(key.toLowerCase(Locale.ROOT), k -> addColumn(key, ""));
      // Of a node's id and its attribute "ID", the first counts.
      cells[index] = cells[index].isEmpty() ? values.get(key).strip() : cells[index];
    }
    add(TextRow.of(kind, number, cells));
  }

  /** Takes the column's cells in the header and in a row of units, and returns its index. */
  int addColumn(String text, String unit) {
    int index = columns.size();
    String heading = text.replaceAll("\\s+", " ");
    String name = index == 0 ? heading.replaceFirst("^# ?", "") : heading;
    boolean unique =
        !name.isEmpty() && columns(other -> other.name.equalsIgnoreCase(name)).isEmpty();
    boolean stated =
        TextColumn.letters(unit).isEmpty()
            || TextColumn.words(heading).endsWith(" " + TextColumn.words(unit));
    heading += stated ? "" : " (" + unit.replaceAll("[()\\[\\]]", "") + ")";
    columns.add(
        new TextColumn(
            this, unique ? name : "column " + (index + 1), heading, row -> row.cell(index)));
    return index;
  }

  List<TextColumn> columns(Predicate<TextColumn> test) {
    return new ArrayList<>(columns.stream().filter(test).toList());
  }

  /** The columns whose whole heading, as {@link TextColumn#letters} gives it, has this form. */
  List<TextColumn> headed(String regex) {
    return columns(column -> TextColumn.letters(column.heading).matches(regex));
  }

  /** The column that a call names. It may leave off a unit in brackets, or add one. */
  Optional<TextColumn> find(String name) {
    List<TextColumn> found = columns(column -> column.name.equalsIgnoreCase(name));
    if (found.isEmpty() && name.matches(".+\\([^()]+\\)")) {
      int bracket = name.lastIndexOf('(');
      String format = name.substring(bracket + 1, name.length() - 1);
      return find(name.substring(0, bracket).strip()).map(column -> column.give(format));
    } else if (found.isEmpty()) {
      found = columns(column -> TextColumn.unbracketed(column.name).equalsIgnoreCase(name));
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  IllegalArgumentException lacks(String what) {
    return new IllegalArgumentException(
        headerPlace + "no header names " + what + "; there are " + columns);
  }

  /** Leaves out the last rows, if they may be left out and hold totals or just a line of text. */
  void leaveOutFooter(Predicate<TextRow> may, Reading reading) {
    // If the first row has such a label, the labels describe the data.
    Predicate<TextRow> total = row -> isTotal(row) && !isTotal(rows.get(0)) && may.test(row);
    int end = rows.size();
    for (int i = end - 1; i > 0 && may.test(rows.get(i)); i--) {
      String text = rows.get(i).packed();
      if (total.test(rows.get(i)) || (rows.get(i).width() == 1 && !isLikeTheFirst(text))) {
        end = i;
      } else if (!text.matches(STATISTIC)) {
        break;
      }
    }
    reading.note("left out as totals or a footer", rows.subList(end, rows.size()));
    rows.subList(end, rows.size()).clear();
    for (TextRow row : rows) {
      if (total.test(row)) {
        throw row.error("a row such as Total or Mean must come last, or be removed");
      }
    }
  }

  /** A last row with one cell may be an unanswered call, if that cell is like those above it. */
  private boolean isLikeTheFirst(String cell) {
    return CsvLayout.isValue(cell) && cell.length() < rows.get(0).cell(0).length() + 8;
  }

  static boolean isTotal(TextRow row) {
    String text = row.packed();
    return !text.isEmpty() && !Character.isDigit(text.charAt(0)) && TOTAL.matcher(text).lookingAt();
  }
}
