package qcs.reading;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import qcs.graph.Ends;
import qcs.graph.Origin;
import qcs.graph.Topology;
import qcs.work.Require;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads a network from GML, GraphML or a list of links. A note says what was read. */
public final class NetworkFile {
  private static final Pattern GML = Pattern.compile("(?i)\\bgraph\\s*+\\[");

  private NetworkFile() {}

  /**
   * The nodes and links of a file, whose content tells its format.
   *
   * @throws IllegalArgumentException with the cause, and with the call that settles any doubt
   */
  public static Origin read(Path path) {
    return read(path, List.of());
  }

  /** The same, with each link's length from this column or attribute, in km, m or mi. */
  public static Origin read(Path path, String length, String unit) {
    if (Units.LENGTH.size(Require.present("unit", unit)) == 0) {
      throw Require.refusal("unit", Units.LENGTH.listed, Ends.quoted(unit));
    }
    return read(path, List.of(Require.present("length", length), unit));
  }

  private static Origin read(Path path, List<String> given) {
    Topology topology =
        Reading.of(
            Require.present("path", path),
            reading -> {
              FileGraph graph = parse(path, reading);
              LinkLengths lengths = new LinkLengths(graph, given, reading);
              Topology read = graph.topology(lengths, reading);
              reading.call = Reading.call("network", path, lengths.arguments());
              return read;
            });
    return new Origin.Given(Reading.call("network", path, given), topology);
  }

  /** The links in the rows of a table, which is read as a list of links in a file is. */
  public static Origin read(Table table) {
    TextTable rows = new TextTable();
    for (int i = 0; i < Require.present("table", table).rowCount(); i++) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (Column<?> column : table.columns()) {
        cells.put(column.name(), column.isMissing(i) ? "" : String.valueOf(column.get(i)));
      }
      rows.add("row", i, cells);
    }
    Topology topology =
        Reading.of(
            "the table",
            reading -> {
              FileGraph graph = LinkList.read(rows, reading);
              return graph.topology(new LinkLengths(graph, List.of(), reading), reading);
            });
    return new Origin.Given("network(… " + topology.links().size() + " links)", topology);
  }

  private static FileGraph parse(Path path, Reading reading) {
    byte[] bytes = TextFile.bytes(path);
    String text = TextFile.text(bytes);
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (text.stripLeading().startsWith("<") && !name.endsWith(".csv")) {
      return Graphml.read(bytes, text);
    }
    return name.endsWith(".gml") || GML.matcher(text).find()
        ? Gml.read(text)
        : LinkList.read(text, reading);
  }
}
