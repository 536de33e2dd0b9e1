package qcs.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import qcs.graph.Topology;
import qcs.work.Notes;
import qcs.work.Require;

/** Reads a network from GML, GraphML or a list of links. Its content tells which it is. */
public final class NetworkFile {
  private static final Pattern GML = Pattern.compile("(?i)\\bgraph\\s*+\\[");
  private static final int MOST_NOTES = 5;

  private NetworkFile() {}

  /**
   * Its nodes and links. A note tells what had to be assumed.
   *
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Topology read(Path path) {
    List<String> lines = TextFile.lines(Require.present("path", path));
    List<String> notes = new ArrayList<>();
    try {
      Topology topology = parse(path, lines, notes).topology(notes);
      notes.stream()
          .limit(MOST_NOTES)
          .forEach(note -> Notes.say(path.getFileName() + ": " + note + "."));
      return topology;
    } catch (IllegalArgumentException cause) {
      throw new IllegalArgumentException(path + ", " + cause.getMessage(), cause);
    }
  }

  private static FileGraph parse(Path path, List<String> lines, List<String> notes) {
    String text = String.join("\n", lines);
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (text.stripLeading().startsWith("<") && !name.endsWith(".csv")) {
      return Graphml.read(text);
    }
    return name.endsWith(".gml") || GML.matcher(text).find()
        ? Gml.read(text)
        : LinkList.read(lines, notes);
  }
}
