package qcs.chart.file;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Page;
import qcs.chart.common.Size;
import qcs.work.Cancellation;

/**
 * A figure as a PNG file. ImageIO would try every filter on each row, and double the time to draw.
 */
public final class Png {
  private static final double DENSITY = 2;

  /** This is 600 to the inch, which journals ask of line art. */
  private static final double PIXELS_A_CENTIMETRE = 600 / 2.54;

  /** Beyond this many pixels the density falls, so that a figure fits a small heap. */
  private static final double MOST_PIXELS = 20e6;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte[] EIGHT_BIT_INDEXED = {8, 3, 0, 0, 0};

  /** The last of zlib's fast levels takes half the time of the next, for a tenth more bytes. */
  private static final int COMPRESSION = 3;

  /** A slider redraws at one size, so the last image is kept to draw on, unless it is large. */
  private static final AtomicReference<@Nullable BufferedImage> SPARE = new AtomicReference<>();

  private static final int MOST_PIXELS_KEPT = 4_000_000;

  private Png() {}

  /** Returns the file's bytes, with two pixels for each one on the screen. */
  public static byte[] of(Page page) {
    return of(page, 0);
  }

  /**
   * Returns the file's bytes for print, if it has a width on paper, which the file then records.
   */
  static byte[] of(Page page, double centimetres) {
    return of(page.size(), centimetres, page::paintOn);
  }

  static byte[] of(Size size, double centimetres, Consumer<Graphics2D> painter) {
    double wanted = centimetres > 0 ? PIXELS_A_CENTIMETRE * centimetres / size.width() : DENSITY;
    double density = Math.min(wanted, Math.sqrt(MOST_PIXELS / size.width() / size.height()));
    int width = (int) (density * size.width());
    int height = (int) (density * size.height());
    BufferedImage image = SPARE.getAndSet(null);
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
    Graphics2D graphics = image.createGraphics();
    graphics.scale(density, density);
    painter.accept(graphics);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    byte[] file = encode(pixels, width, height, centimetres);
    SPARE.set(pixels.length <= MOST_PIXELS_KEPT ? image : null);
    return file;
  }

  static byte[] encode(int[] pixels, int width, int height, double centimetres) {
    Palette palette = new Palette(pixels, width, 256);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    chunk(
        file, "IHDR", ByteBuffer.allocate(13).putInt(width).putInt(height).put(EIGHT_BIT_INDEXED));
    if (centimetres > 0) {
      int perMetre = (int) Math.round(100 * width / centimetres);
      chunk(file, "pHYs", ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1));
    }
    chunk(file, "PLTE", palette.colors());
    Deflater deflater = new Deflater(COMPRESSION);
    deflater.setInput(palette.rows());
    deflater.finish();
    for (ByteBuffer packed = ByteBuffer.allocate(1 << 16); !deflater.finished(); packed.clear()) {
      Cancellation.check();
      deflater.deflate(packed);
      chunk(file, "IDAT", packed);
    }
    deflater.end();
    chunk(file, "IEND", ByteBuffer.allocate(0));
    return file.toByteArray();
  }

  /** Writes what has been put in the buffer, with its length and checksum. */
  private static void chunk(ByteArrayOutputStream file, String type, ByteBuffer data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.position()).putInt(data.position());
    chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data.flip());
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, chunk.position() - 4);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
