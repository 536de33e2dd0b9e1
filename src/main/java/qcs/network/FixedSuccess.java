package qcs.network;

import qcs.window.WindowProblem;
import qcs.work.Numbers;

/** The same p at every distance. */
public record FixedSuccess(double probability) implements LossModel {
  /** Refuses a p outside 0 to 1. */
  public FixedSuccess {
    probability = WindowProblem.checkSuccess(probability);
  }

  @Override
  public double success(double distance, int repeaters) {
    return probability;
  }

  @Override
  public String toString() {
    return "success(" + Numbers.exact(probability) + ")";
  }
}
