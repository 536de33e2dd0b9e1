package qcs.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumberStyleTest {
  private static List<String> column(double... values) {
    return Arrays.stream(values).mapToObj(NumberStyle.fitting(values)::format).toList();
  }

  @Test
  void aLoneNumberHasThreeOrFourDigitsAndAllOfItsWholePart() {
    assertThat(column(0.749312)).containsExactly("0.749");
    assertThat(column(0.999963)).containsExactly("0.999963");
    assertThat(column(2132.4)).containsExactly("2132");
    assertThat(column(489123.4)).containsExactly("489123");
    assertThat(column(7.5)).containsExactly("7.5");
    assertThat(column(1e-4)).containsExactly("0.0001");
    assertThat(column(-0.0)).containsExactly("0");
  }

  @Test
  void aColumnSharesItsDecimals() {
    assertThat(column(730.24, 2132.41, 0, Double.POSITIVE_INFINITY))
        .containsExactly("730.2", "2132.4", "0.0", "∞");
  }

  @Test
  void extremesAreScientificAndLeaveTheRestAlone() {
    assertThat(column(4.00049e-143, 0.5, -1.23456e21))
        .containsExactly("4e-143", "0.5", "-1.235e21");
    assertThat(column(0.00123, 1234567.8)).containsExactly("1.23e-3", "1234567.8");
  }

  @Property(seed = "1", tries = 500)
  void noNeighbourCostsANumberItsFirstDigits(
      @ForAll @IntRange(min = -1200, max = 1200) int exponent,
      @ForAll @IntRange(min = -1200, max = 1200) int neighbour) {
    double value = Math.pow(10, exponent / 100.0);
    String shown = column(value, Math.pow(10, neighbour / 100.0)).get(0);
    assertThat(Double.parseDouble(shown)).isCloseTo(value, withinPercentage(5.3));
  }
}
