package qcs.chart;

import qcs.work.Require;

/** A size in screen pixels. */
record Size(int width, int height) {
  static final Size STANDARD = new Size(640, 400);
  private static final int LEAST = 200;
  private static final int MOST = 4000;

  /** A size that a user asked for. */
  static Size chosen(int width, int height) {
    Require.between("width", width, LEAST, MOST);
    Require.between("height", height, LEAST, MOST);
    return new Size(width, height);
  }
}
