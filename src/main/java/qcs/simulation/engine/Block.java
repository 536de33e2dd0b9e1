package qcs.simulation.engine;

/**
 * The records of consecutive jobs, as columns. Drawing, queueing and counting each make a pass over
 * a block, as a tight loop that stays in the first-level cache.
 */
public final class Block {
  public static final int MOST = 512;

  /** The wait of a job that was turned away. */
  public static final double BLOCKED = -1;

  public final double[] arrivals = new double[MOST];
  public final double[] waits = new double[MOST];
  public final double[] services = new double[MOST];
  public final int[] kinds = new int[MOST];

  /** The servers that each job held. Only the event engine writes them. */
  public final int[] servers = new int[MOST];

  public int size;

  /** The time within the demand's period at which the engine's clock showed 0. */
  public double origin;

  /** The time that passed since the block before. */
  public double elapsed;

  /** ΣI, with I the idle servers that a sample of the arrivals saw. */
  public double idle;

  /** ΣV·I, with V the work that they saw. */
  public double idleWork;
}
