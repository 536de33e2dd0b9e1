package qcs.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import qcs.work.Cancellation;

/** What may stand between the cells of a row, in the order in which they are tried. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS_AROUND_DATES(' '),
  BLANKS(' ');

  /** A unit in brackets belongs to the heading before it, and AM or PM to its time. */
  private static final String GAP = "\\h++(?![(\\[]|[AP]M\\b)";

  private static final String NOT_IN_A_DATE = "(?<!\\d[-/.]\\d{1,2}[-/.]\\d{1,4} (?=\\d\\d?:))";

  final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Passes on each row that is not empty. Only a lenient split forgives a stray quote. */
  void split(String text, int firstLine, boolean lenient, Consumer<TextRow> action) {
    String gap = this == BLANKS ? GAP : GAP + NOT_IN_A_DATE;
    String cut =
        mark == ' ' ? text.replaceAll("(?m)^\\h*(#?)\\h*", "$1").replaceAll(gap, "\t") : text;
    CSVFormat.Builder format = CSVFormat.DEFAULT.builder().setIgnoreEmptyLines(false);
    format.setDelimiter(mark == ' ' ? '\t' : mark).setIgnoreSurroundingSpaces(mark > ' ');
    format.setLenientEof(lenient).setTrailingData(lenient);
    int line = firstLine;
    try (CSVParser parser = CSVParser.parse(cut, format.get())) {
      for (CSVRecord record : parser) {
        Cancellation.check();
        String[] cells = record.values();
        Arrays.setAll(cells, i -> cleaned(cells[i]));
        TextRow row = TextRow.of("line", line, cells);
        line = firstLine + (int) parser.getCurrentLineNumber();
        if (!row.packed().isEmpty()) {
          action.accept(row);
        }
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw TextRow.errorAt(line, "a quoted cell is not closed, or has text after its last quote");
    }
  }

  /** Japanese keyboards type digits at full width. */
  private static String cleaned(String cell) {
    String text = cell.replace('\t', ' ').strip();
    boolean wide = !text.isEmpty() && text.charAt(0) >= '０' && text.charAt(0) <= '９';
    return wide ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
  }
}
