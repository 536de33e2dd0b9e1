package qcs.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the rows of a CSV file, or of a table between blanks, as its layout says. */
final class CsvFile {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n|\\z");

  private final CsvLayout layout;
  private final boolean blanks;
  private final int columns;

  private CsvFile(CsvLayout layout) {
    this.layout = layout;
    blanks = layout.separator.mark == ' ';
    columns = layout.columns();
  }

  /** The table in a text, which has at least so many columns. */
  static TextTable read(String text, int columns, Reading reading) {
    TextTable table = new CsvFile(CsvLayout.of(text, columns)).table(text, reading);
    // Where B is a name in the first columns, a row that starts with #B has two readings.
    Map<String, TextRow> marked = new HashMap<>();
    for (TextRow row : table.rows.stream().filter(row -> row.packed().startsWith("#")).toList()) {
      marked.putIfAbsent(row.cell(0).substring(1), row);
    }
    for (TextRow row : marked.isEmpty() ? List.<TextRow>of() : table.rows) {
      TextRow twin = marked.getOrDefault(row.cell(0), marked.get(row.cell(columns - 2)));
      if (twin != null) {
        throw twin.error("this may be a row or a comment; remove the #, or put a blank after it");
      }
    }
    return table;
  }

  private TextTable table(String text, Reading reading) {
    List<TextRow> titles = layout.titles().stream().filter(row -> !layout.isComment(row)).toList();
    reading.note("left out above the table", titles);
    int first = layout.firstLineOfData();
    TextTable table = new TextTable();
    table.headerPlace = "line " + Math.max(1, layout.header.number()) + ": ";
    layout.separator.split(
        body(text, first, reading), first, false, row -> table.add(checked(row)));
    table.rows.removeIf(row -> row.packed().equalsIgnoreCase(layout.header.packed()));
    table.rows.removeIf(row -> row.number() == first && row.packed().matches(CsvLayout.RULE));
    boolean hasUnits = !table.rows.isEmpty() && layout.isUnits(table.rows.get(0));
    TextRow units = hasUnits ? table.rows.get(0) : TextRow.of("line", 0);
    table.rows.removeIf(row -> row.packed().equals(units.packed()));
    for (int i = 0; i < columns; i++) {
      table.addColumn(layout.heading(i), units.cell(i));
    }
    return table;
  }

  /** The text from a line on, with its comments blanked. */
  private String body(String text, int first, Reading reading) {
    Matcher lineEnd = LINE_END.matcher(text);
    int start = 0;
    for (int line = 1; line < first && lineEnd.find(); line++) {
      start = lineEnd.end();
    }
    if (text.indexOf('#', start) < 0 && text.indexOf('`', start) < 0) {
      return text.substring(start);
    }
    StringBuilder body = new StringBuilder(text.length());
    List<TextRow> commentedOut = new ArrayList<>();
    Matcher comment = CsvLayout.COMMENT.matcher(text);
    for (int number = first; lineEnd.find(); number++, start = lineEnd.end()) {
      boolean marked = comment.region(start, lineEnd.start()).lookingAt();
      String rest = marked ? text.substring(comment.end(), lineEnd.start()) : "";
      if (!marked || (isLikeARow(rest) && startsWithAName(rest))) {
        body.append(text, start, lineEnd.start());
      } else if (isLikeARow(rest)) {
        commentedOut.add(TextRow.of("line", number));
      }
      body.append('\n');
    }
    reading.note("left out as comments", commentedOut);
    return body.toString();
  }

  /** Whether a line has the cells of a row, or a quoted cell that goes on in the next line. */
  private boolean isLikeARow(String line) {
    long cells = 1 + line.chars().filter(character -> character == layout.separator.mark).count();
    boolean open = line.chars().filter(character -> character == '"').count() % 2 == 1;
    return open
        ? cells > 1
        : cells >= layout.typical.width() && line.chars().anyMatch(Character::isDigit);
  }

  /** Whether the # before this text belongs to a name such as #help, and marks no comment. */
  private boolean startsWithAName(String rest) {
    boolean amongValues =
        CsvLayout.isValue(layout.typical.cell(0)) && !Character.isLetter(rest.charAt(0));
    return !blanks && !amongValues && !rest.startsWith(" ");
  }

  private TextRow checked(TextRow row) {
    if (row.size() > columns) {
      // Spare separators do no harm, unless a decimal comma may have filled an unnamed column.
      boolean commas = layout.separator == Separator.COMMA && layout.header.size() == columns;
      if (row.width() > (commas ? layout.header.width() : columns)) {
        throw row.error(
            row.size()
                + " cells, where there must be "
                + columns
                + "; quote a cell that has the separator in it, as with decimal commas");
      }
    } else if (blanks
        && row.size() < columns
        && columns > 2
        && !TextTable.isTotal(row)
        && row.packed().matches(".*\\d.*")) {
      throw row.error("blanks cannot show which cell is empty; separate the cells by | or commas");
    }
    return row;
  }
}
