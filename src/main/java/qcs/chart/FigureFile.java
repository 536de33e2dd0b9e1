package qcs.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import qcs.work.Cancellation;
import qcs.work.Require;

/** Saves a figure: it is drawn in full, written beside the target, and only then moved over it. */
final class FigureFile {
  private FigureFile() {}

  static void write(Figure figure, Path path) {
    try {
      byte[] content = content(figure, path);
      if (Files.isDirectory(path)) {
        throw Require.refusal("path", "a file, not a folder", path);
      }
      replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
    } catch (IOException failure) {
      Cancellation.check();
      throw new IllegalArgumentException(
          "path must be a file that can be written, but was " + path + " (" + failure + ")",
          failure);
    }
  }

  private static byte[] content(Figure figure, Path path) throws IOException {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".png" -> Png.of(figure.scene());
      case ".svg" -> Svg.of(figure.scene());
      case ".pdf" -> Pdf.of(figure.scene());
      default -> throw Require.refusal("path", "a name that ends in .png, .svg or .pdf", path);
    };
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
