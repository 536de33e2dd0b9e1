package qcs.chart.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.chart.Fixtures.pixels;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.junit.jupiter.api.Test;
import qcs.chart.common.Pen;

class CellsTest {
  @Test
  void aStaircaseRunsBetweenServedAndUnservedCells() {
    Cells cells = new Cells(2, 2, Map.of(0, 0, 1, 1, 2, 2, 3, 3));
    BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB);
    Pen pen = new Pen(image.createGraphics());
    cells.staircase(pen, new Rectangle2D.Double(0, 0, 100, 100), row -> row != 1, Color.RED, 0.5);
    assertThat(pixels(image, Color.RED))
        .allMatch(at -> at.getX() >= 50 && at.getY() >= 50 && (at.getX() == 50 || at.getY() == 50))
        .anyMatch(at -> at.getX() > 90)
        .anyMatch(at -> at.getY() > 90);
  }
}
