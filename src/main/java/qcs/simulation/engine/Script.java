package qcs.simulation.engine;

/**
 * Given arrival and service times, in the place of drawn ones.
 *
 * @param arrivals in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Script(double[] arrivals, double[] services) {
  /** The time at which the engine's clock shows 0, as it cannot show less. */
  double origin() {
    return arrivals.length == 0 ? 0 : Math.min(0, arrivals[0]);
  }

  /** What rounding may add to the end of a service: a few units in the last place of the clock. */
  double slack() {
    return arrivals.length == 0 ? 0 : 4 * Math.ulp(arrivals[arrivals.length - 1] - origin());
  }

  /** Writes over a block whose first job has this number. */
  void overwrite(Block block, long first) {
    for (int i = 0; i < block.size && first + i < arrivals.length; i++) {
      block.arrivals[i] = arrivals[(int) first + i] - origin();
      block.services[i] = services[(int) first + i];
    }
  }
}
