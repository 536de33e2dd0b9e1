package qcs.simulation;

import qcs.network.BatchRule;
import qcs.network.Network;

/**
 * Short runs of many rules on one star, for a search. Runs with the same seed meet the same
 * arrivals and the same luck, so their difference is far more precise than either.
 */
public final class RuleTrials {
  private final Model model;
  private final Saturation saturation;

  /** For rules that are about as good as this one, on a star that is feasible with all stations. */
  public RuleTrials(Network network, BatchRule typical) {
    model = new Model(Scenario.of(network, typical), false);
    saturation = Saturation.of(model, typical);
  }

  /** Whether the rule works off a long queue. */
  public boolean serves(BatchRule rule) {
    return Saturation.of(model, rule).load() < 1;
  }

  /** The fewest requests that show the steady state; infinite if there is none. */
  public double shortestRun() {
    return saturation.load() < 1
        ? Layout.shortestGroup(Relaxation.of(model, saturation))
        : Double.POSITIVE_INFINITY;
  }

  /** A measure of rules by their mean wait plus service, in runs of so many requests. */
  public Trial ofLength(long requests) {
    Layout layout = Layout.of(requests, 1, Relaxation.of(model, saturation));
    return (rule, seed) -> {
      // A branch that no run takes, so that a rule is never measured on the numbers that chose it.
      Streams streams = new Streams(seed).child(-1);
      BatchCounts counts = new BatchCounts();
      double[] waits = {0};
      layout.run(
          0,
          streams,
          (own, phase) ->
              model.stationPool(rule, model.arrivals(own, phase), own, StationPool.MOST_WAITING),
          block -> {},
          block -> {
            counts.add(block);
            for (int i = 0; i < block.size; i++) {
              waits[0] += block.waits[i];
            }
          });
      double service = counts.sum(size -> model.scenario.service(size).mean());
      return (waits[0] + service) / counts.sum(size -> 1);
    };
  }

  /** One run of a rule. Safe to call from several threads. */
  public interface Trial {
    /** The mean of wait and service, in µs. */
    double meanSojourn(BatchRule rule, long seed);
  }
}
