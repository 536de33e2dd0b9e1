package qcs.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import qcs.chart.common.Legend;
import qcs.chart.common.Scene;
import qcs.chart.common.Wording;
import qcs.chart.file.FigureFile;
import qcs.work.Require;

/** Anything that a notebook shows as a picture. It is immutable, and safe to share. */
public class Figure {
  private final String description;
  private final Function<Finish, Scene> composer;
  final Finish finish;

  /** How many figures this one is made of. */
  final int parts;

  /** The composer reads the data when the figure is drawn, and refuses what cannot be drawn. */
  Figure(String description, Function<Finish, Scene> composer, int parts, Finish finish) {
    this.description = description;
    this.composer = composer;
    this.parts = parts;
    this.finish = finish;
  }

  static Figure of(String description, Supplier<Scene> composer) {
    return new Figure(description, finish -> composer.get(), 1, Finish.NONE);
  }

  /**
   * The title above the figure.
   *
   * <pre>{@code
   * timeline(queue(2.4, exponential(1), 3).simulation().trace(20)).title("Three clerks")
   * }</pre>
   *
   * @param text shown as typed; empty for no title
   */
  public Figure title(String text) {
    return with(finish.titled(text));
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
    return with(finish.sized(width, height));
  }

  /**
   * This figure at a width on paper, which a saved file has in every format. Its text is then 9
   * points, unless {@link #fontSize} says otherwise.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").width(8.6)
   * }</pre>
   *
   * @param centimetres from 3 to 100; a journal's column is about 8.6
   * @throws IllegalArgumentException for a width outside that range
   */
  public Figure width(double centimetres) {
    return with(finish.withWidth(centimetres));
  }

  /**
   * The size of the axes' titles; the numbers are a little smaller, and the title a little larger.
   * The text of a drawing keeps its proportion to the drawing instead.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").width(8.6).fontSize(8)
   * }</pre>
   *
   * @param points from 4 to 40; by default 13, or 9 with a {@link #width}
   * @throws IllegalArgumentException for a size outside that range
   */
  public Figure fontSize(double points) {
    return with(finish.withFont(points));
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
    return with(finish.withLegend(Legend.Position.named(place)));
  }

  /**
   * Marks the panels or facets (a), (b), (c)…, row by row.
   *
   * <pre>{@code
   * panels(2, star(4, 7.5, 0).draw(), star(6, 15, 1).draw()).lettered()
   * }</pre>
   */
  public Figure lettered() {
    return with(finish.letteredFrom(1));
  }

  /**
   * Writes a PNG, an SVG or a PDF, by the path's extension. A PNG has twice the screen's pixels, or
   * 600 to the inch if the figure has a {@link #width}. Missing folders are made, and a failure
   * leaves an existing file as it was.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").save("sojourn.pdf")
   * }</pre>
   *
   * @param path a name that ends in .png, .svg or .pdf
   * @return this figure, so that the call can end a cell
   * @throws IllegalArgumentException for another extension, or a file that cannot be written
   */
  public final Figure save(String path) {
    return save(Require.path(path));
  }

  /**
   * As {@link #save(String)}.
   *
   * @param path a name that ends in .png, .svg or .pdf
   */
  public final Figure save(Path path) {
    FigureFile.write(this::scene, finish.centimetres(), Require.present("path", path));
    return this;
  }

  /** One line that says what the figure shows. */
  @Override
  public final String toString() {
    return Wording.titled(description, finish.title());
  }

  final Scene scene() {
    return scene(0);
  }

  /** The scene with the letter of this number before its title, or with none for 0. */
  final Scene scene(int tag) {
    return finish.applyTo(composer.apply(finish), tag);
  }

  Figure with(Finish changed) {
    return new Figure(description, composer, parts, changed);
  }

  /** This figure as it is drawn in panels with these figures, itself among them. */
  Figure among(List<Figure> figures) {
    return this;
  }
}
