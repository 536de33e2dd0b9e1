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

  private static final long WORK = 8_000_000_000L;

  private static final long CURVE_BYTES = 200_000;

  private record Question(CodeHalf half, int step) {}

  private static final BoundedCache<Question, HazardCurve> CURVES =
      BoundedCache.ofMegabytes(16, curve -> CURVE_BYTES);

  /** So that the threads of a sweep wait for one sample, instead of each taking its own. */
  private static final ReentrantLock SAMPLING = new ReentrantLock();

  private final String call;
  private final List<CodeHalf> halves;
  private final boolean alike;
  private final AtomicReferenceArray<HazardCurve> known =
      new AtomicReferenceArray<>(2 * (STEPS + 1));

  /** {@code alike} says that renumbering the qubits turns one half into the other. */
  CssCode(String call, int qubits, List<BitSet> hx, List<BitSet> hz, boolean alike) {
    this.call = call;
    this.alike = alike;
    halves = List.of(CodeHalf.of(qubits, hx, hz), CodeHalf.of(qubits, hz, hx));
    if (logicalQubits() == 0) {
      throw Require.refusal(
          "the logical qubits k of " + call,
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
  public Hazard hazard(double fading, double efficiency) {
    if (fading == 0 || Double.isInfinite(fading)) {
      return new Hazard(fading, 0);
    }
    Hazard one = hazard(0, fading, efficiency);
    Hazard other = alike ? one : hazard(1, fading, efficiency);
    return one.value() >= other.value() ? one : other;
  }

  private Hazard hazard(int half, double fading, double efficiency) {
    int step = (int) (efficiency * STEPS + 1e-9);
    double weight = efficiency * STEPS - step;
    Hazard below = curve(half, step).at(fading);
    if (weight < 1e-9) {
      return below;
    }
    Hazard above = curve(half, step + 1).at(fading);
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
                new Question(halves.get(half), step),
                question -> sample(half, step, CHAINS, Workers.defaultThreads()));
      } finally {
        SAMPLING.unlock();
      }
      known.set(2 * step + half, curve);
    }
    return curve;
  }

  /** An ancilla is lost with 1 − √η, as it is made and detected but crosses no fibre. */
  HazardCurve sample(int half, int step, int chains, int threads) {
    int toLose = halves.get(half).fewestErasuresToLose();
    int toKeep = alike ? toLose : halves.get(1 - half).fewestErasuresToLose();
    double ancillaLoss = 1 - Math.sqrt((double) step / STEPS);
    return new HazardCurve(
        halves.get(half),
        ancillaLoss,
        toLose,
        toKeep,
        new ChainSurvival.Effort(chains, WORK, threads));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CssCode code && call.equals(code.call) && halves.equals(code.halves);
  }

  @Override
  public int hashCode() {
    return call.hashCode();
  }

  @Override
  public String toString() {
    return call;
  }
}
