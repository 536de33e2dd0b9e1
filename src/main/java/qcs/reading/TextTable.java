package qcs.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import qcs.reading.CsvLines.CsvLine;

/**
 * The text of a table, whatever it is about: a header, and the rows under it. The rows are split by
 * the header's delimiter.
 */
record TextTable(CsvLine header, char delimiter, List<String> lines) {
  private static final String DELIMITERS = "\t;,|";
  private static final int MOST_LINES_ABOVE_ROWS = 1000;
  private static final String NUMBER = "[+−-]?[.,]?\\d[\\d.,eE+-]*(\\h*[a-zA-Z/]{1,5})?";
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(grand |sub)?(tota+l[es]?|sum(me)?|gesamt|average|avg|mean|median|mittelwert|moyenne)s?\\W*");

  /** Thousands beyond doubt: 1 234, 1'234, 1,234.5 and 1.234,5. */
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<=\\d)(?:[\\h'’](?=\\d{3}\\b)|,(?=\\d{3}\\.\\d)|\\.(?=\\d{3},\\d))");

  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

  /** Words that are taken for a summary only below another, as Max is also a name. */
  private static final Pattern FURTHER_SUMMARY = Pattern.compile("(?i)(min|max|count|sd|st|var).*");

  /** The sheet under a line that passes the test. Spaces split it only if nothing else does. */
  static Optional<TextTable> headed(List<String> lines, Predicate<CsvLine> isHeader) {
    return headed(lines, isHeader, DELIMITERS)
        .or(() -> headed(lines, isHeader, " ").filter(TextTable::fitsItsFirstRow));
  }

  /**
   * The last such line before the numbers begin: a title or a comment may pass too, and NumPy
   * writes the header itself as a comment.
   */
  private static Optional<TextTable> headed(
      List<String> lines, Predicate<CsvLine> isHeader, String delimiters) {
    TextTable found = null;
    for (int number = 1; number <= Math.min(lines.size(), MOST_LINES_ABOVE_ROWS); number++) {
      Optional<TextTable> here = at(lines, number, isHeader, delimiters);
      if (here.isPresent()) {
        found =
            found != null && !found.isComment(found.header.number()) && found.isComment(number)
                ? found
                : here.get();
      } else if (found != null && found.hasNumbersIn(number)) {
        break;
      }
    }
    return Optional.ofNullable(found);
  }

  /**
   * The sheet from the first row of exactly so many numbers. Its header is the last line of text
   * above that row, and has no cells if there is none.
   */
  static Optional<TextTable> ofNumbers(List<String> lines, int columns) {
    return ofCells(lines, columns, TextTable::isNumber);
  }

  /** The same for cells of another kind. */
  static Optional<TextTable> ofCells(List<String> lines, int columns, Predicate<String> test) {
    Predicate<CsvLine> numbers =
        line -> line.width() == columns && line.cells().stream().limit(columns).allMatch(test);
    int above = 0;
    for (int number = 1; number <= Math.min(lines.size(), MOST_LINES_ABOVE_ROWS); number++) {
      Optional<TextTable> here = at(lines, number, numbers, DELIMITERS + " ");
      if (here.isPresent() && here.get().hasNumbersIn(number)) {
        return Optional.of(here.get().withHeader(here.get().line(above)));
      }
      above = lines.get(number - 1).matches("[\\h;,|]*") ? above : number;
    }
    return Optional.empty();
  }

  static boolean isNumber(String cell) {
    return cell.matches(NUMBER);
  }

  /** Whether a row's label calls it a total, an average or the like. */
  static boolean isSummary(CsvLine row) {
    return SUMMARY.matcher(row.label()).matches() || row.label().matches("(?i)min|max|count");
  }

  static String ungrouped(String number) {
    return THOUSANDS.matcher(number).replaceAll("");
  }

  TextTable withHeader(CsvLine other) {
    return new TextTable(other, delimiter, lines);
  }

  boolean isComment(int number) {
    return number > 0 && CsvLines.COMMENT.matcher(lines.get(number - 1)).matches();
  }

  /** Passes on every row but the last ones of totals or averages, which it returns. */
  List<CsvLine> forEachRow(Consumer<CsvLine> action) {
    List<CsvLine> summaries = new ArrayList<>();
    // If the first row has such a label, the labels describe the data.
    boolean labelled = firstRow().filter(row -> SUMMARY.matcher(row.label()).matches()).isPresent();
    String body = String.join("\n", lines.subList(header.number(), lines.size()));
    CsvLines.forEach(
        body,
        delimiter,
        header.number() + 1,
        row -> {
          if ((!labelled && SUMMARY.matcher(row.label()).matches())
              || (!summaries.isEmpty() && FURTHER_SUMMARY.matcher(row.label()).matches())) {
            summaries.add(row);
          } else if (summaries.isEmpty()) {
            action.accept(row);
          } else {
            throw summaries
                .get(0)
                .error(
                    "the row \"" + summaries.get(0).label() + "\" must come last, or be removed");
          }
        });
    return summaries;
  }

  private static Optional<TextTable> at(
      List<String> lines, int number, Predicate<CsvLine> test, String delimiters) {
    return delimiters
        .chars()
        .mapToObj(
            mark ->
                new TextTable(
                    CsvLines.line(lines.get(number - 1), (char) mark, number), (char) mark, lines))
        .filter(sheet -> test.test(sheet.header))
        .findFirst();
  }

  private CsvLine line(int number) {
    return CsvLines.line(number == 0 ? "" : lines.get(number - 1), delimiter, number);
  }

  private boolean hasNumbersIn(int number) {
    return !isComment(number)
        && line(number).cells().stream()
            .anyMatch(cell -> isNumber(cell) || CLOCK.matcher(cell).find());
  }

  private Optional<CsvLine> firstRow() {
    return IntStream.rangeClosed(header.number() + 1, lines.size())
        .limit(MOST_LINES_ABOVE_ROWS)
        .filter(this::hasNumbersIn)
        .mapToObj(this::line)
        .findFirst();
  }

  /** Tells a header that is split by spaces from a title with the same words. */
  private boolean fitsItsFirstRow() {
    return firstRow().filter(row -> row.width() == header.width()).isPresent();
  }
}
