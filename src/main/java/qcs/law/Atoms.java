package qcs.law;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.work.BoundedCache;
import qcs.work.Cancellation;

/** A law as point masses in order of time, for sums over it. */
public final class Atoms {
  /** The mass that may be left out at the far end. */
  public static final double NEGLIGIBLE = 1e-18;

  /** A time of 0. */
  public static final Atoms INSTANT = new Builder().add(0, 1).build();

  /** A continuous law is followed until the work beyond, not only the mass, is this small. */
  private static final double FAR_END = 1e-21;

  /** A continuous law's cells, relative to their time; the error goes with the square of this. */
  private static final double CELL = 2e-3;

  private static final BoundedCache<Law, Atoms> GRIDS =
      BoundedCache.ofMegabytes(8, atoms -> 2L * Double.BYTES * atoms.size());

  private final double[] times;
  private final double[] masses;

  private Atoms(double[] times, double[] masses) {
    this.times = times;
    this.masses = masses;
  }

  /** The mass of each cell of a geometric grid, at its middle. */
  static Atoms ofContinuous(Law law) {
    return GRIDS.get(law, Atoms::onGrid);
  }

  private static Atoms onGrid(Law law) {
    Builder atoms = new Builder();
    double spread = Math.min(1, Math.max(0.01, 4 * Math.sqrt(law.scv())));
    double from = 0;
    double before = 1;
    for (double to = Math.max(Double.MIN_NORMAL, 1e-6 * law.mean());
        before * Math.max(1, from / law.mean()) > FAR_END && Double.isFinite(to);
        to *= 1 + CELL * spread) {
      Cancellation.check();
      double after = law.survival(to);
      atoms.add(from / 2 + to / 2, before - after);
      from = to;
      before = after;
    }
    return atoms.build();
  }

  /** The mass between each two of these rising times, at their middle. */
  static Atoms between(Law law, double[] edges) {
    Builder atoms = new Builder();
    double before = 1;
    for (int i = 1; i < edges.length && before > 0; i++) {
      Cancellation.check();
      double after = law.survival(edges[i]);
      atoms.add(edges[i - 1] / 2 + edges[i] / 2, before - after);
      before = after;
    }
    return atoms.build();
  }

  /** The number of atoms. */
  public int size() {
    return times.length;
  }

  /** Where an atom lies. */
  public double time(int index) {
    return times[index];
  }

  /** The probability of an atom. */
  public double mass(int index) {
    return masses[index];
  }

  /** The time of the last atom. */
  public double longest() {
    return times.length == 0 ? 0 : times[times.length - 1];
  }

  /** E[f(T)]. */
  public double expect(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      sum += masses[i] * function.applyAsDouble(times[i]);
    }
    return sum;
  }

  /** ln E[e^(−zT)], with the times stretched to a mean, since a grid's is not quite the law's. */
  double logLaplace(double z, double mean) {
    double rate = z * mean / expect(time -> time);
    double change = expect(time -> Math.expm1(-rate * time));
    return change > -0.5 ? Math.log1p(change) : Math.log(expect(time -> Math.exp(-rate * time)));
  }

  /** Collects atoms in any order. */
  static final class Builder {
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder masses = DoubleStream.builder();

    Builder add(double time, double mass) {
      if (mass > 0) {
        times.add(time);
        masses.add(mass);
      }
      return this;
    }

    void addAll(Atoms atoms, double share) {
      for (int i = 0; i < atoms.size(); i++) {
        add(atoms.time(i), share * atoms.mass(i));
      }
    }

    Atoms build() {
      double[] at = times.build().toArray();
      double[] mass = masses.build().toArray();
      int[] order =
          IntStream.range(0, at.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> at[i]))
              .mapToInt(i -> i)
              .toArray();
      return new Atoms(
          Arrays.stream(order).mapToDouble(i -> at[i]).toArray(),
          Arrays.stream(order).mapToDouble(i -> mass[i]).toArray());
    }
  }
}
