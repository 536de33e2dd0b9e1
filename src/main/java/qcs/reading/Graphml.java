package qcs.reading;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import qcs.graph.Ends;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.Words;

/**
 * Reads GraphML with the JDK's own parser, which is told to read no DTD and so fetches and expands
 * no entity. JGraphT's importer offers no such setting.
 */
final class Graphml {
  private static final int LONGEST_CAUSE = 200;

  private final XMLStreamReader xml;
  private final TextTable nodes = new TextTable();
  private final TextTable links = new TextTable();
  private final Map<String, String> keyNames = new HashMap<>();

  /** The default values of the keys, by what they are for: node, edge, all and so on. */
  private final Map<String, Map<String, String>> defaults = new HashMap<>();

  private final int linesSkipped;
  private String namespace = "";
  private int graphs;

  private Graphml(XMLStreamReader xml, int linesSkipped) {
    this.xml = xml;
    this.linesSkipped = linesSkipped;
  }

  /** The parser takes the bytes, since the file declares its own encoding. */
  static FileGraph read(byte[] bytes, String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // An editor may have left a blank line above the declaration.
    int start = 0;
    int lines = 0;
    for (; Character.isWhitespace(bytes[start]); start++) {
      lines += bytes[start] == '\n' ? 1 : 0;
    }
    try {
      return new Graphml(
              factory.createXMLStreamReader(new ByteArrayInputStream(bytes, start, bytes.length)),
              lines)
          .document();
    } catch (XMLStreamException malformed) {
      int line = malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNumber();
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw TextRow.errorAt(
          lines + Math.max(1, line),
          text.contains("graphml") && !text.matches("(?s).*</(\\w+:)?graphml>.*")
              ? "the file is cut off before </graphml>"
              : "this is not well-formed XML in the encoding that it declares: "
                  + Words.shortened(cause, LONGEST_CAUSE));
    }
  }

  private FileGraph document() throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
        throw error("the file declares XML entities, which are never read; write out their text");
      }
    }
    if (!xml.getLocalName().equals("graphml")) {
      throw error("an XML file must be GraphML, but this is " + Ends.quoted(xml.getLocalName()));
    }
    namespace = xml.getName().getNamespaceURI();
    content(new HashMap<>(), 1, false);
    while (xml.hasNext()) {
      xml.next();
    }
    return new FileGraph(nodes, links);
  }

  /** Reads up to the end tag, and returns the text that stands directly inside. */
  private String content(Map<String, String> owner, int depth, boolean foreign)
      throws XMLStreamException {
    if (depth > Limit.NESTING.most()) {
      throw error("elements must be nested at most " + Limit.NESTING.most() + " deep");
    }
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      Cancellation.check();
      if (xml.isStartElement() && (foreign || !xml.getName().getNamespaceURI().equals(namespace))) {
        // Of all that is not GraphML, only the label that yEd gives a node is read.
        boolean label = xml.getLocalName().equals("NodeLabel");
        String inner = content(owner, depth + 1, true);
        if (label && !inner.isBlank()) {
          owner.putIfAbsent("label", inner);
        }
      } else if (xml.isStartElement()) {
        child(owner, depth + 1);
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      } else if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw error("the entity " + Ends.quoted(xml.getLocalName()) + " is never read");
      }
    }
    return text.toString();
  }

  private void child(Map<String, String> owner, int depth) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "key" -> {
        String name = attribute("attr.name", attribute("id", ""));
        keyNames.put(attribute("id", ""), name);
        Map<String, String> scope =
            defaults.computeIfAbsent(attribute("for", "all"), unseen -> new HashMap<>());
        Map<String, String> key = new HashMap<>();
        content(key, depth, false);
        Optional.ofNullable(key.get("default")).ifPresent(value -> scope.put(name, value));
      }
      case "node" -> element(nodes, depth, "id");
      case "edge" -> element(links, depth, "source", "target");
      case "data" ->
          owner.putIfAbsent(
              keyNames.getOrDefault(attribute("key", ""), attribute("key", "")),
              content(owner, depth, true));
      case "default" -> owner.put("default", content(owner, depth, true));
      case "hyperedge" -> throw error("a link must have two ends, but this is a hyperedge");
      default -> {
        if (depth == 2 && xml.getLocalName().equals("graph") && ++graphs > 1) {
          throw error("a second graph begins, but a file must hold one");
        }
        // The data of a port or of an inner graph are its own.
        content(new HashMap<>(), depth, false);
      }
    }
  }

  private void element(TextTable into, int depth, String... attributes) throws XMLStreamException {
    int line = line();
    String kind = xml.getLocalName();
    Map<String, String> values = new LinkedHashMap<>();
    for (String name : attributes) {
      values.put(name, attribute(name, ""));
    }
    content(values, depth, false);
    defaults.getOrDefault(kind, Map.of()).forEach(values::putIfAbsent);
    defaults.getOrDefault("all", Map.of()).forEach(values::putIfAbsent);
    into.add("line", line, values);
  }

  private String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
  }

  private int line() {
    return linesSkipped + xml.getLocation().getLineNumber();
  }

  private IllegalArgumentException error(String cause) {
    return TextRow.errorAt(line(), cause);
  }
}
