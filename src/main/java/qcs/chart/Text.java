package qcs.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.work.Words;

/**
 * One line of text, in a font that travels with the library, so that every machine draws it alike.
 *
 * @param typed what the user wrote
 * @param shown what there is room for
 */
record Text(String typed, String shown, double size, Color color) {
  private record Run(String text, Font font, double rise) {
    double width() {
      return font.getStringBounds(text, EXACT).getWidth();
    }
  }

  private static final String FONT_RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  static final Font FONT = loadFont();

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final Pattern RUN = Pattern.compile("([⁻⁰¹²³⁴-⁹]+)|[^⁻⁰¹²³⁴-⁹]+");
  private static final int MOST_SHOWN = 300;
  private static final double LEAST_SHRINK = 0.8;

  static Text of(String value, double size) {
    String typed = UNPRINTABLE.matcher(value).replaceAll(" ");
    return new Text(typed, Words.shortened(typed, MOST_SHOWN), size, Theme.INK);
  }

  Text in(Color other) {
    return new Text(typed, shown, size, other);
  }

  /** No wider than this: a little smaller if that will do, and otherwise cut short as well. */
  Text within(double room) {
    double shrink = room / width();
    if (!(shrink < 1)) {
      return this;
    }
    Text fitted = new Text(typed, shown, size * Math.max(shrink, LEAST_SHRINK), color);
    for (int kept = shown.length() - 1; kept > 0 && fitted.width() > room + 1; kept--) {
      kept = Math.min(kept, (int) (fitted.shown.length() * Math.max(0, room) / fitted.width()));
      fitted = new Text(typed, Words.shortened(shown, kept), fitted.size, color);
    }
    return fitted;
  }

  double width() {
    return runs().stream().mapToDouble(Run::width).sum();
  }

  /** The glyphs as a shape, with the baseline starting at the origin. */
  Shape outline() {
    Path2D outline = new Path2D.Double();
    double left = 0;
    for (Run run : runs()) {
      AffineTransform place = AffineTransform.getTranslateInstance(left, -run.rise());
      outline.append(new TextLayout(run.text(), run.font(), EXACT).getOutline(place), false);
      left += run.width();
    }
    return outline;
  }

  /** Our font has few raised characters, so all of them are set from the plain ones. */
  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (Matcher run = RUN.matcher(shown); run.find(); ) {
      if (run.group(1) == null) {
        runs.add(new Run(run.group(), font(run.group(), size), 0));
      } else {
        String plain = Normalizer.normalize(run.group(), Normalizer.Form.NFKC);
        runs.add(new Run(plain, font(plain, 0.72 * size), 0.38 * size));
      }
    }
    return runs;
  }

  /** Scripts that our font lacks are left to the system's fonts. */
  private static Font font(String text, double size) {
    Font font = FONT.canDisplayUpTo(text) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    return font.deriveFont((float) size);
  }

  private static Font loadFont() {
    try (InputStream file = Text.class.getResourceAsStream(FONT_RESOURCE)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file, FONT_RESOURCE));
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException("the font of the charts could not be loaded", failure);
    }
  }
}
