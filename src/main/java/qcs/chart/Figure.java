package qcs.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.file.FigureFile;
import qcs.work.Require;

/** Anything that a notebook shows as a picture. It is immutable, and safe to share. */
public class Figure {
  private final String description;
  private final Supplier<Scene> composer;

  /** The size that the user chose, or null for the natural one. */
  final @Nullable Size chosenSize;

  /** How many figures this one is made of. */
  final int parts;

  /** The composer reads the data when the figure is drawn, and refuses what cannot be drawn. */
  Figure(String description, Supplier<Scene> composer, int parts, @Nullable Size chosenSize) {
    this.description = description;
    this.composer = composer;
    this.parts = parts;
    this.chosenSize = chosenSize;
  }

  static Figure of(String description, Supplier<Scene> composer) {
    return new Figure(description, composer, 1, null);
  }

  /** This figure at another size, in screen pixels: each side from 200 to 4,000. */
  public Figure size(int width, int height) {
    return new Figure(description, composer, parts, Size.chosen(width, height));
  }

  /** As {@link #save(Path)}. */
  public final Figure save(String path) {
    return save(Require.path(path));
  }

  /**
   * Writes a PNG at twice the screen size, or an SVG or a PDF as vectors, by the path's extension.
   * Missing folders are made, and a failure leaves an existing file as it was.
   *
   * @return this figure, so that the call can end a cell
   */
  public final Figure save(Path path) {
    FigureFile.write(this::scene, Require.present("path", path));
    return this;
  }

  /** One line that says what the figure shows. */
  @Override
  public final String toString() {
    return description;
  }

  final Scene scene() {
    return chosenSize == null ? composer.get() : composer.get().resized(chosenSize);
  }

  /** This figure as it is drawn in panels with these figures, itself among them. */
  Figure among(List<Figure> figures) {
    return this;
  }
}
