package qcs.chart.file;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.work.Cancellation;

/**
 * A scene as a PNG file. ImageIO would try every filter on each row, and double the time to draw.
 */
public final class Png {
  private static final double DENSITY = 2;

  /** 600 to the inch, which journals ask of line art. */
  private static final double PIXELS_A_CENTIMETRE = 600 / 2.54;

  /** Beyond this many pixels the density falls, so that a figure fits a small heap. */
  private static final double MOST_PIXELS = 20e6;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte[] EIGHT_BIT_INDEXED = {8, 3, 0, 0, 0};

  /** The last of zlib's fast levels: half the time of the next, for about a tenth more bytes. */
  private static final int COMPRESSION = 3;

  private Png() {}

  /** The file's bytes, with two pixels for each one on the screen. */
  public static byte[] of(Scene scene) {
    return of(scene, 0);
  }

  /** The same for print, if it has a width on paper, which the file then records. */
  static byte[] of(Scene scene, double centimetres) {
    Size size = scene.size();
    double wanted = centimetres > 0 ? PIXELS_A_CENTIMETRE * centimetres / size.width() : DENSITY;
    double density = Math.min(wanted, Math.sqrt(MOST_PIXELS / size.width() / size.height()));
    int width = (int) (density * size.width());
    int height = (int) (density * size.height());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(density, density);
    scene.paintOn(graphics);
    return encode(
        ((DataBufferInt) image.getRaster().getDataBuffer()).getData(), width, height, centimetres);
  }

  static byte[] encode(int[] pixels, int width, int height, double centimetres) {
    Palette palette = new Palette(pixels);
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
    deflater.setInput(palette.rows(pixels, width));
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
