package qcs.code;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import qcs.work.BoundedCache;
import qcs.work.Cancellation;
import qcs.work.Require;
import qcs.work.Workers;

/**
 * A CSS code, whose loss is that of its worse half. Each half is sampled once for each multiple of
 * 0.05 in the efficiency that is needed, and interpolated between them.
 */
public final class CssCode implements Encoding {
  private static final int STEPS = 20;

  /** The paper's code reaches these chains first, and a code of 1,000 qubits this work. */
  private static final int CHAINS = 480_000;

  private static final long WORK = 5_500_000_000L;

  private static final long CURVE_BYTES = 200_000;

  private record CurveKey(CodeHalf half, int step) {}

  private static final BoundedCache<CurveKey, HazardCurve> CURVES =
      BoundedCache.ofMegabytes(16, curve -> CURVE_BYTES);

  /** The threads of a sweep wait here for one sample, instead of each taking its own. */
  private static final ReentrantLock SAMPLING = new ReentrantLock();

  private final String name;
  private final List<CodeHalf> halves;
  private final boolean symmetric;
  private final AtomicReferenceArray<HazardCurve> known =
      new AtomicReferenceArray<>(2 * (STEPS + 1));

  /** {@code symmetric} says that renumbering the qubits turns one half into the other. */
  CssCode(String name, int qubits, List<BitSet> hx, List<BitSet> hz, boolean symmetric) {
    this.name = name;
    this.symmetric = symmetric;
    halves = List.of(CodeHalf.of(qubits, hx, hz), CodeHalf.of(qubits, hz, hx));
    if (logicalQubits() == 0) {
      throw Require.refusal(
          "the logical qubits k of " + name,
          "1 or more (its checks leave none of its " + qubits + " qubits free)",
          0);
    }
  }

  @Override
  public int photons() {
    return halves.get(0).qubits();
  }

  @Override
  public int logicalQubits() {
    return halves.get(0).logicals().size();
  }

  @Override
  public boolean isSampled() {
    return true;
  }

  @Override
  public Hazard hazard(double depth, double efficiency) {
    if (depth == 0 || Double.isInfinite(depth)) {
      return new Hazard(depth, 0);
    }
    Hazard one = hazard(0, depth, efficiency);
    Hazard other = symmetric ? one : hazard(1, depth, efficiency);
    return one.value() >= other.value() ? one : other;
  }

  private Hazard hazard(int half, double depth, double efficiency) {
    int step = (int) (efficiency * STEPS + 1e-9);
    double weight = efficiency * STEPS - step;
    Hazard below = curve(half, step).at(depth);
    if (weight < 1e-9) {
      return below;
    }
    Hazard above = curve(half, step + 1).at(depth);
    return new Hazard(
        Math.pow(below.value(), 1 - weight) * Math.pow(above.value(), weight),
        (1 - weight) * below.error() + weight * above.error());
  }

  private HazardCurve curve(int half, int step) {
    HazardCurve curve = known.get(2 * step + half);
    if (curve == null) {
      Cancellation.lock(SAMPLING);
      try {
        curve =
            CURVES.get(
                new CurveKey(halves.get(half), step),
                key -> sample(half, step, CHAINS, Workers.defaultThreads()));
      } finally {
        SAMPLING.unlock();
      }
      known.set(2 * step + half, curve);
    }
    return curve;
  }

  /** An ancilla is lost with 1 − √η, as it is made and detected but crosses no fibre. */
  HazardCurve sample(int half, int step, int chains, int threads) {
    int toLose = halves.get(half).distance();
    int toKeep = symmetric ? toLose : halves.get(1 - half).distance();
    double ancillaLoss = 1 - Math.sqrt((double) step / STEPS);
    return new HazardCurve(
        halves.get(half),
        ancillaLoss,
        toLose,
        toKeep,
        new ChainSurvival.SampleBudget(chains, WORK, threads));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CssCode code && name.equals(code.name) && halves.equals(code.halves);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
