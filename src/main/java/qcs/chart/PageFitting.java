package qcs.chart;

import java.awt.image.BufferedImage;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Page;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Theme;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * Finds the page on which a figure is drawn whole. It changes only what the user left open: the
 * width on the screen, or else the font. If that is not enough, it says which size would do.
 */
final class PageFitting {
  /** CSS has 96 pixels and 72 points to the inch. */
  static final double PIXELS_A_CENTIMETRE = 96 / 2.54;

  private static final double PIXELS_A_POINT = 96.0 / 72;

  /**
   * A journal's page has text of this size, in cm. A wider figure is a poster, and may be as much
   * taller.
   */
  private static final double PAGE_WIDTH = 17.8;

  private static final double PAGE_HEIGHT = 23;

  /** With this font, the smallest text has 6 points. */
  private static final double SMALLEST_FONT = 8;

  private static final int TALLEST_ON_SCREEN = 16_000;

  private PageFitting() {}

  /** Returns what the output makes of the first page that fits. The composer takes a font size. */
  static <T> T draw(
      FigureOptions options, DoubleFunction<Scene> composer, Function<Page, T> output) {
    boolean fixed = options.size() != null || options.centimetres() > 0;
    for (double points = options.pointsOrDefault(); ; points--) {
      Scene scene = composer.apply(points);
      FigureOptions tried = options.withFont(points);
      try {
        return output.apply(page(scene, tried, 1));
      } catch (NoRoomException tooSmall) {
        if (!fixed) {
          return output.apply(page(scene, tried, enlargement(scene, tried, tooSmall)));
        }
        if (options.points() > 0 || points <= SMALLEST_FONT) {
          throw refusal(tried, enlargement(scene, tried, tooSmall), tooSmall);
        }
      }
    }
  }

  /** Returns the page for these options, with its sides so many times as long. */
  private static Page page(Scene scene, FigureOptions options, double factor) {
    double zoom = options.points() / Theme.LABEL;
    Size own = options.size();
    if (options.centimetres() > 0) {
      double centimetres = enlarged(options.centimetres(), factor);
      int width = (int) Math.round(PIXELS_A_CENTIMETRE * centimetres);
      int tallest = (int) (width * PAGE_HEIGHT / Math.min(centimetres, PAGE_WIDTH));
      return own == null
          ? Page.fitted(scene, width, 0, tallest, PIXELS_A_POINT * zoom)
          : new Page(
              scene, new Size(width, width * own.height() / own.width()), PIXELS_A_POINT * zoom);
    }
    Size size = (own == null ? scene.size() : own).times(factor);
    return own == null
        ? Page.fitted(scene, size.width(), size.height(), TALLEST_ON_SCREEN, zoom)
        : new Page(scene, size, zoom);
  }

  /** A width that a refusal names is in whole millimetres. */
  private static double enlarged(double centimetres, double factor) {
    return factor == 1 ? centimetres : Math.ceil(10 * factor * centimetres) / 10;
  }

  /** Returns about the least factor by which the page must grow. */
  private static double enlargement(Scene scene, FigureOptions options, NoRoomException cause) {
    Size size = options.size() == null ? scene.size() : options.size();
    double most =
        options.centimetres() > 0
            ? FigureOptions.WIDEST / (options.centimetres() + 0.1)
            : (double) Size.MOST / Math.max(size.width(), size.height());
    return DoubleStream.iterate(1.1, factor -> factor <= most, factor -> 1.1 * factor)
        .filter(factor -> fits(scene, options, factor))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "this figure has no room for "
                        + cause.getMessage()
                        + " at any width: shorten its texts, or split it into several figures"));
  }

  private static boolean fits(Scene scene, FigureOptions options, double factor) {
    try {
      page(scene, options, factor)
          .paintOn(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
      return true;
    } catch (NoRoomException tooSmall) {
      return false;
    }
  }

  private static IllegalArgumentException refusal(
      FigureOptions options, double factor, NoRoomException cause) {
    String reason =
        " to leave room for %s with a font of %s points"
            .formatted(cause.getMessage(), Numbers.exact(options.points()));
    Size size = options.size();
    if (size != null && options.centimetres() == 0) {
      return Require.refusal("size", "about " + size.times(factor) + reason, size);
    }
    String enough = Numbers.exact(enlarged(options.centimetres(), factor));
    return Require.refusal("width", "about " + enough + " cm" + reason, options.centimetres());
  }
}
