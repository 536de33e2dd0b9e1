package qcs.simulation;

import java.util.BitSet;
import java.util.function.ToDoubleBiFunction;
import qcs.simulation.engine.Streams;
import qcs.system.JobSystem;

/**
 * Short runs of systems that are much alike, for a search. Runs with the same seed meet the same
 * jobs, so their difference is far more precise than either. A trial also ends under overload.
 */
public final class Trials {
  private final JobSystem typical;
  private final Memory memory;

  /** For systems that are about as good as this one, whose effective load is given. */
  public Trials(JobSystem typical, double load) {
    this.typical = typical;
    memory = Memory.byFormula(typical, load);
  }

  /** The fewest requests that show the steady state. */
  public double shortestRun() {
    return Layout.shortestGroup(memory);
  }

  /**
   * A score for a system, from a run of so many requests and a seed: the share that is lost if any
   * can be, and otherwise the mean time in the system. It may be called from several threads.
   */
  public ToDoubleBiFunction<JobSystem, Long> ofLength(long requests) {
    Layout layout = Layout.of(requests, 1, memory, false);
    StartPhases starts = StartPhases.of(typical, memory, layout);
    return (system, seed) -> {
      Experiment experiment = new Experiment(system, new BitSet(), false);
      Tally tally = new Tally(experiment, Goal.MEANS);
      // No run takes this branch, so that nothing is measured on the numbers that chose it.
      layout.run(experiment, 0, new Streams(seed).child(-1), starts, tally, done -> {});
      Sums all = tally.all;
      return system.loses()
          ? all.lost() / all.arrived
          : (all.wait + all.service + Math.max(0, all.area - all.stayed)) / all.served;
    };
  }
}
