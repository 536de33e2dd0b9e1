package qcs.simulation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.SurvivalCurve;
import qcs.system.Quantity;

/**
 * What one run found.
 *
 * @param converged whether it passed its audit, and reached the precision of its plan
 * @param requests those simulated, with those of the warm-up and those that were lost
 * @param all the estimates for all jobs; in a network of queues, from entry to exit
 * @param byGroup those for each group; a run for a law has none
 * @param utilisation the share of the time that a server of each pool is busy
 * @param load that of each pool, for a system whose laws do not give it
 * @param byPhase the 48 equal parts of a changing demand's period, if requests came in them
 * @param ofKept the law of the goal's time among the jobs that are not lost, in a run for a law
 * @param ofAll the same among all that arrive, where a lost job takes for ever
 */
public record Outcome(
    boolean converged,
    long requests,
    Map<Quantity, Interval> all,
    List<Map<Quantity, Interval>> byGroup,
    List<Interval> utilisation,
    List<Interval> load,
    List<Phase> byPhase,
    @Nullable SurvivalCurve ofKept,
    @Nullable SurvivalCurve ofAll) {
  /** What becomes of the requests that arrive between two times of a demand's period. */
  public record Phase(double from, double to, Interval meanSojourn, Interval lost) {}
}
