package qcs.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.FastPath;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Pooled;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Lazy;
import qcs.work.Progress;

/** Simulates a system. The same seed gives the same numbers on any number of threads. */
public final class Simulator {
  /** A pilot run may take this share of a run's cap. */
  private static final int PILOT_SHARE = 8;

  /** Counting the jobs present takes one group, whose length stays between these. */
  private static final long FEWEST_COUNTED = 1_000_000;

  private static final long MOST_COUNTED = 100_000_000;

  private final Experiment experiment;
  private final RunPlan plan;
  private final long cap;
  private final Pilot pilot;
  private final Lazy<Memory> memory;

  /**
   * A simulator that has run nothing yet.
   *
   * @param overloaded the groups whose queue grows without end
   * @param fast whether to take the {@link FastPath}, which must be able to run the system
   * @param cap the requests after which a run until precise gives up
   */
  public Simulator(JobSystem system, BitSet overloaded, boolean fast, RunPlan plan, long cap) {
    experiment = new Experiment(system, overloaded, fast);
    this.plan = plan;
    this.cap = Math.min(cap, (long) ((double) RunPlan.MOST_PACKETS / system.effort()));
    long budget =
        plan.requests() > 0 ? Math.max(plan.requests(), FEWEST_COUNTED) : this.cap / PILOT_SHARE;
    pilot = new Pilot(plan.threads(), budget);
    memory = new Lazy<>(() -> Memory.of(experiment, pilot));
  }

  /**
   * The fewest requests with which a run meets the longest services often enough for an interval.
   */
  public static double fewestRequests(JobSystem system) {
    return 2 * RareServices.fewestRequests(system);
  }

  /** Estimates the steady state. A run until precise counts the requests of its pilot too. */
  public Outcome run(Goal goal) {
    try (Progress progress = Progress.start("Simulating")) {
      Memory known = memory.get();
      Idleness idleness = new Idleness(experiment, known, plan);
      if (!goal.isLaw() && idleness.applies()) {
        return idleness.run(goal.precise(), cap, progress);
      }
      long before = plan.requests() > 0 ? 0 : pilot.requests();
      Run run = new Run(experiment, known, plan, goal, cap - before, progress);
      return run.complete().outcome(before + run.requests(), plan.precision());
    }
  }

  /**
   * A quantity of this system, and then of each of some others that are stable too. All meet the
   * same jobs in the same groups, so that a difference between them is far more precise than
   * either.
   */
  public List<Pooled> compare(List<JobSystem> others, Quantity quantity) {
    try (Progress progress = Progress.start("Comparing on the same requests")) {
      List<Simulator> all = new ArrayList<>(List.of(this));
      others.forEach(
          other -> all.add(new Simulator(other, new BitSet(), FastPath.canRun(other), plan, cap)));
      Memory longest =
          all.stream()
              .map(each -> each.memory.get())
              .max(Comparator.comparingDouble(Memory::warmUp))
              .orElseThrow();
      Run first = new Run(experiment, longest, plan, Goal.MEANS, cap, progress);
      first.complete();
      RunPlan fresh = plan.withSeed(plan.seed() + 1);
      return all.stream()
          .map(each -> new Run(each.experiment, longest, fresh, Goal.MEANS, cap, progress))
          .map(run -> run.inGroups(first.requests(), first.groups()).pooled(quantity))
          .toList();
    }
  }

  /** The share of the time for which 0, 1, 2… jobs are present, in a run of about this length. */
  public double[] inSystem(long length) {
    long requests =
        plan.requests() > 0 ? length : Math.min(MOST_COUNTED, Math.max(FEWEST_COUNTED, length));
    Layout layout = Layout.of(requests, 1, memory.get(), false);
    StartPhases starts = StartPhases.of(experiment.system, memory.get(), layout);
    Streams streams = new Streams(plan.seed());
    double offset = streams.random().nextDouble();
    Occupancy occupancy = new Occupancy();
    try (Progress progress = Progress.start("Counting the requests in the system")) {
      for (int index = 0; index < layout.histories(); index++) {
        StartPhases.Start start = starts.at((index + offset) / layout.histories());
        occupancy.reset();
        EventEngine engine =
            new EventEngine(
                experiment.streams.open(streams.child(index), start.phase()), occupancy);
        engine.run(layout.warmUp());
        occupancy.measure(start.weight());
        long measured = requests / layout.histories() - layout.warmUp();
        for (long done = 0; done < measured; done += FEWEST_COUNTED) {
          engine.run(Math.min(FEWEST_COUNTED, measured - done));
          progress.reached((index + (double) done / (double) measured) / layout.histories());
        }
      }
    }
    return occupancy.shares(experiment.system.source());
  }
}
