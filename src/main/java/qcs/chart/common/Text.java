package qcs.chart.common;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.text.Normalizer;
import java.util.Map;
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
public record Text(String typed, String shown, double size, Color color) {

  private static final String FONT_RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  public static final Font FONT = loadFont();

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final Pattern RAISED = Pattern.compile("[⁻⁰¹²³⁴-⁹]+");
  private static final int MOST_SHOWN = 300;
  private static final double LEAST_SHRINK = 0.8;

  /** Text in ink, with a space for each character that cannot be printed. */
  public static Text of(String value, double size) {
    String typed = UNPRINTABLE.matcher(value).replaceAll(" ");
    return new Text(typed, Words.shortened(typed, MOST_SHOWN), size, Theme.INK);
  }

  /** The same text in another colour. */
  public Text in(Color other) {
    return new Text(typed, shown, size, other);
  }

  /** No wider than this: a little smaller if that will do, and otherwise cut short as well. */
  public Text within(double room) {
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

  /** How wide the shown text is. */
  public double width() {
    return shown.isEmpty() ? 0 : layout().getAdvance();
  }

  /** The glyphs as a shape, with the baseline starting at the origin. */
  Shape outline() {
    return layout().getOutline(null);
  }

  /** Our font has few raised characters, so all of them are set from the plain ones. */
  private TextLayout layout() {
    String plain =
        RAISED
            .matcher(shown)
            .replaceAll(one -> Normalizer.normalize(one.group(), Normalizer.Form.NFKC));
    // Scripts that our font lacks are left to the system's fonts.
    Font family = FONT.canDisplayUpTo(plain) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    Font font = family.deriveFont((float) size);
    AttributedString text = new AttributedString(plain, Map.of(TextAttribute.FONT, font));
    for (Matcher raised = RAISED.matcher(shown); raised.find(); ) {
      Font small = font.deriveFont(new AffineTransform(0.72, 0, 0, 0.72, 0, -0.38 * size));
      text.addAttribute(TextAttribute.FONT, small, raised.start(), raised.end());
    }
    return new TextLayout(text.getIterator(), EXACT);
  }

  private static Font loadFont() {
    try (InputStream file = Text.class.getResourceAsStream(FONT_RESOURCE)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file, FONT_RESOURCE));
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException("the font of the charts could not be loaded", failure);
    }
  }
}
