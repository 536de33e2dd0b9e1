package qcs.window;

import java.util.function.Supplier;

/**
 * A law that was solved only as far as its moments can tell. The few who ask for a probability
 * beyond that pay for solving the rest.
 */
record FarTailLaw(BatchLaw near, double lastSolved, Supplier<BatchLaw> far) implements BatchLaw {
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
    return (batches <= lastSolved ? near : far.get()).survival(batches);
  }

  @Override
  public double probability(double batches) {
    return (batches <= lastSolved ? near : far.get()).probability(batches);
  }

  @Override
  public double inverseSurvival(double u) {
    return near.inverseSurvival(u);
  }

  @Override
  public long bytes() {
    return near.bytes();
  }
}
