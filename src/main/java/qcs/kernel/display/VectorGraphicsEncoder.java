package qcs.kernel.display;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.chart.Charts;
import qcs.work.Require;

/**
 * Takes the place of XChart's class of this name in qcs.jar. That one needs a library under the
 * LGPL, which the jar does not bundle.
 */
public final class VectorGraphicsEncoder {
  /** XChart's formats, of which EPS is refused. */
  public enum VectorGraphicsFormat {
    EPS,
    PDF,
    SVG
  }

  private VectorGraphicsEncoder() {}

  /** Saves the chart in a file, whose name gets the format's extension if it lacks it. */
  public static void saveVectorGraphic(Chart<?, ?> chart, String file, VectorGraphicsFormat format)
      throws IOException {
    if (format == VectorGraphicsFormat.EPS) {
      throw Require.refusal("the format", "SVG or PDF", format);
    }
    Charts.of(chart).save(addFileExtension(file, format));
  }

  /** Writes the chart to a stream, and leaves that open. */
  public static void saveVectorGraphic(
      Chart<?, ?> chart, OutputStream stream, VectorGraphicsFormat format) throws IOException {
    Path file = Files.createTempFile("chart", addFileExtension("", format));
    try {
      saveVectorGraphic(chart, file.toString(), format);
      Files.copy(file, stream);
    } finally {
      Files.delete(file);
    }
  }

  /** The file's name, ending in the format's extension. */
  public static String addFileExtension(String file, VectorGraphicsFormat format) {
    String extension = "." + format.name().toLowerCase(Locale.ROOT);
    return file.toLowerCase(Locale.ROOT).endsWith(extension) ? file : file + extension;
  }
}
