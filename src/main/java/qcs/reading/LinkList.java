package qcs.reading;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qcs.graph.Ends;
import qcs.reading.CsvLines.CsvLine;

/** Reads a table with a row for each link: its two ends and its length. */
final class LinkList {
  /** As NetworkX's write_edgelist ends a line: {'km': 10.5}. */
  private static final Pattern DICTIONARY =
      Pattern.compile("\\{[^{}]*'(?:km|length|distance|dist|weight)': ([^,{}]+)[^{}]*}\\h*$");

  private static final int MOST_LINES_ABOVE_ROWS = 1000;

  private final TextTable sheet;
  private final LinkColumns columns;
  private final List<String> notes;
  private final MeasuredColumn lengths;
  private final Map<String, Element> nodes = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final List<Element> links = new ArrayList<>();

  /** Whether each row starts with a number that has no heading, as R writes it. */
  private boolean numbered;

  private LinkList(TextTable sheet, LinkColumns columns, List<String> notes) {
    this.sheet = sheet;
    this.columns = columns;
    this.notes = notes;
    List<String> header = new ArrayList<>(Collections.nCopies(columns.length(), ""));
    header.add(columns.unit() < 1 ? "length_m" : "length");
    lengths = new MeasuredColumn(Quantity.LENGTH, new CsvLine(sheet.header().number(), header));
  }

  /** What it assumes or leaves out goes into the notes. */
  static FileGraph read(List<String> text, List<String> notes) {
    List<String> lines =
        text.stream().map(line -> DICTIONARY.matcher(line).replaceFirst("$1")).toList();
    return TextTable.headed(lines, LinkColumns::isHeader)
        .or(() -> numberedAndSpaced(lines))
        .map(sheet -> new LinkList(sheet, LinkColumns.of(sheet.header()), notes))
        .orElseGet(() -> unnamed(lines, notes))
        .graph();
  }

  /** As R's write.table has it: the rows are one cell longer than the header. */
  private static Optional<TextTable> numberedAndSpaced(List<String> lines) {
    return lines.stream()
        .findFirst()
        .map(first -> new TextTable(CsvLines.line(first, ' ', 1), ' ', lines))
        .filter(sheet -> LinkColumns.isHeader(sheet.header()))
        .filter(sheet -> lines.size() > 1 && lines.get(1).matches("\"?1\"? .*"));
  }

  /** From the first row of two names and a number, under no header or one in another language. */
  private static LinkList unnamed(List<String> lines, List<String> notes) {
    for (int number = 1; number <= Math.min(lines.size(), MOST_LINES_ABOVE_ROWS); number++) {
      Optional<Character> delimiter = delimiterOfLink(lines, number);
      if (delimiter.isPresent()) {
        TextTable sheet =
            new TextTable(new CsvLine(number - 1, List.of("", "", "km")), delimiter.get(), lines);
        CsvLine above = lastAbove(sheet);
        double unit = LengthName.kilometresPerLastWord(above.cell(2)).orElse(1.0);
        notes.add(
            "from line "
                + number
                + " the columns are read as from, to and "
                + (unit == 1 ? "km" : Ends.quoted(above.cell(2))));
        return new LinkList(sheet, LinkColumns.inOrder(unit), notes);
      }
    }
    throw Element.errorAt(
        1,
        "from here on, the file is neither GML, GraphML nor a table with the columns from, to and km");
  }

  /** The last line above the rows that is not blank. It must not be a broken link. */
  private static CsvLine lastAbove(TextTable sheet) {
    for (int number = sheet.header().number(); number > 0; number--) {
      CsvLine line = CsvLines.line(sheet.lines().get(number - 1), sheet.delimiter(), number);
      if (line.width() > 1 && sheet.delimiter() != ' ' && !sheet.isComment(number)) {
        if (line.width() != 3 || line.cell(2).matches("\\d.*")) {
          throw line.error("with no header, a row must be two names and a length in km");
        }
      }
      if (line.width() > 0) {
        return line;
      }
    }
    return new CsvLine(0, List.of());
  }

