package qcs.reading;

import java.util.Arrays;

/**
 * A row of a table. Its cells share one string, so that a million wide rows fit in memory.
 *
 * @param kind what its number counts: "line" in a file, and "row" in a table
 * @param size how many cells it has, with the empty ones at its end
 * @param packed the cells up to the last that is not empty, with a NUL between them
 */
record TextRow(String kind, int number, int size, String packed) {
  static TextRow of(String kind, int number, String... cells) {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return new TextRow(kind, number, cells.length, String.join("\0", Arrays.copyOf(cells, width)));
  }

  /** How many cells there are, up to the last that is not empty. */
  int width() {
    return packed.split("\0", -1).length;
  }

  String cell(int index) {
    int start = 0;
    for (int i = 0; i < index; i++) {
      start = packed.indexOf('\0', start) + 1;
      if (start == 0) {
        return "";
      }
    }
    int end = packed.indexOf('\0', start);
    return packed.substring(start, end < 0 ? packed.length() : end);
  }

  String place() {
    return kind + " " + number;
  }

  IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(place() + ": " + cause);
  }

  static IllegalArgumentException errorAt(int line, String cause) {
    return of("line", line).error(cause);
  }
}
