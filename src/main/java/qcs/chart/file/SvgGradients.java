package qcs.chart.file;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.SVGColor;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGPaintDescriptor;
import org.apache.batik.util.SVGConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Writes the gradient in the legend of an XChart heat map, which Batik would drop. */
final class SvgGradients extends DefaultExtensionHandler {
  @Override
  public @Nullable SVGPaintDescriptor handlePaint(Paint paint, SVGGeneratorContext context) {
    if (!(paint instanceof LinearGradientPaint gradient)) {
      return null;
    }
    String id = context.getIDGenerator().generateID("gradient");
    Element definition = element(context, "linearGradient");
    definition.setAttribute("id", id);
    definition.setAttribute("gradientUnits", "userSpaceOnUse");
    definition.setAttribute("x1", context.doubleString(gradient.getStartPoint().getX()));
    definition.setAttribute("y1", context.doubleString(gradient.getStartPoint().getY()));
    definition.setAttribute("x2", context.doubleString(gradient.getEndPoint().getX()));
    definition.setAttribute("y2", context.doubleString(gradient.getEndPoint().getY()));
    Color[] colors = gradient.getColors();
    for (int i = 0; i < colors.length; i++) {
      Element stop = element(context, "stop");
      stop.setAttribute("offset", context.doubleString(gradient.getFractions()[i]));
      stop.setAttribute("stop-color", SVGColor.toSVG(colors[i], context).getPaintValue());
      definition.appendChild(stop);
    }
    return new SVGPaintDescriptor("url(#" + id + ")", "1", definition);
  }

  private static Element element(SVGGeneratorContext context, String name) {
    return context.getDOMFactory().createElementNS(SVGConstants.SVG_NAMESPACE_URI, name);
  }
}
