package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Agreement within four standard errors, by runs precise enough for that to mean something. */
final class Agreement {
  private Agreement() {}

  /** The combined standard error must be at most {@code sharpness} times the expected value. */
  static void assertAgree(Estimate actual, double expected, double itsError, double sharpness) {
    double error = Math.hypot(actual.standardError(), itsError);
    assertThat(error).as("the standard error").isLessThanOrEqualTo(sharpness * expected);
    assertThat(actual.value()).isCloseTo(expected, within(4 * error + 1e-12 * expected));
  }

  static void assertAgree(Estimate actual, Estimate expected, double sharpness) {
    assertAgree(actual, expected.value(), expected.standardError(), sharpness);
  }
}
