package qcs.chart.file;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import qcs.chart.common.Animation;
import qcs.chart.common.Page;
import qcs.work.Progress;
import qcs.work.Require;

/** An animation as a GIF that repeats. Each frame holds only the pixels that have changed. */
final class Gif {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int CENTISECONDS_A_FRAME = 7;
  private static final double DENSITY = 1.5;
  private static final double MOST_PIXELS = 2e6;
  private static final int TRANSPARENT = 255;

  /** The palette is chosen from so many frames. */
  private static final int SAMPLES = 6;

  private final int width;
  private final int height;
  private final int[] pixels;
  private final int[] background;
  private final Graphics2D graphics;
  private final Animation animation;

  private Gif(Page page) {
    double area = (double) page.size().width() * page.size().height();
    double density = Math.min(DENSITY, Math.sqrt(MOST_PIXELS / area));
    width = (int) (density * page.size().width());
    height = (int) (density * page.size().height());
    BufferedImage canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
    graphics = canvas.createGraphics();
    graphics.scale(density, density);
    animation = page.paintBackground(graphics);
    background = pixels.clone();
  }

  static byte[] of(Page page) {
    if (!page.scene().body().moves()) {
      throw Require.refusal(
          "the path of a still figure", "a name that ends in .png, .svg or .pdf", "one in .gif");
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(file);
        Progress progress = Progress.start("Writing the GIF")) {
      writer.setOutput(stream);
      new Gif(page).write(writer, progress);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  private void paint(double second) {
    System.arraycopy(background, 0, pixels, 0, pixels.length);
    animation.paintOn(graphics, second * animation.timing().perSecond());
  }

  private Palette palette() {
    int[] samples = new int[SAMPLES * pixels.length];
    for (int i = 0; i < SAMPLES; i++) {
      paint(animation.seconds() * (i + 0.5) / SAMPLES);
      System.arraycopy(pixels, 0, samples, i * pixels.length, pixels.length);
    }
    return new Palette(samples, width, TRANSPARENT);
  }

  private void write(ImageWriter writer, Progress progress) throws IOException {
    Palette palette = palette();
    IndexColorModel colors =
        new IndexColorModel(8, 256, palette.colors().array(), 0, false, TRANSPARENT);
    ImageWriteParam sequential = writer.getDefaultWriteParam();
    sequential.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    int frames = (int) Math.ceil(100 * animation.seconds() / CENTISECONDS_A_FRAME);
    int[] before = new int[pixels.length];
    writer.prepareWriteSequence(null);
    for (int frame = 0; frame < frames; frame++) {
      progress.reached((double) frame / frames);
      paint(frame * CENTISECONDS_A_FRAME / 100.0);
      Rectangle box = frame == 0 ? new Rectangle(width, height) : changedRows(before);
      BufferedImage image =
          new BufferedImage(width, box.height, BufferedImage.TYPE_BYTE_INDEXED, colors);
      byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
      for (int i = 0, at = box.y * width; i < indices.length; i++, at++) {
        boolean same = frame > 0 && pixels[at] == before[at];
        indices[i] = (byte) (same ? TRANSPARENT : palette.indexOf(pixels[at]));
      }
      System.arraycopy(pixels, 0, before, 0, pixels.length);
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), sequential);
      metadata.mergeTree(FORMAT, description(box, frame == 0));
      writer.writeToSequence(new IIOImage(image, null, metadata), sequential);
    }
    writer.endWriteSequence();
  }

  /** Returns the rows from the first that has changed to the last, and at least one. */
  private Rectangle changedRows(int[] before) {
    int top = Math.max(0, Arrays.mismatch(pixels, before)) / width;
    int end = pixels.length;
    while (end > (top + 1) * width
        && Arrays.equals(pixels, end - width, end, before, end - width, end)) {
      end -= width;
    }
    return new Rectangle(0, top, width, end / width - top);
  }

  private static IIOMetadataNode description(Rectangle box, boolean first) {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    child(
        root,
        "ImageDescriptor",
        Map.of(
            "imageLeftPosition", 0,
            "imageTopPosition", box.y,
            "imageWidth", box.width,
            "imageHeight", box.height,
            "interlaceFlag", "FALSE"));
    child(
        root,
        "GraphicControlExtension",
        Map.of(
            "disposalMethod", "doNotDispose",
            "userInputFlag", "FALSE",
            "transparentColorFlag", "TRUE",
            "transparentColorIndex", TRANSPARENT,
            "delayTime", CENTISECONDS_A_FRAME));
    if (first) {
      // Netscape's extension, with a count of 0, makes it repeat for ever.
      child(
              child(root, "ApplicationExtensions", Map.of()),
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(new byte[] {1, 0, 0});
    }
    return root;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, ?> values) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    values.forEach((key, value) -> node.setAttribute(key, String.valueOf(value)));
    parent.appendChild(node);
    return node;
  }
}
