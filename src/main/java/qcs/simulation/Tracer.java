package qcs.simulation;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.network.Network;
import qcs.work.Numbers;
import qcs.work.Progress;
import qcs.work.Require;

/** Writes a trace. The engines only count stations; here each request gets the lowest free ones. */
final class Tracer {
  private static final int MOST_RANGE_ENDS = 1 << 24;

  private final Model model;
  private final Trace trace;
  private final UniformRandomProvider pairs;
  private final Departures departures = new Departures();

  /** The free stations, or for a fixed batch, the free groups of so many. */
  private final BitSet free = new BitSet();

  private final int unit;
  private int freeCount;
  private double lastStart;
  private int row;

  private Tracer(Model model, int count, Streams streams) {
    this.model = model;
    trace = new Trace(count);
    pairs = streams.child(2).random();
    unit = model.ruled() ? 1 : model.scenario.batch();
    freeCount = model.scenario.stations() / unit;
    free.set(0, freeCount);
  }

  static Trace trace(Model model, long seed, int count, Progress progress) {
    double packets = model.packetByPacket ? count * model.packetsEach(model.scenario.batch()) : 0;
    if (packets > (double) RunPlan.MOST_PACKETS) {
      throw Require.refusal(
          "the packets of a trace",
          "at most " + RunPlan.MOST_PACKETS + " under packetByPacket()",
          Numbers.rounded(packets, 3));
    }
    Streams streams = new Streams(seed);
    Tracer tracer = new Tracer(model, count, streams);
    model
        .engine(streams, 0)
        .serve(
            count,
            new Block(),
            block -> {
              for (int i = 0; i < block.size; i++) {
                tracer.add(block, i);
              }
              progress.reached((double) tracer.row / count);
            });
    return tracer.trace;
  }

  private void add(Block block, int i) {
    trace.arrivals[row] = block.arrivals[i];
    trace.kinds[row] = (byte) block.kinds[i];
    trace.rangeStarts[row + 1] = trace.rangeStarts[row];
    if (model.scenario.users() > 0) {
      Network network = model.scenario.network();
      int one = pairs.nextInt(network.users());
      int other = (one + 1 + pairs.nextInt(network.users() - 1)) % network.users();
      trace.firstUsers[row] = Math.min(one, other) + 1;
      trace.secondUsers[row] = Math.max(one, other) + 1;
      trace.batches[row] =
          Math.rint((block.services[i] - network.fixedDelay()) / network.forwardingTime());
    }
    if (block.waits[i] == Block.BLOCKED) {
      trace.starts[row] = Double.NaN;
      trace.ends[row] = Double.NaN;
    } else {
      int units = model.ruled() ? block.batches[i] : 1;
      lastStart = Math.max(lastStart, block.arrivals[i] + block.waits[i]);
      // The engine's start may lie a rounding error before the end that made room for it.
      while (freeCount < units || departures.next() <= lastStart) {
        lastStart = Math.max(lastStart, departures.next());
        release(departures.remove());
      }
      take(units);
      trace.starts[row] = lastStart;
      trace.ends[row] = lastStart + block.services[i];
      departures.add(trace.ends[row], row);
    }
    row++;
  }

  private void release(int earlier) {
    for (int i = trace.rangeStarts[earlier]; i < trace.rangeStarts[earlier + 1]; i += 2) {
      int from = (trace.ranges[i] - 1) / unit;
      int to = trace.ranges[i + 1] / unit;
      free.set(from, to);
      freeCount += to - from;
    }
  }

  private void take(int units) {
    freeCount -= units;
    for (int missing = units, to = 0; missing > 0; ) {
      int from = free.nextSetBit(to);
      to = missing == 1 ? from + 1 : Math.min(from + missing, free.nextClearBit(from));
      free.clear(from, to);
      missing -= to - from;
      int next = trace.rangeStarts[row + 1];
      if (next == trace.ranges.length) {
        if (next >= MOST_RANGE_ENDS) {
          throw Require.refusal(
              "the count of a trace",
              "at most " + row + " for a rule that scatters its stations so widely",
              trace.size());
        }
        trace.ranges = Arrays.copyOf(trace.ranges, 2 * next);
      }
      trace.ranges[next] = from * unit + 1;
      trace.ranges[next + 1] = to * unit;
      trace.rangeStarts[row + 1] += 2;
    }
  }
}
