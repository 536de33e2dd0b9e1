package qcs.simulation;

import java.util.List;
import java.util.stream.Stream;
import qcs.simulation.engine.Block;
import qcs.simulation.statistics.Histogram;
import qcs.system.JobSystem;

/** What one group measured. */
final class Tally {
  /** The parts of a demand's period. */
  static final int PHASES = 48;

  private static final double[] ZEROS = new double[Block.MOST];

  /** In a network of queues, of whole journeys. */
  final Sums all = new Sums();

  final Sums[] kinds;

  /** By time of arrival; none under steady demand. */
  final Sums[] phases;

  final Histogram histogram;
  final Spread spread;

  /** Counted only under a rule. */
  final ServerCounts taken = new ServerCounts();

  /** The time for which it measured. */
  double elapsed;

  /** The time for which servers were held, summed over them; counted only under a rule. */
  double busy;

  double idle;
  double idleWork;

  private final JobSystem system;
  private final Choices choices;

  /**
   * What a run counts besides its means.
   *
   * @param waits whether the histogram is of waits, and not of wait plus service
   * @param spread whether to measure the queue's {@link Spread}
   * @param steps whether it is a network of queues
   */
  record Choices(Histogram.Bins bins, boolean waits, boolean spread, boolean steps) {}

  Tally(JobSystem system, Choices choices) {
    this.system = system;
    this.choices = choices;
    histogram = new Histogram(choices.bins());
    int count = system.kinds().size();
    kinds = count == 1 && !choices.steps() ? new Sums[] {all} : sums(count);
    phases = sums(system.varies() ? PHASES : 0);
    spread = new Spread(choices.steps() ? count : 1);
  }

  private static Sums[] sums(int count) {
    return Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
  }

  /** The sums of each group over these kinds. */
  static List<Sums> over(List<Tally> groups, int[] chosen) {
    return groups.stream()
        .map(
            group -> {
              Sums total = new Sums();
              for (int kind : chosen) {
                total.add(group.kinds[kind]);
              }
              return total;
            })
        .toList();
  }

  /** Adds a block, from which it removes the jobs that were not served. */
  void add(Block block, double weight) {
    for (int i = 0; kinds[0] != all && i < block.size; i++) {
      kinds[block.kinds[i]].add(block, i, weight);
    }
    for (int i = 0; phases.length > 0 && i < block.size; i++) {
      double periods = Math.max(0, block.origin + block.arrivals[i]) / system.demand().period();
      phases[(int) ((long) (periods * PHASES) % PHASES)].add(block, i, weight);
    }
    // Short replications seldom cross a lull in the demand, so their clock would miss it.
    boolean steady = system.rate() > 0 && !system.varies();
    elapsed += steady ? block.elapsed : weight * (double) block.arrived / system.rate();
    idle += block.idle;
    idleWork += block.idleWork;
    if (choices.spread()) {
      spread.add(block);
    }
    if (system.rule() != null) {
      taken.add(block, weight);
      for (int i = 0; i < block.size; i++) {
        busy += weight * block.servers[i] * block.services[i];
      }
    }
    Block whole = choices.steps() ? block.journeys() : block;
    all.add(whole, weight);
    if (system.limited() || system.impatient()) {
      keepServed(whole);
    }
    histogram.add(whole.waits, choices.waits() ? ZEROS : whole.services, whole.size, weight);
  }

  private static void keepServed(Block block) {
    int kept = 0;
    for (int i = 0; i < block.size; i++) {
      block.waits[kept] = block.waits[i];
      block.services[kept] = block.services[i];
      kept += block.fates[i] > Block.DELAYED ? 0 : 1;
    }
    block.size = kept;
  }
}
