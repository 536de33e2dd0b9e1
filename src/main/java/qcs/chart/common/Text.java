package qcs.chart.common;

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
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.work.BoundedCache;
import qcs.work.Words;

/**
 * One line of text, in a font that travels with the library, so that every machine draws it alike.
 *
 * @param typed what the user wrote
 * @param shown what there is room for
 */
public record Text(String typed, String shown, double size, Color color) {

  private record Lettering(String shown, double size) {}

  /**
   * Laid-out text. Nothing changes its outline, so threads may share it.
   *
   * @param plain whether our font has all of it, with nothing raised
   */
  record Glyphs(double width, Shape outline, boolean plain) {}

  /** A slider redraws the same labels many times. */
  private static final BoundedCache<Lettering, Glyphs> LAID_OUT =
      BoundedCache.ofMegabytes(8, glyphs -> (long) (100 * glyphs.width));

  private static final String FONT_RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  public static final Font FONT = loadFont();

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final String RAISED = "⁻⁰¹²³⁴-⁹";
  private static final Pattern RUN = Pattern.compile("([" + RAISED + "]+)|[^" + RAISED + "]+");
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
    return shown.isEmpty() ? 0 : glyphs().width;
  }

  /** The glyphs as a shape, with the baseline starting at the origin. */
  Glyphs glyphs() {
    return LAID_OUT.get(new Lettering(shown, size), key -> layOut());
  }

  /** Our font has few raised characters, so all of them are set from the plain ones. */
  private Glyphs layOut() {
    Path2D outline = new Path2D.Float();
    double width = 0;
    for (Matcher run = RUN.matcher(shown); run.find(); ) {
      boolean raised = run.group(1) != null;
      String letters =
          raised ? Normalizer.normalize(run.group(), Normalizer.Form.NFKC) : run.group();
      // Scripts that our font lacks are left to the system's fonts.
      Font family =
          FONT.canDisplayUpTo(letters) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      Font font = family.deriveFont((float) (raised ? 0.72 * size : size));
      TextLayout layout = new TextLayout(letters, font, EXACT);
      var place = AffineTransform.getTranslateInstance(width, raised ? -0.38 * size : 0);
      outline.append(layout.getOutline(place), false);
      width += layout.getAdvance();
    }
    return new Glyphs(
        width, outline, FONT.canDisplayUpTo(shown) < 0 && !shown.matches(".*[" + RAISED + "].*"));
  }

  private static Font loadFont() {
    try (InputStream file = Text.class.getResourceAsStream(FONT_RESOURCE)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file, FONT_RESOURCE));
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException("the font of the charts could not be loaded", failure);
    }
  }
}
