package qcs.simulation.engine;

import org.jspecify.annotations.Nullable;

/**
 * The records of consecutive jobs, as columns; in a network of queues, of their visits. Drawing,
 * queueing and counting each make a pass over a block, as a tight loop that stays in the
 * first-level cache.
 */
public final class Block {
  public static final int MOST = 512;

  /** The fate of a job that found a free server. */
  public static final byte AT_ONCE = 0;

  /** Of one that found every server busy, and was served. */
  public static final byte DELAYED = 1;

  /** Of one that ran out of patience. Its times are those up to then. */
  public static final byte ABANDONED = 2;

  /** Likewise, but it had found a free server, and was then interrupted or slowed. */
  public static final byte DISPLACED = 3;

  /** Of one that was turned away. */
  public static final byte BLOCKED = 4;

  public final double[] arrivals = new double[MOST];
  public final double[] waits = new double[MOST];
  public final double[] services = new double[MOST];
  public final int[] kinds = new int[MOST];
  public final byte[] fates = new byte[MOST];

  /** The servers that each job held. Only the event engine writes them. */
  public final int[] servers = new int[MOST];

  /** The queue that each left behind, likewise. */
  public final int[] queues = new int[MOST];

  public int size;

  /** The jobs that arrived since the block before. */
  public long arrived;

  /** The time within the demand's period at which the engine's clock showed 0. */
  public double origin;

  /** The time that passed since the block before. */
  public double elapsed;

  /** ΣI, with I the idle servers that a sample of the arrivals saw. */
  public double idle;

  /** ΣV·I, with V the work that they saw. */
  public double idleWork;

  private @Nullable Block journeys;

  /** {@link #DELAYED} for a wait above 0, and {@link #AT_ONCE} for none, with no branch. */
  static byte fateAfter(double wait) {
    return (byte) (-Double.doubleToRawLongBits(wait) >>> 63);
  }

  /** In a network of queues, the jobs that left it meanwhile, with the times of all their steps. */
  public Block journeys() {
    if (journeys == null) {
      journeys = new Block();
    }
    return journeys;
  }
}
