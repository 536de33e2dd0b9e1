package qcs.network;

import qcs.code.Encoding;
import qcs.code.Hazard;
import qcs.simulation.statistics.Interval;
import qcs.solve.Method;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * The loss of packets in a quantum code. A photon crosses a hop of L₀ km with η·10^(−α·L₀/10).
 *
 * @param efficiency η, of making, coupling and detecting a photon
 * @param fiber α in dB/km
 */
public record CodedLoss(Encoding code, double efficiency, double fiber) implements LossModel {
  /** These two are the paper's. */
  private static final double USUAL_EFFICIENCY = 0.9;

  private static final double USUAL_FIBER = 0.2;

  /** Decibels for each unit of a natural logarithm. */
  private static final double DECIBELS = 10 / Math.log(10);

  /** Stands for a hop of no length, where a loss for each km is a limit. */
  private static final double SHORTEST_KM = 1e-12;

  /** Refuses an efficiency that is no probability, and a fibre that amplifies. */
  public CodedLoss {
    efficiency = Require.probability("efficiency η", efficiency);
    fiber = Require.nonNegative("the fibre's attenuation in dB/km", fiber);
  }

  /** With the paper's hardware. */
  public CodedLoss(Encoding code) {
    this(code, USUAL_EFFICIENCY, USUAL_FIBER);
  }

  /** The same at another efficiency. */
  public CodedLoss withEfficiency(double changed) {
    return new CodedLoss(code, changed, fiber);
  }

  /** A hop's survival to the power 2(N + 1). */
  @Override
  public double success(double distance, int repeaters) {
    Attenuation.checkArm(distance, repeaters);
    return Math.exp(-2.0 * (repeaters + 1) * hop(distance / (repeaters + 1)).value());
  }

  @Override
  public double attenuation(double spacing) {
    return attenuationInterval(spacing).value();
  }

  /** α in dB/km, with its 95% interval; the ends are NaN where the curve is extrapolated. */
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
    return Method.of(code, hop(spacing));
  }

  private Hazard hop(double spacing) {
    return code.hazard(fiber * spacing / DECIBELS - Math.log(efficiency), efficiency);
  }

  @Override
  public String toString() {
    return code
        + (efficiency == USUAL_EFFICIENCY ? "" : ".efficiency(" + Numbers.exact(efficiency) + ")")
        + (fiber == USUAL_FIBER ? "" : ".fiber(" + Numbers.exact(fiber) + ")");
  }
}
