package qcs.chart.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void theBaselineComesBackAfterARaisedDigit() {
    Text text = Text.of("x² = L", 100);
    Shape outline = text.glyphs().outline();
    assertThat(outline.intersects(text.width() - 40, -5, 30, 4)).as("the foot of the L").isTrue();
    assertThat(outline.intersects(52, -30, 40, 30)).as("under the 2").isFalse();
    assertThat(outline.intersects(52, -80, 40, 30)).as("the 2").isTrue();
  }
}
