package qcs.kernel.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  @Test
  void valuesFallOnDecimalStepsWithinTheRange() {
    Scale scale = Scale.of("load", 0.1, 0.95, 0.2, false);
    assertThat(scale.start()).isEqualTo(0.5);
    assertThat(scale.nearest(0.1 + 0.2)).isEqualTo(0.3);
    assertThat(scale.nearest(-7)).isEqualTo(0.1);
    assertThat(scale.nearest(Double.POSITIVE_INFINITY)).isEqualTo(0.9);
  }

  @Test
  void aScaleStartsExactlyWhereItIsTold() {
    Scale scale = Scale.of("p", 0.1, 0.5, 0.2, false);
    assertThat(scale.startAt(0.1 + 0.2).start()).isEqualTo(0.3);
    assertThat(scale.startAt(0.42).start()).isEqualTo(0.42);
    assertThat(scale.startAt(0.42).extremes()).containsExactly("0.1", "0.5");
    assertThat(scale.startAt(0.95).extremes()).containsExactly("0.1", "0.95");
    assertThat(scale.startAt(-0.2).extremes()).containsExactly("-0.2", "0.5");
    assertThat(Scale.of("k", 1, 3, 1, true).startAt(4.2).extremes()).containsExactly("1", "4");
  }

  @Test
  void aTypedValueIsTakenBetweenTheStepsButNotBeyondTheEnds() {
    Scale scale = Scale.of("p", 0.1, 0.5, 0.2, false).startAt(-0.2);
    assertThat(scale.typed(0.123)).isEqualTo(0.123);
    assertThat(scale.typed(-7)).isEqualTo(-0.2);
    assertThat(scale.typed(7)).isEqualTo(0.5);
    assertThat(Scale.of("k", 0, 100, 25, true).typed(12.4)).isEqualTo(12);
  }

  @Test
  void oneStepMaySpanTheRange() {
    assertThat(Scale.of("x", 0.1, 0.3, 0.2, false).nearest(0.29)).isEqualTo(0.3);
  }

  @ParameterizedTest
  @CsvSource({
    "NaN, 1, 0.1, 0.5, min, NaN",
    "0, Infinity, 0.1, 0.5, max, Infinity",
    "3, 2, 0.1, 2.5, max, 2",
    "0, 1, 0, 0.5, step, 0",
    "0, 1, 2, 0.5, step, 2",
    "0, 1, 0.1, NaN, start, NaN"
  })
  void anImpossibleScaleIsRefused(
      double min, double max, double step, double start, String name, String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scale.of("x", min, max, step, false).startAt(start))
        .withMessageStartingWith("the slider's " + name)
        .withMessageEndingWith("but was " + value);
  }
}
