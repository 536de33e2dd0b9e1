package qcs;

import qcs.window.WindowProblem;

/**
 * The whole vocabulary, by {@code import static qcs.Qcs.*}. A star's times are in µs, its distances
 * in km and its rates per µs. Every refusal is an {@link IllegalArgumentException} that names the
 * value.
 *
 * <p>It inherits its words from one class for each topic. Those classes are not names to use.
 */
public final class Qcs extends ChartWords {
  /**
   * A window that never forgets a packet, or a capacity that turns nobody away.
   *
   * <pre>{@code
   * star(10, 7.5, 0).request(7, UNLIMITED)
   * }</pre>
   */
  public static final int UNLIMITED = WindowProblem.UNLIMITED;

  private Qcs() {}
}
