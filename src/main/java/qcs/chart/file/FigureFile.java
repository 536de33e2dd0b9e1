package qcs.chart.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import qcs.chart.common.Scene;
import qcs.work.Cancellation;
import qcs.work.Require;

/** Saves a figure: it is drawn in full, written beside the target, and only then moved over it. */
public final class FigureFile {
  private FigureFile() {}

  /**
   * Draws the scene in the format that the path's extension names.
   *
   * @param centimetres its width on paper, or 0 for none
   */
  public static void write(Supplier<Scene> figure, double centimetres, Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    try {
      byte[] content =
          switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".png" -> Png.of(figure.get(), centimetres);
            case ".svg" -> Svg.of(figure.get(), centimetres);
            case ".pdf" -> Pdf.of(figure.get(), centimetres);
            default ->
                throw Require.refusal("path", "a name that ends in .png, .svg or .pdf", path);
          };
      if (Files.isDirectory(path)) {
        throw Require.refusal("path", "a file, not a folder", path);
      }
      replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
    } catch (IOException | ParserConfigurationException | TransformerException failure) {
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
