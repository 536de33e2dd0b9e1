package qcs.law;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Numbers;
import qcs.work.Require;

/** A time that is as likely anywhere between two bounds. */
public record Uniform(double least, double most) implements Law {
  private static final int CELLS = 4000;

  /**
   * Checks the bounds.
   *
   * @throws IllegalArgumentException unless 0 ≤ least &lt; most &lt; ∞
   */
  public Uniform {
    least = Require.nonNegative("the least time", least);
    requireAbove(least, most);
  }

  static void requireAbove(double least, double most) {
    if (!(most > least && Double.isFinite(most)) || most == Integer.MAX_VALUE) {
      throw Require.refusal(
          "the longest time", "finite and above the least, " + Numbers.exact(least), most);
    }
  }

  @Override
  public double mean() {
    return least / 2 + most / 2;
  }

  @Override
  public double scv() {
    return Math.pow((most - least) / mean(), 2) / 12;
  }

  @Override
  public double survival(double time) {
    return Math.max(0, Math.min(1, (most - time) / (most - least)));
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    return () -> least + (most - least) * random.nextDouble();
  }

  @Override
  public Atoms atoms() {
    return Atoms.between(
        this,
        IntStream.rangeClosed(0, CELLS)
            .mapToDouble(i -> least + (most - least) / CELLS * i)
            .toArray());
  }

  @Override
  public String toString() {
    return "uniform(" + Numbers.exact(least) + ", " + Numbers.exact(most) + ")";
  }
}
