package qcs.chart.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import qcs.chart.common.Page;
import qcs.work.Cancellation;
import qcs.work.Require;

/** Saves a figure: it is drawn in full, written beside the target, and only then moved over it. */
public final class FigureFile {
  private FigureFile() {}

  /**
   * Returns what draws a page in the format that the path's extension names.
   *
   * @param centimetres its width on paper, or 0 for none
   */
  public static Function<Page, byte[]> encoder(Path path, double centimetres) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".png" -> page -> Png.of(page, centimetres);
      case ".svg" -> page -> Svg.of(page, centimetres);
      case ".pdf" -> page -> Pdf.of(page, centimetres);
      case ".gif" -> Gif::of;
      default ->
          throw Require.refusal(
              "path", "a name that ends in .png, .svg or .pdf, or for an animation in .gif", path);
    };
  }

  /** Writes the file, or leaves it as it was. */
  public static void write(Path path, byte[] content) {
    if (Files.isDirectory(path)) {
      throw Require.refusal("path", "a file, not a folder", path);
    }
    try {
      replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
    } catch (IOException failure) {
      Cancellation.check();
      throw Require.refusal("path", "a file that can be written", path + " (" + failure + ")");
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".qcs-" + UUID.randomUUID());
    try {
      Files.write(draft, content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
