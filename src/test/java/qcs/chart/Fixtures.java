package qcs.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.NodeList;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Small tables, and ways to read a figure back. */
public final class Fixtures {
  static final Color ORANGE = new Color(0xE69F00);
  static final double INF = Double.POSITIVE_INFINITY;

  private Fixtures() {}

  static Table table(double[] x, double... y) {
    return Table.create(DoubleColumn.create("x", x), DoubleColumn.create("y", y));
  }

  /** Parallel comes first, and is overloaded at four users. */
  static Table sojourns() {
    return Table.create(
        IntColumn.create("users", 4, 3, 2, 2, 3, 4),
        StringColumn.create(
            "strategy",
            "parallel",
            "parallel",
            "parallel",
            "sequential",
            "sequential",
            "sequential"),
        DoubleColumn.create("sojourn_us", INF, 300, 100, 700, 800, 900));
  }

  /** Three by two cells, with every kind of service. */
  static Table comparison() {
    double none = Double.NaN;
    return Table.create(
        IntColumn.create("users", 2, 3, 4, 2, 3, 4),
        DoubleColumn.create("distance_km", 1.0, 1, 1, 1, 1, 1),
        IntColumn.create("stations", 1, 1, 1, 2, 2, 2),
        DoubleColumn.create("sequential_us", 98, INF, INF, 5000, 700, INF),
        DoubleColumn.create("relative_difference", -0.02, none, none, 49, none, none),
        StringColumn.create(
            "serves", "both", "neither", "neither", "both", "sequential", "parallel"));
  }

  static byte[] svg(Figure figure) {
    try {
      Path file = Files.createTempFile("figure", ".svg");
      try {
        figure.save(file);
        return Files.readAllBytes(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Every text of the figure, as an XML parser finds it in the SVG. */
  static List<String> texts(Figure figure) {
    byte[] svg = svg(figure);
    try {
      NodeList nodes =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg))
              .getElementsByTagName("text");
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    } catch (Exception malformed) {
      throw new AssertionError(malformed);
    }
  }

  static BufferedImage image(Figure figure) {
    try {
      return ImageIO.read(new ByteArrayInputStream(Charts.png(figure).png()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Where the image has exactly this colour. */
  public static List<Point2D> pixels(BufferedImage image, Color color) {
    int width = image.getWidth();
    int[] all = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return IntStream.range(0, all.length)
        .filter(i -> all[i] == color.getRGB())
        .<Point2D>mapToObj(i -> new Point2D.Double(i % width, i / width))
        .toList();
  }
}
