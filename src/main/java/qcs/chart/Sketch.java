package qcs.chart;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A figure with no settings but its size. */
final class Sketch extends Figure {
  private final String description;
  private final int parts;
  private final Supplier<Scene> composer;

  Sketch(String description, int parts, Supplier<Scene> composer) {
    this(description, parts, composer, null);
  }

  Sketch(String description, int parts, Supplier<Scene> composer, @Nullable Size size) {
    super(size);
    this.description = description;
    this.parts = parts;
    this.composer = composer;
  }

  @Override
  public Figure size(int width, int height) {
    return new Sketch(description, parts, composer, Size.chosen(width, height));
  }

  @Override
  Scene compose() {
    return composer.get();
  }

  @Override
  int parts() {
    return parts;
  }

  @Override
  public String toString() {
    return description;
  }
}
