package qcs.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.star;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.chart.Plot;

class ExplorerTest {
  /** Five users load the one station to 10 · 0.071, and six to 15 · 0.071, which is over 1. */
  @ParameterizedTest
  @ValueSource(ints = {5, 10, 900})
  void theAxisEndsAtTheFirstOverload(int users) {
    Plot chart = (Plot) Explorer.view(star(users, 1, 0).lossless(), 2 * users).get(0);
    assertThat(chart.chart().getStyler().getXAxisMax()).isBetween(6.0, 7.0);
  }
}
