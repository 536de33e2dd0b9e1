package qcs.simulation.engine;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import java.util.Arrays;
import qcs.system.JobSystem;

/**
 * Identical FIFO servers, which need no event list: a request goes to the server that comes free
 * first. A tree of losers (Knuth, TAOCP 5.4.1) finds it. Times that are not negative compare as
 * their bits do, so the loops run on longs without a branch for the processor to guess.
 */
final class FastPath extends Engine {
  private static final double TURNED_AWAY = Double.NEGATIVE_INFINITY;

  private final boolean watchIdleness;
  private final int leaves;

  /** When each server comes free, with its number in the lowest bits; the first is at 0. */
  private final long[] tree;

  private final double[] ends;

  /** With a capacity, the starts of as many admitted requests as can wait, as a ring. */
  private final double[] starts;

  private final boolean limited;
  private int oldestStart;
  private int untilWatch;

  FastPath(JobSystem system, JobStream stream, boolean watchIdleness) {
    super(stream);
    this.watchIdleness = watchIdleness;
    int servers = system.servers();
    limited = system.limited();
    starts = new double[limited ? system.capacity() - servers : 0];
    ends = new double[servers];
    leaves = Integer.highestOneBit(2 * servers - 1);
    tree = new long[leaves];
    Arrays.fill(tree, Long.MAX_VALUE);
    tree[0] = 0;
    // At first the lower number wins each match, so a server loses where it comes from the right.
    for (int server = 1; server < servers; server++) {
      tree[(leaves + server) >> (Integer.numberOfTrailingZeros(server) + 1)] = server;
    }
  }

  @Override
  void fill(Block block) {
    stream.fill(block);
    now = block.arrivals[block.size - 1];
    if (limited) {
      admit(block);
    } else if (watchIdleness) {
      serveAndWatch(block);
    } else if (leaves == 1) {
      serveAlone(block);
    } else {
      serveRange(block, 0, block.size);
    }
    for (int i = 0; stream.slack > 0 && i < block.size; i++) {
      block.waits[i] = Math.abs(block.waits[i]) <= stream.slack ? 0 : block.waits[i];
    }
    for (int i = 0; i < block.size; i++) {
      block.fates[i] = Block.fateAfter(block.waits[i]);
    }
    for (int i = 0; limited && i < block.size; i++) {
      block.fates[i] = block.waits[i] == TURNED_AWAY ? Block.BLOCKED : block.fates[i];
    }
    block.arrived = block.size;
  }

  /**
   * Lindley's recursion as a running sum of work and a running maximum of arrival less work, which
   * the processor computes side by side.
   */
  private void serveAlone(Block block) {
    long most = tree[0];
    double work = 0;
    for (int i = 0; i < block.size; i++) {
      double lead = block.arrivals[i] - work;
      most = later(most, notNegative(lead));
      block.waits[i] = longBitsToDouble(most) - lead;
      work += block.services[i];
    }
    tree[0] = doubleToRawLongBits(longBitsToDouble(most) + work);
  }

  private void serveRange(Block block, int from, int to) {
    long[] losers = tree;
    int mask = losers.length - 1;
    long first = losers[0];
    for (int i = from; i < to; i++) {
      int server = (int) first & mask;
      double arrival = block.arrivals[i];
      double start = longBitsToDouble(later(first & ~mask, doubleToRawLongBits(arrival)));
      double end = start + block.services[i];
      block.waits[i] = start - arrival;
      ends[server] = end;
      first = (doubleToRawLongBits(end) & ~mask) | server;
      for (int node = (losers.length + server) >> 1; node > 0; node >>= 1) {
        long rival = losers[node & mask];
        long lead = rival - first;
        lead &= lead >> 63;
        losers[node & mask] = rival - lead;
        first += lead;
      }
    }
    losers[0] = first;
  }

  /** Looks at all s servers at every s-th arrival, which costs the same at any s. */
  private void serveAndWatch(Block block) {
    block.idle = 0;
    block.idleWork = 0;
    int from = 0;
    for (; untilWatch < block.size; untilWatch += ends.length) {
      serveRange(block, from, untilWatch);
      from = untilWatch;
      double time = block.arrivals[from];
      long idle = 0;
      double work = 0;
      for (double end : ends) {
        idle += doubleToRawLongBits(end - time) >>> 63;
        work += longBitsToDouble(notNegative(end - time));
      }
      block.idle += (double) idle;
      block.idleWork += (double) idle * work;
    }
    serveRange(block, from, block.size);
    untilWatch -= block.size;
  }

  /** The room is full if the request that was admitted a roomful ago has yet to start. */
  private void admit(Block block) {
    for (int i = 0; i < block.size; i++) {
      double opens = starts.length > 0 ? starts[oldestStart] : longBitsToDouble(tree[0] & -leaves);
      if (opens > block.arrivals[i] + stream.slack) {
        block.waits[i] = TURNED_AWAY;
      } else {
        serveRange(block, i, i + 1);
        if (starts.length > 0) {
          starts[oldestStart] = block.arrivals[i] + block.waits[i];
          oldestStart = oldestStart + 1 == starts.length ? 0 : oldestStart + 1;
        }
      }
    }
  }

  /** The bits of max(time, 0). */
  private static long notNegative(double time) {
    long bits = doubleToRawLongBits(time);
    return bits & ~(bits >> 63);
  }

  private static long later(long one, long other) {
    long lead = one - other;
    return one - (lead & (lead >> 63));
  }
}
