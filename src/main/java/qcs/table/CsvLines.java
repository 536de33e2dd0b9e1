package qcs.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import qcs.work.Cancellation;

/** Splits text into records that know their line in the file. */
final class CsvLines {
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*#(?![A-Z]+[/!?]).*$");
  private static final Pattern PADDING = Pattern.compile("^[\\h\\u200B]+|[\\h\\u200B]+$");

  /** A record, with its cells trimmed. */
  record Line(long number, List<String> cells) {
    /** The cells up to the last that is not empty. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    IllegalArgumentException error(String cause) {
      return new IllegalArgumentException("line " + number + ": " + cause);
    }
  }

  private CsvLines() {}

  /** The first record of the text, if it has a well-formed one. */
  static Optional<Line> first(String text, char delimiter, long number) {
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      return parser.stream().findFirst().map(record -> line(number, record));
    } catch (IOException | UncheckedIOException malformed) {
      return Optional.empty();
    }
  }

  /** Every record that is neither empty nor a comment. A spreadsheet's #N/A is no comment. */
  static void forEach(String text, char delimiter, long firstNumber, Consumer<Line> action) {
    long number = firstNumber;
    try (CSVParser parser =
        CSVParser.parse(COMMENT.matcher(text).replaceAll(""), format(delimiter))) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        Cancellation.check();
        Line line = line(number, records.next());
        number = firstNumber + parser.getCurrentLineNumber();
        if (line.width() > 0) {
          action.accept(line);
        }
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new Line(number, List.of())
          .error("a quoted cell is not closed, or has text after its closing quote");
    }
  }

  private static Line line(long number, CSVRecord record) {
    return new Line(
        number, record.stream().map(cell -> PADDING.matcher(cell).replaceAll("")).toList());
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(delimiter != '\t')
        .get();
  }
}
