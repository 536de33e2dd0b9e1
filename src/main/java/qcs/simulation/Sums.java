package qcs.simulation;

import qcs.simulation.engine.Block;

/** Weighted sums over the records of some jobs. */
final class Sums {
  double arrived;
  double served;

  /** The admitted that found every server busy. */
  double delayed;

  double abandoned;

  /** Of the served. */
  double wait;

  /** Of the served. */
  double service;

  /** The wait of those that abandoned. */
  double lostWait;

  /** The service that they had got. */
  double lostService;

  /** Adds all the records of a block. */
  void add(Block block, double weight) {
    int kept = 0;
    int waited = 0;
    double waits = 0;
    double services = 0;
    for (int i = 0; i < block.size; i++) {
      if (block.fates[i] > Block.DELAYED) {
        add(block, i, weight);
      } else {
        kept++;
        waited += block.fates[i];
        waits += block.waits[i];
        services += block.services[i];
      }
    }
    arrived += weight * kept;
    served += weight * kept;
    delayed += weight * waited;
    wait += weight * waits;
    service += weight * services;
  }

  /** Adds one record. */
  void add(Block block, int index, double weight) {
    arrived += weight;
    byte fate = block.fates[index];
    if (fate <= Block.DELAYED) {
      served += weight;
      delayed += weight * fate;
      wait += weight * block.waits[index];
      service += weight * block.services[index];
    } else if (fate != Block.BLOCKED) {
      delayed += fate == Block.ABANDONED ? weight : 0;
      abandoned += weight;
      lostWait += weight * block.waits[index];
      lostService += weight * block.services[index];
    }
  }

  void add(Sums other) {
    arrived += other.arrived;
    served += other.served;
    delayed += other.delayed;
    abandoned += other.abandoned;
    wait += other.wait;
    service += other.service;
    lostWait += other.lostWait;
    lostService += other.lostService;
  }

  double admitted() {
    return served + abandoned;
  }

  double allWait() {
    return wait + lostWait;
  }

  double allService() {
    return service + lostService;
  }
}
