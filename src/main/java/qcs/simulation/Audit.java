package qcs.simulation;

import java.util.Arrays;
import java.util.List;
import qcs.simulation.statistics.Pooled;
import qcs.system.JobSystem;
import qcs.system.Traffic;

/** Holds a run against laws that any steady state obeys, whatever the discipline. */
record Audit(Experiment experiment, List<Tally> tallies, double precision) {
  /** A discrepancy counts only beyond so many standard errors. */
  private static final double SIGNIFICANT = 4.5;

  /** And only if it could move a mean by this share of the precision. */
  private static final double MATERIAL = 1.0 / 3;

  /**
   * Little's law: the integral of the number present equals the time that the jobs spend there.
   * Where it is more than that of those who left, jobs are stuck.
   */
  boolean findsStuckJobs(int group) {
    Pooled missing =
        Pooled.ratio(tallies, t -> t.of(group).area - t.of(group).stayed, t -> t.of(group).area);
    return resolvesServices()
        && missing.value() > MATERIAL * precision
        && missing.value() > SIGNIFICANT * missing.standardError();
  }

  /**
   * The balance of work: as much is served as is let in. Where the work present grows instead, the
   * run is still on its way to the steady state.
   */
  boolean findsGrowth() {
    Pooled growth = Pooled.ratio(tallies, t -> t.controls.growth(), t -> t.all.served);
    return experiment.overloaded.isEmpty()
        && resolvesServices()
        && growth.witnesses() >= Pooled.FEWEST_GROUPS
        && growth.value() > MATERIAL * precision
        && growth.value() > SIGNIFICANT * growth.standardError();
  }

  /** Whether the clock is fine enough for that integral. At a tiny rate it is not. */
  boolean resolvesServices() {
    return Math.ulp(tallies.get(0).elapsed()) < 1e-6 * experiment.workloads.unit;
  }

  /**
   * The traffic equations: each node gets its share of the visits, unless a slow part was missed.
   */
  boolean findsMissedVisits() {
    JobSystem system = experiment.system;
    if (!system.hasSteps() || system.loses() || !experiment.overloaded.isEmpty()) {
      return false;
    }
    Traffic traffic = Traffic.of(system);
    double visits = experiment.served().mapToDouble(traffic::visits).sum();
    return experiment
        .served()
        .anyMatch(
            node -> {
              Pooled share =
                  Pooled.ratio(
                      tallies,
                      t -> t.groups[node].arrived,
                      t -> Arrays.stream(t.groups).mapToDouble(sums -> sums.arrived).sum());
              double missed = Math.abs(share.value() - traffic.visits(node) / visits);
              double time = missed * visits * system.kinds().get(node).claim().meanHolding();
              return missed > SIGNIFICANT * share.standardError()
                  && time > MATERIAL * precision * traffic.meanService();
            });
  }
}
