package qcs.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import qcs.work.Cancellation;

/** A scene as a PNG file. One byte a pixel is a third of the work to compress, and of the size. */
final class Png {
  private static final double DENSITY = 2;

  /** Beyond this many pixels the density falls, so that a figure fits a small heap. */
  private static final double MOST_PIXELS = 20e6;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte[] EIGHT_BIT_INDEXED = {8, 3, 0, 0, 0};

  /** The last of zlib's fast levels: half the time of the next, for about a tenth more bytes. */
  private static final int COMPRESSION = 3;

  private Png() {}

  static byte[] of(Scene scene) {
    Size size = scene.size();
    double density = Math.min(DENSITY, Math.sqrt(MOST_PIXELS / size.width() / size.height()));
    int width = (int) (density * size.width());
    int height = (int) (density * size.height());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(density, density);
      scene.paintOn(graphics, Pen.Lettering.OUTLINES);
    } finally {
      graphics.dispose();
    }
    return encode(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), width, height);
  }

  static byte[] encode(int[] pixels, int width, int height) {
    Palette palette = new Palette(pixels);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put(EIGHT_BIT_INDEXED);
    chunk(file, "IHDR", header.array());
    chunk(file, "PLTE", palette.bytes());
    chunk(file, "IDAT", compress(pixels, width, palette));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] compress(int[] pixels, int width, Palette palette) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try {
      byte[] row = new byte[1 + width]; // the leading 0 says that the row is not filtered
      byte[] buffer = new byte[1 << 16];
      for (int start = 0; start < pixels.length; start += width) {
        Cancellation.check();
        palette.index(pixels, start, row);
        deflater.setInput(row);
        while (!deflater.needsInput()) {
          packed.write(buffer, 0, deflater.deflate(buffer));
        }
      }
      deflater.finish();
      while (!deflater.finished()) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
