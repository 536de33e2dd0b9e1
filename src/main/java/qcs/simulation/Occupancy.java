package qcs.simulation;

import java.util.Arrays;
import qcs.work.Progress;

/** The number of requests in the system, as the arrivals of one long replication find it. */
final class Occupancy {
  private final Departures present = new Departures();
  private long[] counts = new long[1];
  private int most;
  private long seen;

  private Occupancy() {}

  /** The share of the arrivals that found 0, 1, 2… there, after a warm-up. */
  static double[] measure(Model model, long seed, long requests, long warmUp, Progress progress) {
    Occupancy occupancy = new Occupancy();
    Streams streams = new Streams(seed);
    model
        .engine(streams, streams.random().nextDouble())
        .serve(
            requests,
            new Block(),
            block -> {
              occupancy.add(block, warmUp);
              progress.reached((double) occupancy.seen / (double) requests);
            });
    return Arrays.stream(occupancy.counts, 0, occupancy.most + 1)
        .mapToDouble(count -> (double) count / (double) (requests - warmUp))
        .toArray();
  }

  private void add(Block block, long warmUp) {
    for (int i = 0; i < block.size; i++) {
      while (present.next() <= block.arrivals[i]) {
        present.remove();
      }
      int found = present.size();
      if (seen++ >= warmUp) {
        if (found >= counts.length) {
          counts = Arrays.copyOf(counts, 2 * found);
        }
        counts[found]++;
        most = Math.max(most, found);
      }
      if (block.waits[i] != Block.BLOCKED) {
        present.add(block.arrivals[i] + block.waits[i] + block.services[i], 0);
      }
    }
  }
}
