package qcs.reading;

import static org.apache.commons.text.StringEscapeUtils.UNESCAPE_HTML4;
import static org.apache.commons.text.StringEscapeUtils.UNESCAPE_XML;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.graph.Ends;
import qcs.work.Cancellation;
import qcs.work.Limit;

/**
 * Reads GML: keys with values, where a value may be a list in brackets. JGraphT's importer would
 * name no line, and would overflow the stack on a file that is nested too deep.
 */
final class Gml {
  private static final Pattern TOKEN =
      Pattern.compile("#.*|\"[^\"]*+\"|[\\[\\]\"\n]|[^\\s\\[\\]\"]+");
  private static final String END = "";

  private final Matcher tokens;
  private final TextTable nodes = new TextTable();
  private final TextTable links = new TextTable();
  private int line = 1;
  private int graphs;

  private Gml(String text) {
    tokens = TOKEN.matcher(text.replaceAll("\r\n?", "\n"));
  }

  static FileGraph read(String text) {
    Gml file = new Gml(text);
    file.list(new LinkedHashMap<>(), "", 0);
    if (file.graphs == 0) {
      throw TextRow.errorAt(file.line, "the file ends, and no \"graph [\" has begun");
    }
    return new FileGraph(file.nodes, file.links);
  }

  /** Reads up to the closing bracket. The keys of an inner list get its name in front. */
  private void list(Map<String, String> owner, String prefix, int depth) {
    int opened = line;
    if (depth > Limit.NESTING.most()) {
      throw TextRow.errorAt(
          line, "brackets must be nested at most " + Limit.NESTING.most() + " deep");
    }
    for (String key = token(); !key.equals(depth == 0 ? END : "]"); key = token()) {
      Cancellation.check();
      String value = key.equals("]") ? key : token();
      if (value.equals(END) && depth > 0) {
        throw TextRow.errorAt(
            line, "the file is cut off: the bracket of line " + opened + " is not closed");
      } else if (value.equals(END) || value.equals("]") || key.equals("[")) {
        throw TextRow.errorAt(
            line, "a key and its value must come here, but there is " + Ends.quoted(key));
      } else if (value.equals("[")) {
        open(key.toLowerCase(Locale.ROOT), owner, prefix, depth);
      } else {
        // NetworkX writes a position as the same key twice.
        String name = key.equals("pos") && owner.containsKey("pos") ? "pos y" : key;
        owner.putIfAbsent(prefix + name, unquoted(value));
      }
    }
  }

  private void open(String key, Map<String, String> owner, String prefix, int depth) {
    if (depth == 0 && key.equals("graph") && ++graphs > 1) {
      throw TextRow.errorAt(line, "a second graph begins, but a file must hold one");
    }
    if (depth == 1 && (key.equals("node") || key.equals("edge"))) {
      int start = line;
      Map<String, String> element = new LinkedHashMap<>();
      list(element, "", depth + 1);
      (key.equals("node") ? nodes : links).add("line", start, element);
    } else {
      list(owner, prefix + key + ".", depth + 1);
    }
  }

  private static String unquoted(String token) {
    if (!token.startsWith("\"")) {
      return token;
    }
    String inner = token.substring(1, token.length() - 1);
    try {
      // HTML 4 lacks &apos;, which XML has.
      return UNESCAPE_HTML4.with(UNESCAPE_XML).translate(inner);
    } catch (IllegalArgumentException noSuchCharacter) {
      return inner;
    }
  }

  /** A bracket, a word, or text with its quotes. */
  private String token() {
    while (tokens.find()) {
      String token = tokens.group();
      if (token.equals("\"")) {
        throw TextRow.errorAt(line, "the file is cut off: the quote here is not closed");
      }
      line += (int) token.chars().filter(character -> character == '\n').count();
      if (!token.startsWith("#") && !token.equals("\n")) {
        return token;
      }
    }
    tokens.region(tokens.regionEnd(), tokens.regionEnd());
    return END;
  }
}
