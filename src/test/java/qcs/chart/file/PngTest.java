package qcs.chart.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import qcs.chart.common.Theme;

class PngTest {
  @Test
  void aPngKeepsAreasExactAndBlendsClose() throws IOException {
    int side = 100;
    int[] pixels = new int[side * side];
    Arrays.setAll(
        pixels,
        i -> i < 1000 ? Theme.ordered(i / 1000.0).getRGB() : 0xFF000000 | i / 500 * 0x0B0703);
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.encode(pixels, side, side, 0)));
    int[] decoded = read.getRGB(0, 0, side, side, null, 0, side);
    assertThat(Arrays.copyOfRange(decoded, 1000, side * side))
        .isEqualTo(Arrays.copyOfRange(pixels, 1000, side * side));
    for (int i = 0; i < 1000; i++) {
      assertThat(new Color(decoded[i]).getGreen())
          .isCloseTo(new Color(pixels[i]).getGreen(), within(4));
    }
  }
}
