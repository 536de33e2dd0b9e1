package qcs.law;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Numbers;
import qcs.work.Require;

/** The bounded Pareto law, whose density between its bounds falls as t^(−α − 1). */
public record Pareto(double least, double most, double shape) implements Law {
  private static final double WIDEST = 1e30;
  private static final double STEEPEST = 1000;
  private static final int FEWEST_CELLS = 4000;

  /** The logarithm of the tail at which the grid of a steep law ends. */
  private static final double FAR_END = 100;

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException unless 0 &lt; least &lt; most ≤ 10³⁰·least and 0 &lt; shape ≤
   *     1,000
   */
  public Pareto {
    Uniform.requireAbove(Require.positive("the least time", least), most);
    if (most / least > WIDEST) {
      throw Require.refusal("the longest time", "at most 1e30 times the least", most);
    }
    if (!(shape > 0 && shape <= STEEPEST)) {
      throw Require.refusal("shape of a Pareto law", "above 0 and at most 1,000", shape);
    }
  }

  @Override
  public double mean() {
    return least * moment(1);
  }

  @Override
  public double scv() {
    // Between close bounds the difference has no digits, and the law is all but uniform.
    return span() * (1 + shape) < 1e-3
        ? span() * span() / 12
        : moment(2) / Math.pow(moment(1), 2) - 1;
  }

  @Override
  public double survival(double time) {
    if (time <= least || time >= most) {
      return time <= least ? 1 : 0;
    }
    return Math.pow(least / time, shape)
        * Math.expm1(shape * Math.log(time / most))
        / Math.expm1(-shape * span());
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    double cut = Math.expm1(-shape * span());
    // StrictMath, since a seed must repeat to the last digit.
    return () -> least * StrictMath.exp(-StrictMath.log1p(cut * random.nextDouble()) / shape);
  }

  @Override
  public Atoms atoms() {
    double span = shape > 4 ? Math.min(span(), FAR_END / shape) : span();
    int cells = FEWEST_CELLS + (int) (500 * span * (1 + shape));
    return Atoms.between(
        this,
        IntStream.rangeClosed(0, cells)
            .mapToDouble(i -> least * Math.exp(span * i / cells))
            .toArray());
  }

  /** E[(T/least)ʲ] = α/(j − α)·(r^(j − α) − 1)/(1 − r^(−α)), with r = most/least. */
  private double moment(int order) {
    double power = order - shape;
    double integral = power == 0 ? span() : Math.expm1(power * span()) / power;
    return shape * integral / -Math.expm1(-shape * span());
  }

  private double span() {
    return Math.log1p((most - least) / least);
  }

  @Override
  public String toString() {
    return "pareto("
        + Numbers.exact(least)
        + ", "
        + Numbers.exact(most)
        + ", "
        + Numbers.exact(shape)
        + ")";
  }
}
