package qcs.chart.common;

import static qcs.chart.common.Markup.LOWERED;
import static qcs.chart.common.Markup.RAISED;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.work.BoundedCache;

/** One line of text, laid out with its baseline starting at the origin. */
record Glyphs(double width, List<GlyphRun> runs) {
  /** Characters in one font and at one height. */
  record GlyphRun(String letters, Font font, double x, double y) {
    Shape outline(double left, double baseline) {
      return new TextLayout(letters, font, EXACT)
          .getOutline(AffineTransform.getTranslateInstance(left + x, baseline + y));
    }
  }

  private record CacheKey(String line, double size) {}

  /** A slider redraws the same labels many times. */
  private static final BoundedCache<CacheKey, Glyphs> CACHE =
      BoundedCache.ofMegabytes(2, glyphs -> 200L * glyphs.runs.size());

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Pattern RUN =
      Pattern.compile(
          "((?:" + LOWERED + ".)++)|((?:" + RAISED + ".)++)|[^" + LOWERED + RAISED + "]+");

  static Glyphs of(String line, double size) {
    return CACHE.get(new CacheKey(line, size), key -> layOut(line, size));
  }

  private static Glyphs layOut(String line, double size) {
    List<GlyphRun> runs = new ArrayList<>();
    double width = 0;
    double endOfBase = 0;
    for (Matcher run = RUN.matcher(Markup.withUnicodeSuperscripts(line)); run.find(); ) {
      double shift = run.group(1) != null ? 0.2 : run.group(2) != null ? -0.38 : 0;
      String letters = Markup.unmarked(run.group());
      // Writing systems that our font lacks are left to the machine's fonts.
      Font family =
          Text.FONT.canDisplayUpTo(letters) < 0
              ? Text.FONT
              : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      double script = Math.max(0.72 * size, Math.min(size, Theme.SMALLEST));
      Font font = family.deriveFont((float) (shift == 0 ? size : script));
      // A subscript and a superscript of the same base stand one above the other.
      double x = shift == 0 ? width : endOfBase;
      runs.add(new GlyphRun(letters, font, x, shift * size));
      width = Math.max(width, x + new TextLayout(letters, font, EXACT).getAdvance());
      endOfBase = shift == 0 ? width : endOfBase;
    }
    return new Glyphs(width, List.copyOf(runs));
  }
}
