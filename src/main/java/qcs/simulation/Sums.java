package qcs.simulation;

import qcs.simulation.engine.Block;

/** Weighted sums over the records of some jobs. The times are those of the served. */
final class Sums {
  double arrived;
  double served;

  /** The served that had to wait. */
  double delayed;

  double wait;
  double service;

  /** Adds the records from {@code from} up to {@code to}. */
  void add(Block block, int from, int to, double weight) {
    int blocked = 0;
    int waited = 0;
    double waits = 0;
    double services = 0;
    for (int i = from; i < to; i++) {
      if (block.waits[i] == Block.BLOCKED) {
        blocked++;
      } else {
        waited += (int) (-Double.doubleToRawLongBits(block.waits[i]) >>> 63);
        waits += block.waits[i];
        services += block.services[i];
      }
    }
    arrived += weight * (to - from);
    served += weight * (to - from - blocked);
    delayed += weight * waited;
    wait += weight * waits;
    service += weight * services;
  }
}
