package qcs.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * One line of text, in a font that travels with the library, so that every machine draws it alike.
 *
 * @param typed what the user wrote
 * @param shown what there is room for
 */
record Text(String typed, String shown, double size, Color color) {
  static final String FONT_RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  static final Font FONT = loadFont();

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final int MOST_SHOWN = 300;
  private static final double LEAST_SHRINK = 0.8;

  static Text of(String value, double size) {
    String typed = UNPRINTABLE.matcher(value).replaceAll(" ");
    return new Text(typed, shortened(typed, MOST_SHOWN), size, Theme.INK);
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
      fitted = new Text(typed, shortened(shown, kept), fitted.size, color);
    }
    return fitted;
  }

  double width() {
    return font().getStringBounds(shown, EXACT).getWidth();
  }

  /** The glyphs as a shape, with the baseline starting at the origin. */
  Shape outline() {
    return new TextLayout(shown, font(), EXACT).getOutline(null);
  }

  /** Scripts that our font lacks are left to the system's fonts. */
  Font font() {
    return (inOurFont() ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1)).deriveFont((float) size);
  }

  boolean inOurFont() {
    return FONT.canDisplayUpTo(shown) < 0;
  }

  private static String shortened(String text, int codePoints) {
    return text.codePointCount(0, text.length()) <= codePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, codePoints)) + "…";
  }

  private static Font loadFont() {
    try (InputStream file = Text.class.getResourceAsStream(FONT_RESOURCE)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file, FONT_RESOURCE));
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException("the font of the charts could not be loaded", failure);
    }
  }
}
