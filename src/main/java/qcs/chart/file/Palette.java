package qcs.chart.file;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.ByteBuffer;
import java.util.Arrays;
import qcs.work.Cancellation;

/**
 * At most 256 colours for an image. The commonest come first, so that flat areas keep their colour
 * and only the blends along edges are rounded.
 */
final class Palette {
  /** A colour with this many pixels is an area, where the eye sees far smaller errors. */
  private static final int FLAT_PIXELS = 100;

  /** No eye sees this error, out of 255, along an edge. Trying for less only takes time. */
  private static final int UNSEEN_ERROR = 4;

  private static final int SHORT_RUN = 6;

  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap indices = new Int2IntOpenHashMap();
  private final int[] colors = new int[256];

  /** The image is scanned once, into runs of one colour that each end within their row. */
  private final IntArrayList runEnds = new IntArrayList();

  private final int[] pixels;
  private final int width;

  private final int most;

  Palette(int[] pixels, int width, int most) {
    this.most = most;
    this.pixels = pixels;
    this.width = width;
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start, (start / width + 1) * width);
      runEnds.add(end);
      counts.addTo(pixels[start], end - start);
    }
    int[] ranked = counts.keySet().toIntArray();
    IntArrays.mergeSort(ranked, (one, other) -> counts.get(other) - counts.get(one));
    int tolerance = ranked.length <= most ? 0 : UNSEEN_ERROR;
    while (!covers(ranked, tolerance)) {
      tolerance += 2 + tolerance / 3;
    }
  }

  /** Returns the red, green and blue of each colour. */
  ByteBuffer colors() {
    ByteBuffer bytes = ByteBuffer.allocate(3 * colors.length);
    Arrays.stream(colors).forEach(color -> bytes.put((byte) (color >> 16)).putShort((short) color));
    return bytes;
  }

  /**
   * Returns the index of each pixel. Each row starts with a 0, which tells PNG that it is not
   * filtered.
   */
  byte[] rows() {
    byte[] bytes = new byte[pixels.length + pixels.length / width];
    int start = 0;
    for (int end : runEnds.toIntArray()) {
      int rows = start / width + 1;
      // The commonest colour has the index 0, which the array holds already.
      int index = indices.get(pixels[start]);
      if (index != 0) {
        Arrays.fill(bytes, rows + start, rows + end, (byte) index);
      }
      start = end;
    }
    return bytes;
  }

  /** Returns the index of the nearest colour, also for one that the image does not have. */
  int indexOf(int color) {
    if (!indices.containsKey(color)) {
      int nearest = 0;
      for (int index = 1; index < most; index++) {
        nearest =
            distance(color, colors[index]) < distance(color, colors[nearest]) ? index : nearest;
      }
      indices.put(color, nearest);
    }
    return indices.get(color);
  }

  /** Picks colours until each one is within the tolerance of one picked, or there is no room. */
  private boolean covers(int[] ranked, int tolerance) {
    int size = 0;
    for (int color : ranked) {
      Cancellation.check();
      int nearest = size;
      int least = 1 + (counts.get(color) >= FLAT_PIXELS ? tolerance / 8 : tolerance);
      for (int index = 0; index < size; index++) {
        if (distance(color, colors[index]) < least) {
          least = distance(color, colors[index]);
          nearest = index;
        }
      }
      if (nearest == most) {
        return false;
      } else if (nearest == size) {
        colors[size++] = color;
      }
      indices.put(color, nearest);
    }
    return true;
  }

  private static int distance(int one, int other) {
    int red = Math.abs((one >> 16 & 0xFF) - (other >> 16 & 0xFF));
    int green = Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF));
    return Math.max(Math.max(red, green), Math.abs((one & 0xFF) - (other & 0xFF)));
  }

  /** Compares the array with itself one place on, which the JDK does many pixels at a time. */
  private static int endOfRun(int[] pixels, int start, int limit) {
    // Most runs are the width of a line, and end sooner than that call would start.
    for (int end = start + 1; end < Math.min(limit, start + SHORT_RUN); end++) {
      if (pixels[end] != pixels[start]) {
        return end;
      }
    }
    int change = Arrays.mismatch(pixels, start, limit - 1, pixels, start + 1, limit);
    return change < 0 ? limit : start + change + 1;
  }
}
