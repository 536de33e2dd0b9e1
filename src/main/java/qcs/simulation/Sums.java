package qcs.simulation;

import qcs.system.Fate;

/** Weighted sums over some of the jobs of a run, and over the time for which they were present. */
final class Sums {
  double arrived;
  double blocked;
  double abandoned;
  double served;

  /** Those of the served and the abandoning that found every server busy. */
  double delayed;

  /** These four are sums over the served. */
  double wait;

  double service;
  double servers;
  double rerouted;

  /** The time that all who left had spent waiting, and in the system. */
  double queued;

  double stayed;

  /** The integrals over time of the number present, and of its square. */
  double area;

  double squareArea;

  /** The same integral of the square, with the number averaged over each window. */
  double windowSquareArea;

  /** The integral of the number present over the time that was not measured. */
  double warmUpArea;

  private int present;
  private double changed;
  private double areaBefore;

  /** Changes the number present, after adding what has passed since the last change. */
  void count(int change, double weight, double now) {
    double strip = weight * present * (now - changed);
    warmUpArea += weight > 0 ? 0 : present * (now - changed);
    area += strip;
    squareArea += strip * present;
    present += change;
    changed = now;
  }

  /** Ends a window of this weighted length. */
  void endWindow(double weight, double now, double length) {
    count(0, weight, now);
    windowSquareArea += length > 0 ? (area - areaBefore) / length * (area - areaBefore) : 0;
    areaBefore = area;
  }

  /** A new history begins. */
  void reset() {
    present = 0;
    changed = 0;
  }

  void addDeparture(
      Fate fate, boolean wasDelayed, double waited, double serviceTime, double weight) {
    if (fate == Fate.SERVED) {
      served += weight;
      wait += weight * waited;
      service += weight * serviceTime;
    } else if (fate == Fate.BLOCKED) {
      blocked += weight;
    } else {
      abandoned += weight;
    }
    delayed += wasDelayed && fate != Fate.BLOCKED ? weight : 0;
  }

  /** Adds jobs of the fast path, which knows at once how long each will stay. */
  void addServed(double jobs, double delayedJobs, double waits, double holding, double lags) {
    arrived += jobs;
    served += jobs;
    servers += jobs;
    delayed += delayedJobs;
    wait += waits;
    queued += waits;
    service += holding + lags;
    stayed += waits + holding;
    area += waits + holding;
  }

  double admitted() {
    return served + abandoned;
  }

  double lost() {
    return blocked + abandoned;
  }
}
