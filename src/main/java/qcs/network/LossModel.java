package qcs.network;

/** How likely a packet is to arrive. A lambda {@code (distance, repeaters) -> p} is one. */
@FunctionalInterface
public interface LossModel {
  /** The probability p from user to user, with arms of L km and N repeaters on each. */
  double success(double distance, int repeaters);

  /**
   * The effective attenuation in dB/km at a repeater spacing of L₀ km.
   *
   * @throws IllegalArgumentException for a model that gives p alone
   */
  default double attenuation(double spacing) {
    throw new IllegalArgumentException(
        "attenuation("
            + spacing
            + ") needs a loss model such as allPhotonic() or fiber(0.2), but this one gives p alone");
  }
}
