package qcs.network;

import qcs.code.Encoding;
import qcs.code.Hazard;
import qcs.queueing.Method;
import qcs.simulation.statistics.Interval;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * The loss of packets in a quantum code. A photon crosses a hop of L₀ km with η·10^(−0.02·L₀).
 *
 * @param efficiency η, of making, coupling and detecting a photon
 */
public record CodedLoss(Encoding code, double efficiency) implements LossModel {
  /** The paper's. */
  public static final double USUAL_EFFICIENCY = 0.9;

  private static final double FIBRE_DB_PER_KM = 0.2;

  /** Decibels for each unit of a natural logarithm. */
  private static final double DECIBELS = 10 / Math.log(10);

  /** Stands for a hop of no length, where a loss for each km is a limit. */
  private static final double SHORTEST_KM = 1e-12;

  /** Refuses an efficiency that is no probability. */
  public CodedLoss {
    efficiency = Require.probability("efficiency η", efficiency);
  }

  /** Whether p rests on a sample under this model. */
  public static boolean isSampled(LossModel model) {
    return model instanceof CodedLoss loss && loss.code.isSampled();
  }

  /** A hop's survival to the power 2(N + 1). */
  @Override
  public double success(double distance, int repeaters) {
    StarSpec.checkArm(distance, repeaters);
    return Math.exp(-2.0 * (repeaters + 1) * hop(distance / (repeaters + 1)).value());
  }

  @Override
  public double attenuation(double spacing) {
    return attenuationInterval(spacing).value();
  }

  /** α in dB/km, with its 95% interval; the ends are NaN where the curve is carried on. */
  public Interval attenuationInterval(double spacing) {
    boolean lossy = Require.nonNegative("spacing L0", spacing) > 0 || hop(0).value() > 0;
    double length = lossy ? spacing : SHORTEST_KM;
    Hazard hop = hop(length);
    double scale = DECIBELS / length;
    return new Interval(
        scale * hop.value(),
        scale * hop.value() * hop.error(),
        scale * hop.low(),
        scale * hop.high());
  }

  /** p, likewise. */
  public Interval successInterval(double distance, int repeaters) {
    double p = success(distance, repeaters);
    Hazard hop = hop(distance / (repeaters + 1));
    double hops = 2.0 * (repeaters + 1);
    return new Interval(
        p,
        p * hops * hop.value() * hop.error(),
        Math.exp(-hops * hop.high()),
        Math.exp(-hops * hop.low()));
  }

  /** How the loss at a spacing is obtained. */
  public Method method(double spacing) {
    if (!code.isSampled()) {
      return Method.EXACT;
    }
    return Double.isNaN(hop(spacing).error()) ? Method.APPROXIMATE : Method.SIMULATED;
  }

  private Hazard hop(double spacing) {
    return code.hazard(FIBRE_DB_PER_KM * spacing / DECIBELS - Math.log(efficiency), efficiency);
  }

  @Override
  public String toString() {
    return code
        + (efficiency == USUAL_EFFICIENCY ? "" : ".efficiency(" + Numbers.exact(efficiency) + ")");
  }
}
