package qcs.reading;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.work.Limit;
import qcs.work.Require;

/** Reads a table with a row for each link, and finds the columns of its two ends. */
final class LinkList {
  private static final String THING = "(node|site|city|station|end|endpoint|vertex|name|id)?";
  private static final String FROM = THING + "(from|source|src|origin|start|a|u|1)" + THING;
  private static final String TO = THING + "(to|target|dst|dest|destination|end|b|v|z|2)" + THING;
  private static final String NOT_AN_END =
      "(link|edge|row)?(id|index|no|nr|number)|weight|units?|guessed";
  private static final String POSITION = "lat|latitude|lon|long|lng|longitude|x|y";

  /** As NetworkX's write_edgelist writes a link: A B {'km': 10.5}. */
  private static final Pattern WITH_DICTIONARY =
      Pattern.compile("\\h*([^#{].*?)\\h*[\\h,;]\\{('.*|)}\\h*");

  private static final Pattern ENTRY =
      Pattern.compile("'([^']*)': (?:np\\.\\w+\\()?('[^']*'|\\[[^]]*]|[^,)]*)");

  private LinkList() {}

  static FileGraph read(String text, Reading reading) {
    boolean dictionaries =
        !text.contains("\"{")
            && text.lines()
                .anyMatch(line -> line.endsWith("}") && WITH_DICTIONARY.matcher(line).matches());
    return read(
        dictionaries ? dictionaries(text.lines().toList()) : CsvFile.read(text, 3, reading),
        reading);
  }

  private static TextTable dictionaries(List<String> lines) {
    TextTable table = new TextTable();
    for (int i = 0; i < lines.size(); i++) {
      Matcher link = WITH_DICTIONARY.matcher(lines.get(i));
      String[] ends =
          link.matches()
              ? link.group(1).split(link.group(1).matches(".*[\t,;].*") ? "[\t,;]" : " +", -1)
              : new String[0];
      if (ends.length == 2) {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("from", ends[0]));
        cells.put("to", ends[1]);
        ENTRY
            .matcher(link.group(2))
            .results()
            .forEach(entry -> cells.putIfAbsent(entry.group(1), entry.group(2).replace("'", "")));
        table.add("line", i + 1, cells);
      } else if (!lines.get(i).matches("\\s*(#.*)?")) {
        throw TextRow.errorAt(
            i + 1, "a link must be two names with no blank in them, and a dictionary");
      }
    }
    return table;
  }

  static FileGraph read(TextTable table, Reading reading) {
    if (table.rows.isEmpty() || table.columns.size() < 2) {
      throw new IllegalArgumentException(
          "the file is neither GML, GraphML nor a table with two names and a length in each row");
    }
    // There is room for every link in both directions, and for some of them twice.
    Require.between("the number of rows", table.rows.size(), 1, 4L * Limit.LINKS.most());
    List<String> headings = table.columns.stream().skip(1).map(column -> column.name).toList();
    if (headings.equals(table.columns.get(0).cells().toList())) {
      throw new IllegalArgumentException(
          "this is a matrix; write a row with from, to and km for each link");
    }
    List<TextColumn> ends = ends(table);
    table.leaveOutFooter(row -> ends.stream().anyMatch(end -> end.cell(row).isEmpty()), reading);
    reading.notes.add("each link is from " + ends.get(0) + " to " + ends.get(1));
    TextTable nodes = new TextTable();
    Set<String> ids = new HashSet<>();
    Map<String, String> alike = new HashMap<>();
    List<TextRow> nearMisses = new ArrayList<>();
    String example = "";
    for (TextRow row : table.rows) {
      for (TextColumn end : ends) {
        String id = FileGraph.identity(end.cell(row));
        if (id.isEmpty()) {
          throw row.error("a link needs the names of both its ends");
        } else if (ids.add(id)) {
          nodes.add(
              row.kind(), row.number(), Map.of("id", id.matches("-?\\d+") ? id : end.cell(row)));
          String plain = id.toLowerCase(Locale.ROOT).replaceAll("^[#0]+|\\.(?!\\d)", "");
          String earlier = alike.putIfAbsent(plain, id);
          if (earlier != null) {
            example = "\"%s\" is another node than \"%s\"".formatted(id, earlier);
            nearMisses.add(row);
          }
        }
      }
    }
    reading.note("with a name that is nearly an earlier one (" + example + ")", nearMisses);
    return new FileGraph(nodes, table, ends);
  }

  static boolean isNamed(TextColumn end) {
    return TextColumn.letters(end.heading).matches(FROM + "|" + TO);
  }

  /** The columns that the header names, or else the only two that can be the ends. */
  private static List<TextColumn> ends(TextTable table) {
    Optional<TextColumn> from = named(table, FROM);
    Optional<TextColumn> to = named(table, TO);
    if (from.isPresent() && to.isPresent() && !from.equals(to)) {
      return List.of(from.get(), to.get());
    }
    List<TextColumn> filled = table.columns(column -> column.cells().findAny().isPresent());
    List<TextColumn> ends = new ArrayList<>(filled);
    ends.removeIf(column -> LinkLengths.isCandidate(column) || column.has("repeaters"));
    ends.removeAll(table.headed(filled.size() > 3 ? NOT_AN_END + "|" : NOT_AN_END));
    if (ends.size() == 3 && filled.size() == 3) {
      ends.remove(2);
    } else if (ends.size() > 2) {
      // Beside other numbers, the ends are the two columns of text, if they share a name.
      ends.removeIf(column -> column.sample().stream().anyMatch(CsvLayout::isValue));
      if (ends.size() == 2
          && ends.get(0).cells().noneMatch(ends.get(1).cells().collect(toSet())::contains)) {
        ends.clear();
      }
    }
    if (ends.size() != 2) {
      throw table.lacks("from and to, and the rows are not just two names and a length");
    }
    if (arePlaces(ends)) {
      throw new IllegalArgumentException(
          "this seems a table of places, and not a list of links; if "
              + ends
              + " are the ends of links, head them from and to");
    }
    return ends;
  }

  /** Whether the ends would be coordinates, or a name and a number that no other row has. */
  private static boolean arePlaces(List<TextColumn> ends) {
    List<String> names = ends.stream().flatMap(TextColumn::cells).toList();
    boolean unshared = names.size() > 2 && new HashSet<>(names).size() == names.size();
    return ends.stream().anyMatch(end -> end.has(POSITION))
        || names.stream().anyMatch(name -> name.matches("-?\\d+[.,]\\d*[1-9]\\d*"))
        || (unshared && ends.get(1).cells().allMatch(CsvLayout::isValue));
  }

  /** Of from_id and from_name, the name. */
  private static Optional<TextColumn> named(TextTable table, String heading) {
    List<TextColumn> all = table.headed(heading);
    List<TextColumn> names = all.stream().filter(column -> !column.has("id")).toList();
    List<TextColumn> found = names.isEmpty() ? all : names;
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          found + " could each be the same end of a link; rename all but one");
    }
    return found.stream().findFirst();
  }
}
