package qcs.network;

/** How likely a packet is to arrive. A lambda {@code (distance, repeaters) -> p} is one. */
@FunctionalInterface
public interface LossModel {
  /**
   * The probability p that a packet gets from user to user.
   *
   * <pre>{@code
   * allPhotonic().success(7.5, 0)
   * }</pre>
   *
   * @param distance L, the length of each of the two arms in km; 0 or more
   * @param repeaters N on each arm, 0 or more
   */
  double success(double distance, int repeaters);

  /**
   * The effective attenuation in dB/km.
   *
   * <pre>{@code
   * allPhotonic().attenuation(7.5)
   * }</pre>
   *
   * @param spacing L₀, the km between repeaters; 0 or more
   * @throws IllegalArgumentException for a model that gives p alone
   */
  default double attenuation(double spacing) {
    throw new IllegalArgumentException(
        "attenuation("
            + spacing
            + ") needs a loss model such as allPhotonic() or fiber(0.2), but this one gives p alone");
  }
}
