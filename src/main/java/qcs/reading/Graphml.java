package qcs.reading;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final List<Element> nodes = new ArrayList<>();
  private final List<Element> links = new ArrayList<>();
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> linkDefaults = new HashMap<>();
  private int graphs;

  private Graphml(XMLStreamReader xml) {
    this.xml = xml;
  }

  static FileGraph read(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // The text is decoded already, and an editor may have left a blank line above the declaration.
    String body = text.replaceFirst("\\A(\\s*+)<\\?xml[^>\n]*+>", "$1");
    try {
      return new Graphml(factory.createXMLStreamReader(new StringReader(body))).document();
    } catch (XMLStreamException malformed) {
      int line = malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNumber();
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw Element.errorAt(
          Math.max(1, line),
          text.contains("graphml") && !text.matches("(?s).*</(\\w+:)?graphml>.*")
              ? "the file is cut off before </graphml>"
              : "this is not well-formed XML: " + Words.shortened(cause, LONGEST_CAUSE));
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
    content(new Element(1), 1);
    while (xml.hasNext()) {
      xml.next();
    }
    nodes.forEach(node -> nodeDefaults.forEach(node::put));
    links.forEach(link -> linkDefaults.forEach(link::put));
    return new FileGraph(nodes, links);
  }

  /** Reads up to the end tag, and returns the text that stands directly inside. */
  private String content(Element owner, int depth) throws XMLStreamException {
    if (depth > Limit.NESTING.most()) {
      throw error("elements must be nested at most " + Limit.NESTING.most() + " deep");
    }
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      Cancellation.check();
      if (xml.isStartElement()) {
        child(owner, depth + 1);
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      } else if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw error("the entity " + Ends.quoted(xml.getLocalName()) + " is never read");
      }
    }
    return text.toString();
  }

  private void child(Element owner, int depth) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "key" -> key(depth);
      case "node" -> content(element(nodes, "id"), depth);
      case "edge" -> content(element(links, "source", "target"), depth);
      case "data" ->
          owner.put(
              keyNames.getOrDefault(attribute("key"), attribute("key")), content(owner, depth));
      case "default" -> owner.put("default", content(owner, depth));
      case "NodeLabel" -> owner.put("label", content(owner, depth)); // as yEd writes it
      case "hyperedge" -> throw error("a link must have two ends, but this is a hyperedge");
      default -> {
        if (depth == 2 && xml.getLocalName().equals("graph") && ++graphs > 1) {
          throw error("a second graph begins, but a file must hold one");
        }
        content(owner, depth);
      }
    }
  }

  private void key(int depth) throws XMLStreamException {
    String name = attribute("attr.name").isEmpty() ? attribute("id") : attribute("attr.name");
    Map<String, String> defaults = attribute("for").equals("node") ? nodeDefaults : linkDefaults;
    keyNames.put(attribute("id"), name);
    Element key = new Element(line());
    content(key, depth);
    key.text("default").ifPresent(value -> defaults.put(name, value));
  }

  private Element element(List<Element> into, String... attributes) {
    Element element = new Element(line());
    for (String name : attributes) {
      element.put(name, attribute(name));
    }
    FileGraph.add(into, element);
    return element;
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }

  private IllegalArgumentException error(String cause) {
    return Element.errorAt(line(), cause);
  }
}
