package qcs.chart.common;

import org.jspecify.annotations.Nullable;
import qcs.work.Require;

/** A size in screen pixels. */
public record Size(int width, int height) {
  public static final Size STANDARD = new Size(640, 400);
  private static final int LEAST = 200;
  public static final int MOST = 4000;

  /** Returns a size that a user asked for. */
  public static Size chosen(int width, int height) {
    Require.between("width", width, LEAST, MOST);
    Require.between("height", height, LEAST, MOST);
    return new Size(width, height);
  }

  /** Returns the size that a user chose, or else the standard one. */
  public static Size orStandard(@Nullable Size chosen) {
    return chosen == null ? STANDARD : chosen;
  }

  /** Returns a copy with both sides so many times as long. */
  public Size times(double factor) {
    return new Size((int) (factor * width), (int) (factor * height));
  }

  @Override
  public String toString() {
    return width + " × " + height;
  }
}
