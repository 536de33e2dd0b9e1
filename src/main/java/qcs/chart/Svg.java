package qcs.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A scene as an SVG file. */
final class Svg {
  private static final int DECIMALS = 3;

  private Svg() {}

  static byte[] of(Scene scene) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setExtensionHandler(new SvgGradients());
    context.setPrecision(DECIMALS);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    scene.paintOn(graphics, Pen.Lettering.SEARCHABLE);
    Element root = graphics.getRoot();
    Size size = scene.size();
    root.setAttribute("width", Integer.toString(size.width()));
    root.setAttribute("height", Integer.toString(size.height()));
    root.setAttribute("viewBox", "0 0 " + size.width() + " " + size.height());
    return serialized(root);
  }

  /** Batik's own writer would add a DTD for parsers to fetch, and garble text beyond 16 bits. */
  private static byte[] serialized(Element root) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(file));
    } catch (TransformerException failure) {
      throw new IOException(failure);
    }
    return file.toByteArray();
  }

  private static Document emptyDocument() throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException failure) {
      throw new IOException(failure);
    }
  }
}