  /** Blanks split a row only where the next row is not split by anything else. */
  private static Optional<Character> delimiterOfLink(List<String> lines, int number) {
    String text = lines.get(number - 1);
    boolean spaced =
        lines.stream()
            .skip(number)
            .limit(2)
            .noneMatch(next -> next.matches(".*([\t;|]|,\\D|\\D,).*"));
    return Stream.of('\t', ';', ',', '|', ' ')
        .filter(mark -> !text.stripLeading().startsWith("#") && (mark != ' ' || spaced))
        .filter(mark -> isLink(CsvLines.line(text, mark, number)))
        .findFirst();
  }

  private static boolean isLink(CsvLine line) {
    return line.width() == 3 && TextTable.isNumber(TextTable.ungrouped(line.cell(2)));
  }

  private FileGraph graph() {
    int first = sheet.header().number();
    List<String> body = sheet.lines().subList(first, sheet.lines().size());
    CsvLines.forEach(String.join("\n", body), sheet.delimiter(), first + 1, this::add);
    noteLinksInComments(first + 1);
    double[] values = lengths.finish(lengths);
    BigDecimal unit = BigDecimal.valueOf(Math.max(1, columns.unit()));
    for (int i = 0; i < values.length; i++) {
      String km = Double.toString(BigDecimal.valueOf(values[i]).multiply(unit).doubleValue());
      links.get(i).put(columns.weights() ? "weight" : "km", km);
    }
    return new FileGraph(List.copyOf(nodes.values()), links);
  }

  private void add(CsvLine whole) {
    int width = sheet.header().width();
    if (links.isEmpty()) {
      String text = sheet.lines().get(whole.number() - 1);
      numbered = whole.width() == width + 1 && text.matches("(\"1\"|1 ).*");
    }
    List<String> cells = new ArrayList<>(whole.cells().subList(numbered ? 1 : 0, whole.width()));
    if (cells.size() > columns.length()) {
      cells.set(columns.length(), TextTable.ungrouped(cells.get(columns.length())));
    }
    CsvLine row = new CsvLine(whole.number(), cells);
    boolean hasEnds = !row.cell(columns.from()).isEmpty() && !row.cell(columns.to()).isEmpty();
    if (String.join("", cells).matches("[-=_*]*")) {
      return; // a rule under the header, or a row with no units
    }
    if (row.width() > width) {
      throw row.error(
          row.width()
              + " cells, where there must be "
              + width
              + "; quote a name or a number that has the separator in it");
    } else if (!hasEnds && links.isEmpty() && lengths.hasUnitIn(row)) {
      lengths.takeUnitFrom(row);
    } else if (!hasEnds && TextTable.isSummary(row)) {
      notes.add("line " + row.number() + " holds totals or averages, and is left out");
    } else if (!hasEnds) {
      throw row.error("a link needs the names of both its ends");
    } else if (!LinkColumns.isHeader(row)) {
      addLink(row);
    }
  }

  private void addLink(CsvLine row) {
    lengths.read(row);
    Element link = new Element(row.number());
    link.put("source", node(row, columns.from()));
    link.put("target", node(row, columns.to()));
    link.put("repeaters", columns.repeaters() < 0 ? "" : row.cell(columns.repeaters()));
    FileGraph.add(links, link);
  }

  private String node(CsvLine row, int column) {
    String name = row.cell(column);
    // Names that look alike are one node, whatever their blanks and however their accents are
    // coded.
    String look = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("\\s+", " ");
    if (!nodes.containsKey(look)) {
      String earlier = spellings.putIfAbsent(look.toLowerCase(Locale.ROOT).replace(".", ""), name);
      if (earlier != null && !TextTable.isNumber(name)) {
        notes.add(
            Ends.quoted(name)
                + " on line "
                + row.number()
                + " is another node than "
                + Ends.quoted(earlier));
      }
    }
    Element node = nodes.computeIfAbsent(look, unseen -> new Element(row.number()));
    node.put("id", name);
    return node.required("id", "node");
  }

  /** A name may start with #, and then its row would vanish without a word. */
  private void noteLinksInComments(int first) {
    for (int number = first; number <= sheet.lines().size(); number++) {
      if (sheet.isComment(number)) {
        CsvLine line = CsvLines.line(sheet.lines().get(number - 1), sheet.delimiter(), number);
        if (TextTable.isNumber(line.cell(columns.length()))) {
          notes.add("a link on line " + number + " is a comment; to keep it, quote its first name");
          return;
        }
      }
    }
  }
}
