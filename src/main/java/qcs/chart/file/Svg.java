package qcs.chart.file;

import java.io.ByteArrayOutputStream;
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
import qcs.chart.common.Page;
import qcs.chart.common.Size;
import qcs.work.Numbers;

/** A figure as an SVG file. */
final class Svg {
  private static final int DECIMALS = 3;

  private Svg() {}

  static byte[] of(Page page, double centimetres) {
    try {
      return encode(page, centimetres);
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IllegalStateException("the JDK could not write XML", failure);
    }
  }

  private static byte[] encode(Page page, double centimetres)
      throws ParserConfigurationException, TransformerException {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setExtensionHandler(new SvgGradients());
    context.setPrecision(DECIMALS);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    page.paintOn(graphics);
    Element root = graphics.getRoot();
    Size size = page.size();
    root.setAttribute("width", length(size.width(), centimetres / size.width()));
    root.setAttribute("height", length(size.height(), centimetres / size.width()));
    root.setAttribute("viewBox", "0 0 " + size.width() + " " + size.height());
    // Batik's own writer would add a DTD for parsers to fetch, and garble text beyond 16 bits.
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(file));
    return file.toByteArray();
  }

  private static String length(int pixels, double centimetresEach) {
    return centimetresEach > 0
        ? Numbers.rounded(pixels * centimetresEach, 6) + "cm"
        : Integer.toString(pixels);
  }
}
