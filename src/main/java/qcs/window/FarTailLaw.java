package qcs.window;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A law that was solved only as far as its moments can tell. The few who ask for a probability
 * beyond that pay for solving the rest. If that is too much work they get an upper bound on the
 * survival: that of a request which starts afresh each time that it has sent so many batches.
 */
record FarTailLaw(BatchLaw near, double lastSolved, Supplier<Optional<BatchLaw>> far)
    implements BatchLaw {
  @Override
  public double mean() {
    return near.mean();
  }

  @Override
  public double scv() {
    return near.scv();
  }

  @Override
  public double survival(double batches) {
    return solvedTo(batches).map(law -> law.survival(batches)).orElseGet(() -> bound(batches));
  }

  @Override
  public double probability(double batches) {
    return solvedTo(batches)
        .map(law -> law.probability(batches))
        .orElseGet(() -> bound(batches - 1) - bound(batches));
  }

  @Override
  public double inverseSurvival(double u) {
    return near.inverseSurvival(u);
  }

  @Override
  public long bytes() {
    return near.bytes();
  }

  private Optional<BatchLaw> solvedTo(double batches) {
    return batches <= lastSolved ? Optional.of(near) : far.get();
  }

  private double bound(double batches) {
    return Math.pow(near.survival(lastSolved), Math.floor(batches / lastSolved))
        * near.survival(batches % lastSolved);
  }
}
