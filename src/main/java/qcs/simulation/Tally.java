package qcs.simulation;

import qcs.system.Demand;

/** The sums over the measured requests of one group. */
final class Tally {
  /** The bins of a demand's period. */
  static final int PHASES = 48;

  final Histogram histogram;

  /** Counted only under a rule. */
  final BatchCounts batches = new BatchCounts();

  /** Counted only packet by packet; otherwise the laws give the mean service times. */
  final double[] kindRequests;

  final double[] kindService;
  final double[] phaseRequests;
  final double[] phaseSojourn;
  long arrived;
  long served;
  double wait;
  double idle;
  double idleWork;

  private final Model model;

  Tally(Model model, Histogram.Bins bins) {
    this.model = model;
    histogram = new Histogram(bins);
    kindRequests = new double[Model.kinds(model.queue.service()).size()];
    kindService = new double[kindRequests.length];
    phaseRequests = new double[model.scenario.demand().varies() ? PHASES : 0];
    phaseSojourn = new double[phaseRequests.length];
  }

  /** Adds a block, from which it removes the requests that were turned away. */
  void add(Block block) {
    arrived += block.size;
    if (model.queue.limited()) {
      removeBlocked(block);
    }
    served += block.size;
    wait += histogram.add(block);
    idle += block.idle;
    idleWork += block.idleWork;
    if (model.ruled()) {
      batches.add(block);
    }
    if (model.packetByPacket) {
      addKinds(block);
    }
    if (phaseRequests.length > 0) {
      addPhases(block, model.scenario.demand());
    }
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

  private void addKinds(Block block) {
    for (int i = 0; i < block.size; i++) {
      kindRequests[block.kinds[i]]++;
      kindService[block.kinds[i]] += block.services[i];
    }
  }

  private void addPhases(Block block, Demand demand) {
    double perTime = PHASES / demand.period();
    for (int i = 0; i < block.size; i++) {
      int phase = (int) ((long) (block.arrivals[i] * perTime) % PHASES);
      phaseRequests[phase]++;
      phaseSojourn[phase] += block.waits[i] + block.services[i];
    }
  }
}
