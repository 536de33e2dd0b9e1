package qcs.simulation;

import qcs.system.Quantity;

/**
 * What a run is for, which sets what it counts and when it stops.
 *
 * @param time the sojourn time, the wait or the share that waits
 * @param isLaw whether the law of that time is wanted, and not only the means
 * @param group whose law is wanted
 */
public record Goal(Quantity time, boolean isLaw, int group) {
  /** All the means, with that of the sojourn time as precise as the plan asks. */
  public static final Goal MEANS = new Goal(Quantity.SOJOURN, false, Quantity.ALL);

  /** The same with the precision on the mean wait. */
  public static final Goal MEAN_WAIT = new Goal(Quantity.WAIT, false, Quantity.ALL);

  /** The means again, by a run that is long enough for the share that waits. */
  public static final Goal SHARES = new Goal(Quantity.WAIT_PROBABILITY, false, Quantity.ALL);

  /** The mean time that the precision governs. */
  Quantity precise() {
    return equals(MEAN_WAIT) ? Quantity.WAIT : Quantity.SOJOURN;
  }
}
