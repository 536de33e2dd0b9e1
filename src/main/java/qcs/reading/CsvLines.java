package qcs.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import qcs.work.Cancellation;

/** Splits text into records that know their line in the file. */
final class CsvLines {
  /** A comment, or the fence around text copied from Markdown. A spreadsheet's #N/A is neither. */
  static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*(#(?![A-Z]+[/!?])|```).*$");

  private static final Pattern PADDING = Pattern.compile("(?m)^[\\h\\u200B]+|[\\h\\u200B]+$");

  /** The blanks between two cells. A unit in brackets belongs to the name before it. */
  private static final Pattern GAP = Pattern.compile("\\h++(?![(\\[])");

  /** A record, with its cells trimmed. */
  record CsvLine(int number, List<String> cells) {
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

    /** The first cell that is not empty. */
    String label() {
      return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    /** The one column of a header among those that may have this name. */
    int only(List<Integer> columns, String name) {
      if (columns.size() > 1) {
        throw error(
            "both "
                + MeasuredColumn.quoted(cell(columns.get(0)))
                + " and "
                + MeasuredColumn.quoted(cell(columns.get(1)))
                + " could be "
                + name
                + "; rename one");
      }
      return columns.get(0);
    }

    IllegalArgumentException error(String cause) {
      return new IllegalArgumentException("line " + number + ": " + cause);
    }
  }

  private CsvLines() {}

  /** One line as a record, without a comment's mark. It has no cells if it is malformed. */
  static CsvLine line(String text, char delimiter, int number) {
    try (CSVParser parser = parser(text.replaceFirst("^ *# *", ""), delimiter)) {
      return new CsvLine(
          number, parser.stream().findFirst().map(CsvLines::cells).orElse(List.of()));
    } catch (IOException | UncheckedIOException malformed) {
      return new CsvLine(number, List.of());
    }
  }

  /** Every record that is neither empty nor a comment. */
  static void forEach(String text, char delimiter, int firstNumber, Consumer<CsvLine> action) {
    int number = firstNumber;
    try (CSVParser parser = parser(COMMENT.matcher(text).replaceAll(""), delimiter)) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        Cancellation.check();
        CsvLine line = new CsvLine(number, cells(records.next()));
        number = firstNumber + (int) parser.getCurrentLineNumber();
        if (line.width() > 0) {
          action.accept(line);
        }
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new CsvLine(number, List.of())
          .error("a quoted cell is not closed, or has text after its closing quote");
    }
  }

  private static List<String> cells(CSVRecord record) {
    return record.stream().map(cell -> PADDING.matcher(cell).replaceAll("")).toList();
  }

  private static CSVParser parser(String text, char delimiter) throws IOException {
    return CSVParser.parse(
        delimiter == ' '
            ? GAP.matcher(PADDING.matcher(text).replaceAll("")).replaceAll("\t")
            : text,
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter == ' ' ? '\t' : delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter > ' ')
            .get());
  }
}
