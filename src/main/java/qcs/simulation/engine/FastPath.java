package qcs.simulation.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import qcs.queueing.QueueSpec;
import qcs.system.Discipline;
import qcs.system.JobSystem;
import qcs.work.Cancellation;

/**
 * A G/G/s queue that is first come, first served needs no event list: each job goes to the server
 * that comes free first (Kiefer and Wolfowitz 1955). It takes a block of jobs at a time, so that
 * drawing, queueing and counting are each a tight loop.
 */
public final class FastPath implements Engine {
  private static final int BLOCK = 512;

  /** The jobs of one block, in order of arrival. */
  public static final class Block {
    public int size;

    /** The model's time at which the clock showed 0. */
    public double origin;

    /** The gap before each arrival, at the mean demand. */
    public final double[] gaps = new double[BLOCK];

    public final double[] arrivals = new double[BLOCK];
    public final int[] kinds = new int[BLOCK];
    public final double[] services = new double[BLOCK];
    public final double[] waits = new double[BLOCK];

    /** The work that each job found, less the time for which the idle servers had been idle. */
    public final double[] found = new double[BLOCK];
  }

  private final JobStream stream;
  private final Consumer<Block> reader;
  private final Block block = new Block();
  private final int servers;

  /**
   * When each server comes free, as a binary heap from index 1 that is padded to full depth. Times
   * that are not negative compare as their bits do, so it needs no branch that could be
   * mispredicted.
   */
  private final long[] heap;

  private double sumOfEnds;
  private double now;

  /** An empty queue, whose blocks go to this reader. */
  public FastPath(JobStream stream, Consumer<Block> reader) {
    this.stream = stream;
    this.reader = reader;
    servers = stream.shared.system.servers();
    heap = new long[2 * Integer.highestOneBit(servers)];
    Arrays.fill(heap, servers + 1, heap.length, Long.MAX_VALUE);
    block.origin = stream.origin();
  }

  /** Whether it can run a system. Gaps with atoms make ties, which are left to the event engine. */
  public static boolean canRun(JobSystem system) {
    return system.isOnePool()
        && system.queue().discipline().basis() == Discipline.Basis.ARRIVAL
        && !system.loses()
        && system.servers() != QueueSpec.UNLIMITED
        && system.source().isOpen()
        && !system.source().shape().hasAtoms();
  }

  @Override
  public void run(long requests) {
    for (long left = requests; left > 0; left -= BLOCK) {
      Cancellation.check();
      block.size = (int) Math.min(left, BLOCK);
      draw();
      serve();
      reader.accept(block);
    }
  }

  @Override
  public double now() {
    return now;
  }

  private void draw() {
    stream.fillGaps(block.gaps, block.size);
    double time = now;
    for (int i = 0; i < block.size; i++) {
      time = stream.after(time, block.gaps[i]);
      block.arrivals[i] = time;
    }
    now = time;
    if (stream.shared.kinds.length == 1) {
      stream.samplerOf(0).fill(block.services, 0, block.size);
    } else {
      for (int i = 0; i < block.size; i++) {
        block.kinds[i] = stream.kind();
        block.services[i] = stream.service(block.kinds[i]);
      }
    }
  }

  private void serve() {
    double sum = sumOfEnds;
    for (int i = 0; i < block.size; i++) {
      double arrival = block.arrivals[i];
      long free = heap[1];
      double start = Double.longBitsToDouble(later(free, Double.doubleToRawLongBits(arrival)));
      double end = start + block.services[i];
      block.waits[i] = start - arrival;
      block.found[i] = sum - servers * arrival;
      sum += end - Double.longBitsToDouble(free);
      replaceFirst(Double.doubleToRawLongBits(end));
    }
    sumOfEnds = sum;
  }

  /** Sinks along the earlier children to a leaf, leaving the lesser time at each level. */
  private void replaceFirst(long end) {
    long carried = end;
    int node = 1;
    for (int level = 2; level < heap.length; level *= 2) {
      long left = heap[2 * node];
      long lead = heap[2 * node + 1] - left;
      long child = left + (lead & (lead >> 63));
      long later = later(carried, child);
      heap[node] = carried + child - later;
      carried = later;
      node = 2 * node + (int) (lead >>> 63);
    }
    heap[node] = carried;
  }

  private static long later(long one, long other) {
    long lead = one - other;
    return one - (lead & (lead >> 63));
  }
}
