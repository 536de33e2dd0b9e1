package qcs.simulation;

/**
 * Consecutive requests in their order of arrival. Drawing, queueing and counting each make a pass
 * over a block, as a tight loop that stays in the first-level cache.
 */
final class Block {
  static final int MOST = 512;

  /** The wait of a request that was turned away. */
  static final double BLOCKED = -1;

  final double[] arrivals = new double[MOST];
  final double[] waits = new double[MOST];
  final double[] services = new double[MOST];

  /** Written only if there are several kinds. */
  final int[] kinds = new int[MOST];

  /** The stations taken; written only under a rule. */
  final int[] batches = new int[MOST];

  /** Where the histogram counts each request. */
  final int[] places = new int[MOST];

  int size;

  /** ΣI and ΣV·I, with I the idle servers and V the work that a sample of the arrivals saw. */
  double idle;

  double idleWork;
}
