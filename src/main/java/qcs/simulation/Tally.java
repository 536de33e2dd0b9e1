package qcs.simulation;

import java.util.stream.Stream;
import qcs.simulation.engine.Block;
import qcs.simulation.statistics.Histogram;
import qcs.system.JobSystem;

/** What one group measured. */
final class Tally {
  /** The parts of a demand's period. */
  static final int PHASES = 48;

  final Sums all = new Sums();
  final Sums[] kinds;

  /** By time of arrival; none under steady demand. */
  final Sums[] phases;

  final Histogram histogram;

  /** Counted only under a rule. */
  final ServerCounts taken = new ServerCounts();

  /** The time for which it measured. */
  double elapsed;

  /** The time for which servers were held, summed over them. */
  double busy;

  double idle;
  double idleWork;

  private final JobSystem system;

  Tally(JobSystem system, Histogram.Bins bins) {
    this.system = system;
    histogram = new Histogram(bins);
    kinds = system.kinds().size() == 1 ? new Sums[] {all} : sums(system.kinds().size());
    phases = sums(system.varies() ? PHASES : 0);
  }

  private static Sums[] sums(int count) {
    return Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
  }

  /** Adds a block, from which it removes the jobs that were turned away. */
  void add(Block block, double weight) {
    all.add(block, 0, block.size, weight);
    for (int i = 0; kinds.length > 1 && i < block.size; i++) {
      kinds[block.kinds[i]].add(block, i, i + 1, weight);
    }
    for (int i = 0; phases.length > 0 && i < block.size; i++) {
      double periods = (block.origin + block.arrivals[i]) / system.demand().period();
      phases[(int) ((long) (periods * PHASES) % PHASES)].add(block, i, i + 1, weight);
    }
    // Short replications seldom cross a lull in the demand, so their clock would miss it.
    boolean steady = system.rate() > 0 && !system.varies();
    elapsed += steady ? block.elapsed : weight * block.size / system.rate();
    idle += block.idle;
    idleWork += block.idleWork;
    if (system.rule() == null) {
      busy = all.service;
    } else {
      taken.add(block, weight);
      for (int i = 0; i < block.size; i++) {
        busy += weight * block.servers[i] * block.services[i];
      }
    }
    if (system.limited()) {
      removeBlocked(block);
    }
    histogram.add(block.waits, block.services, block.size, weight);
  }

  private static void removeBlocked(Block block) {
    int kept = 0;
    for (int i = 0; i < block.size; i++) {
      block.waits[kept] = block.waits[i];
      block.services[kept] = block.services[i];
      kept += block.waits[i] == Block.BLOCKED ? 0 : 1;
    }
    block.size = kept;
  }
}
