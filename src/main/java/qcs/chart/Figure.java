package qcs.chart;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.work.Require;

/** Anything that a notebook shows as a picture. It is immutable, and safe to share. */
public abstract class Figure {
  private final @Nullable Size chosenSize;

  Figure(@Nullable Size chosenSize) {
    this.chosenSize = chosenSize;
  }

  /** This figure at another size, in screen pixels: each side from 200 to 4,000. */
  public abstract Figure size(int width, int height);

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
    FigureFile.write(this, Require.present("path", path));
    return this;
  }

  /** One line that says what the figure shows. */
  @Override
  public abstract String toString();

  /** Reads the data and refuses what cannot be drawn. The scene has its natural size. */
  abstract Scene compose();

  final Scene scene() {
    Scene natural = compose();
    return chosenSize == null ? natural : natural.resized(chosenSize);
  }

  final @Nullable Size chosenSize() {
    return chosenSize;
  }

  /** How many figures this one is made of. */
  int parts() {
    return 1;
  }

  /** This figure as it is drawn in panels with these figures, itself among them. */
  Figure among(List<Figure> figures) {
    return this;
  }
}
