package qcs.reading;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the separator and the header by the shape of the first lines, whatever they say. */
final class CsvLayout {
  private static final int LINES_SEEN = 1000;
  private static final TextRow NO_ROW = TextRow.of("line", 0);

  /** A cell that starts as a number or a date does, or that has a time of day in it. */
  private static final Pattern VALUE = Pattern.compile("[-+−]?[.,]?\\d|PT\\d|[^(]*\\d:\\d\\d");

  /** How a comment starts, or a fence of Markdown. A spreadsheet's #N/A is neither. */
  static final Pattern COMMENT = Pattern.compile(" *(#(?![A-Z]+[/!?])|```)");

  /** A line drawn under the header. */
  static final String RULE = "[-=_*:+ \0]+";

  /** Numbers between blanks, cut at what were decimal commas. */
  private static final String SPACED = "\\d{1,7}(\0\\d+)?( +\\d+(\0\\d+)?)+";

  final Separator separator;
  private final List<TextRow> head = new ArrayList<>();
  private final List<TextRow> data;

  /** A row of data with the commonest shape. */
  final TextRow typical;

  /** It has no cells if the table has no header. */
  final TextRow header;

  /** By the first separator that splits most rows into so many cells, and best under a header. */
  static CsvLayout of(String text, int columns) {
    String head = text.lines().limit(LINES_SEEN).collect(joining("\n"));
    List<CsvLayout> all =
        Stream.of(Separator.values()).map(by -> new CsvLayout(head, by, columns)).toList();
    int most = all.stream().mapToInt(layout -> layout.data.size()).max().orElseThrow();
    return all.stream()
        .filter(layout -> most == 0 || 2 * layout.data.size() > most)
        .max(comparing(layout -> layout.header.size() > 0))
        .orElseThrow();
  }

  private CsvLayout(String text, Separator separator, int columns) {
    this.separator = separator;
    separator.split(text, 1, true, head::add);
    data = new ArrayList<>(head.stream().filter(row -> row.size() >= columns).toList());
    data.removeIf(row -> isComment(row) || values(row).isEmpty() || row.packed().matches(SPACED));
    Map<String, Long> counts = data.stream().collect(groupingBy(CsvLayout::shape, counting()));
    // A title block may have more rows than the data, but they are narrower and come first.
    typical =
        data.stream()
            .max(
                comparing(
                        (TextRow row) ->
                            counts.getOrDefault(shape(row), 0L) * row.width() * row.width())
                    .thenComparing(TextRow::number))
            .orElse(NO_ROW);
    header =
        head.stream()
            .takeWhile(row -> !(data.contains(row) && shape(row).equals(shape(typical))))
            .filter(this::mayBeHeader)
            .reduce((above, row) -> isHeaderRatherThan(row, above) ? row : above)
            .orElse(NO_ROW);
  }

  /** The titles and comments above the header or, if there is none, above the data. */
  List<TextRow> titles() {
    return head.stream()
        .takeWhile(row -> header.size() > 0 ? !row.equals(header) : isTitle(row))
        .toList();
  }

  int firstLineOfData() {
    int above = titles().size() + (header.size() > 0 ? 1 : 0);
    return above < head.size() ? head.get(above).number() : LINES_SEEN + 1;
  }

  int columns() {
    return header.size() == 0 ? typical.width() : header.size() + (isNumbered(header) ? 1 : 0);
  }

  String heading(int column) {
    return !isNumbered(header) ? header.cell(column) : column == 0 ? "" : header.cell(column - 1);
  }

  private boolean isTitle(TextRow row) {
    boolean longer = row.width() > typical.width() && data.contains(row) && separator.mark != ' ';
    return isComment(row) || !(fits(row) || longer || isValue(row.cell(0)));
  }

  private boolean mayBeHeader(TextRow row) {
    List<String> over =
        values(typical).stream()
            .map(i -> row.cell(isNumbered(row) ? Math.max(0, i - 1) : i))
            .toList();
    // A row that is too narrow is still the header, so that the rows under it are refused.
    return (fits(row) || (separator.mark != ' ' && !isComment(row) && hasTwoCells(row)))
        && !row.packed().matches(RULE)
        && over.stream().noneMatch(CsvLayout::isValue)
        && (data.isEmpty() || !over.stream().allMatch(TextColumn::isMissing));
  }

  /** NumPy writes its header as a comment, but a comment or a row of units under one is none. */
  private boolean isHeaderRatherThan(TextRow row, TextRow above) {
    boolean weaker = isUnits(row) || !fits(row) || (isComment(row) && !isComment(above));
    boolean repeated = row.packed().equalsIgnoreCase(above.packed());
    return !data.isEmpty() && !repeated && !(weaker && above.width() >= row.width());
  }

  /** Whether a row has the cells of a header or of data, as a title has not. */
  private boolean fits(TextRow row) {
    boolean wide =
        separator.mark == ' '
            ? row.width() == typical.width() && !row.packed().matches(".*\\w[,;|]\\w.*")
            : row.size() >= typical.width();
    return (wide || isNumbered(row)) && hasTwoCells(row);
  }

  private static boolean hasTwoCells(TextRow row) {
    return row.packed().matches("(?s)\0*[^\0]+\0.*");
  }

  /** Whether the rows under a header start with 1, 2, 3 under no heading, as R writes them. */
  private boolean isNumbered(TextRow above) {
    return above.size() > 0
        && above.size() + 1 == typical.size()
        && data.get(0).number() == above.number() + 1
        && (separator.mark == ' ' || !isValue(typical.cell(1)))
        && IntStream.range(0, data.size()).allMatch(i -> data.get(i).cell(0).equals("" + (i + 1)));
  }

  boolean isUnits(TextRow row) {
    return values(row).isEmpty()
        && values(typical).stream().map(row::cell).anyMatch(Units::isUnitOrFormat);
  }

  boolean isComment(TextRow row) {
    return COMMENT.matcher(row.packed()).lookingAt()
        && (separator.mark == ' ' || row.packed().startsWith("# ") || values(row).isEmpty());
  }

  static boolean isValue(String cell) {
    return VALUE.matcher(cell).lookingAt();
  }

  /** The columns in which a row has values. */
  private static List<Integer> values(TextRow row) {
    return IntStream.range(0, row.size()).filter(i -> isValue(row.cell(i))).boxed().toList();
  }

  private static String shape(TextRow row) {
    return row.width() + " " + values(row) + row.cell(0).isEmpty();
  }
}
