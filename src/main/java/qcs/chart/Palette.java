package qcs.chart;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import qcs.work.Cancellation;

/**
 * At most 256 colours for an image. The commonest come first, so that flat areas keep their colour
 * and only the blends along edges are rounded.
 */
final class Palette {
  private static final int MOST = 256;

  /** A colour with this many pixels is an area, where the eye sees far smaller errors. */
  private static final int FLAT_PIXELS = 100;

  private final Int2IntOpenHashMap indices = new Int2IntOpenHashMap();
  private final int[] colors = new int[MOST];
  private int size;

  Palette(int[] pixels) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (int start = 0; start < pixels.length; ) {
      int end = endOfRun(pixels, start, pixels.length);
      counts.addTo(pixels[start], end - start);
      start = end;
    }
    long[] ranked =
        counts
            .keySet()
            .intStream()
            .mapToLong(color -> (long) -counts.get(color) << 32 | (color & 0xFFFFFFFFL))
            .sorted()
            .toArray();
    int tolerance = 0;
    while (!covers(ranked, tolerance)) {
      tolerance += 2 + tolerance / 3;
    }
    for (long entry : ranked) {
      indices.put((int) entry, nearest((int) entry));
    }
  }

  /** Red, green and blue of each colour. */
  byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(3 * size);
    for (int index = 0; index < size; index++) {
      bytes.put((byte) (colors[index] >> 16)).putShort((short) colors[index]);
    }
    return bytes.array();
  }

  /** Fills the row, after its first byte, with the indices of the pixels from {@code first} on. */
  void index(int[] pixels, int first, byte[] row) {
    int last = first + row.length - 1;
    for (int start = first; start < last; ) {
      int end = endOfRun(pixels, start, last);
      Arrays.fill(row, 1 + start - first, 1 + end - first, (byte) indices.get(pixels[start]));
      start = end;
    }
  }

  /** Picks colours until each one is within the tolerance of one picked, or there is no room. */
  private boolean covers(long[] ranked, int tolerance) {
    size = 0;
    for (long entry : ranked) {
      Cancellation.check();
      int color = (int) entry;
      boolean flat = -(entry >> 32) >= FLAT_PIXELS;
      if (size == 0
          || distance(color, colors[nearest(color)]) > (flat ? tolerance / 8 : tolerance)) {
        if (size == MOST) {
          return false;
        }
        colors[size++] = color;
      }
    }
    return true;
  }

  private int nearest(int color) {
    int nearest = 0;
    int least = Integer.MAX_VALUE;
    for (int index = 0; index < size; index++) {
      int distance = distance(color, colors[index]);
      if (distance < least) {
        least = distance;
        nearest = index;
      }
    }
    return nearest;
  }

  private static int distance(int one, int other) {
    int red = Math.abs((one >> 16 & 0xFF) - (other >> 16 & 0xFF));
    int green = Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF));
    int blue = Math.abs((one & 0xFF) - (other & 0xFF));
    return Math.max(red, Math.max(green, blue));
  }

  /** An array against itself, shifted by one: the JDK compares many pixels at a time. */
  private static int endOfRun(int[] pixels, int start, int limit) {
    int change = Arrays.mismatch(pixels, start, limit - 1, pixels, start + 1, limit);
    return change < 0 ? limit : start + change + 1;
  }
}
