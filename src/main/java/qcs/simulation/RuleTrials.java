package qcs.simulation;

import qcs.network.BatchRule;
import qcs.network.Network;

/**
 * Short runs of many rules on one star, for a search. Runs with the same seed meet the same
 * arrivals and the same luck, so their difference is far more precise than either.
 */
public final class RuleTrials {
  private final Model model;

  /** For a star that is feasible with all its stations. */
  public RuleTrials(Network network) {
    model = new Model(Scenario.of(network, (waiting, free) -> free), false);
  }

  /** The arrival rate over the rate at which the rule serves a long queue; below 1 if it serves. */
  public double load(BatchRule rule) {
    return Saturation.of(model, rule).load();
  }

  /** The requests after which a run of the rule has forgotten that it began empty. */
  public double warmUp(BatchRule rule) {
    return Relaxation.of(model, Saturation.of(model, rule)).warmUp();
  }

  /** The mean of wait and service over the first requests, from empty and from a random phase. */
  public double meanSojourn(BatchRule rule, long seed, long requests) {
    // A branch that no run takes, so that a rule is never measured on the numbers that chose it.
    Streams streams = new Streams(seed).child(-1);
    Arrivals arrivals = model.arrivals(streams, streams.random().nextDouble());
    BatchCounts counts = new BatchCounts();
    double[] waits = {0};
    model
        .stationPool(rule, arrivals, streams, StationPool.MOST_WAITING)
        .serve(
            requests,
            new Block(),
            block -> {
              counts.add(block);
              for (int i = 0; i < block.size; i++) {
                waits[0] += block.waits[i];
              }
            });
    return (waits[0] + counts.sum(size -> model.scenario.service(size).mean())) / (double) requests;
  }
}
