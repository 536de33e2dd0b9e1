package qcs.chart.common;

import org.jspecify.annotations.Nullable;
import qcs.work.Require;

/** A size in screen pixels. */
public record Size(int width, int height) {
  public static final Size STANDARD = new Size(640, 400);
  private static final int LEAST = 200;
  private static final int MOST = 4000;

  /** A size that a user asked for. */
  public static Size chosen(int width, int height) {
    Require.between("width", width, LEAST, MOST);
    Require.between("height", height, LEAST, MOST);
    return new Size(width, height);
  }

  /** The size that a user chose, or else the standard one. */
  public static Size orStandard(@Nullable Size chosen) {
    return chosen == null ? STANDARD : chosen;
  }
}
