package qcs.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Markup;
import qcs.chart.common.Page;
import qcs.chart.common.Scene;
import qcs.chart.file.FigureFile;
import qcs.work.Require;

/** Anything that a notebook shows as a picture. It is immutable, and safe to share. */
public class Figure {
  private final String description;
  private final Function<FigureOptions, Scene> composer;
  final FigureOptions options;

  /** The composer reads the data when the figure is drawn, and refuses what cannot be drawn. */
  Figure(String description, Function<FigureOptions, Scene> composer, FigureOptions options) {
    this.description = description;
    this.composer = composer;
    this.options = options;
  }

  static Figure of(String description, Supplier<Scene> composer) {
    return new Figure(description, options -> composer.get(), FigureOptions.NONE);
  }

  /**
   * The title above the figure, in the place of a drawing's own. It wraps where it is too long.
   *
   * <pre>{@code
   * timeline(queue(2.4, exponential(1), 3).simulation().trace(20)).title("Three clerks")
   * }</pre>
   *
   * @param text in which {@code L_{crit}} has a subscript and {@code x^{2}} a superscript; empty
   *     for no title
   */
  public Figure title(String text) {
    return with(options.titled(Markup.parse(Require.present("title", text))));
  }

  /**
   * This figure at another size on the screen. With {@link #width}, it gives only the proportions.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").size(480, 320)
   * }</pre>
   *
   * @param width in pixels, from 200 to 4,000
   * @param height in pixels, from 200 to 4,000
   * @throws IllegalArgumentException for a side outside that range
   */
  public Figure size(int width, int height) {
    return with(options.sized(width, height));
  }

  /**
   * This figure at a width on paper, which a saved file has in every format. It is laid out anew:
   * panels stack where they would be too narrow, up to a page's height of 23 cm. A figure that does
   * not fit is refused when it is drawn, with a width that would do.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").width(8.6)
   * }</pre>
   *
   * @param centimetres from 3 to 100; a journal's column is about 8.6
   * @throws IllegalArgumentException for a width outside that range
   */
  public Figure width(double centimetres) {
    return with(options.withWidth(centimetres));
  }

  /**
   * The size of the axes' titles; the numbers are a little smaller, and the title a little larger.
   * No text has less than three quarters of it.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").width(8.6).fontSize(8)
   * }</pre>
   *
   * @param points from 4 to 40; by default 13, or 9 with a {@link #width}, and down to 8 where a
   *     chosen size leaves no room for that
   * @throws IllegalArgumentException for a size outside that range
   */
  public Figure fontSize(double points) {
    return with(options.withFont(points));
  }

  /**
   * Places or hides the legend. On panels, it is for those that placed none of their own.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 12, 24).vary(USERS, range(2, 11))).x("users").y("load").by("stations").legend("top left")
   * }</pre>
   *
   * @param place "top" (the default), "bottom" or "right", outside the axes; "top left", "top
   *     right", "bottom left" or "bottom right", inside them; or "none"
   * @throws IllegalArgumentException for any other place
   */
  public Figure legend(String place) {
    return with(options.withLegend(Legend.Position.named(place)));
  }

  /**
   * Marks the panels or facets (a), (b), (c)…, row by row.
   *
   * <pre>{@code
   * panels(2, star(4, 7.5, 0).draw(), star(6, 15, 1).draw()).lettered()
   * }</pre>
   */
  public Figure lettered() {
    return with(options.letteredFrom(1));
  }

  /**
   * Writes a PNG, an SVG or a PDF, by the path's extension. A PNG has twice the screen's pixels, or
   * 600 to the inch if the figure has a {@link #width}. An animation is written as a GIF, or in the
   * other formats as one of its frames. Missing folders are made, and a failure leaves an existing
   * file as it was.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").save("sojourn.pdf")
   * }</pre>
   *
   * @param path a name that ends in .png, .svg or .pdf, or for an animation in .gif
   * @return this figure, so that the call can end a cell
   * @throws IllegalArgumentException for another extension, or a file that cannot be written
   */
  public final Figure save(String path) {
    return save(Require.path(path));
  }

  /**
   * As {@link #save(String)}.
   *
   * @param path a name that ends in .png, .svg or .pdf, or for an animation in .gif
   */
  public final Figure save(Path path) {
    Function<Page, byte[]> encoder =
        FigureFile.encoder(Require.present("path", path), options.centimetres());
    FigureFile.write(path, draw(encoder));
    return this;
  }

  /** One line that says what the figure shows. */
  @Override
  public final String toString() {
    return Markup.typed(Labels.titled(description, options.titleOrEmpty()));
  }

  /** Returns what the output makes of this figure, on a page where all of it fits. */
  final <T> T draw(Function<Page, T> output) {
    return PageFitting.draw(options, points -> scene(options.withFont(points), 0), output);
  }

  /** Returns the scene with the letter of this number before its title, or with none for 0. */
  final Scene scene(FigureOptions settled, int tag) {
    return settled.applyTo(composer.apply(settled), tag);
  }

  Figure with(FigureOptions changed) {
    return new Figure(description, composer, changed);
  }

  /** Returns the figures that this one is made of, at any depth. */
  List<Figure> leaves() {
    return List.of(this);
  }

  /** Returns this figure as it is drawn in panels with these figures, itself among them. */
  Figure among(List<Figure> peers) {
    return this;
  }
}
