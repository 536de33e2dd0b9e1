package qcs.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Job;
import qcs.simulation.engine.Witness;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * Writes down the records of an engine's first jobs, and corrects nothing. The engine only counts
 * servers; here each job gets the lowest that are free, even if that is more than there are.
 */
public final class Trace implements Witness {
  private static final int MOST_RANGE_ENDS = 1 << 24;

  /**
   * A job's record. An arrival is the joining of the queue, after any delay.
   *
   * @param start NaN if it was turned away, as are its end and its wait
   * @param held its servers, counted from 1, as the first and last of each range: {1, 3, 7, 7}
   */
  @SuppressWarnings("ArrayRecordComponent") // A million lists of boxes would not fit.
  public record Stay(
      int kind,
      double arrival,
      double start,
      double end,
      double waited,
      double service,
      int[] held) {}

  private final Stay[] stays;
  private final BitSet taken = new BitSet();
  private final double origin;
  private long rangeEnds;
  private int done;

  private Trace(int count, double origin) {
    this.origin = origin;
    stays = new Stay[count];
  }

  /** The first jobs of a new engine, in their order of arrival. */
  public static List<Stay> of(EventEngine engine, int count, Progress progress) {
    Trace trace = new Trace(count, engine.origin());
    engine.watchedBy(trace);
    Block block = new Block();
    while (trace.done < count) {
      engine.serve(
          count - trace.done, block, full -> progress.reached((double) trace.done / count));
    }
    return Arrays.asList(trace.stays);
  }

  @Override
  public void arrived(Job job, int found) {
    write(job, 0);
  }

  @Override
  public void started(Job job) {
    write(job, job.servers);
  }

  @Override
  public void left(Job job) {
    if (job.number < stays.length) {
      int[] held = stays[(int) job.number].held();
      for (int i = 0; i < held.length; i += 2) {
        taken.clear(held[i] - 1, held[i + 1]);
      }
      done++;
    }
  }

  private void write(Job job, int servers) {
    if (job.number < stays.length) {
      stays[(int) job.number] =
          new Stay(
              job.kind,
              origin + job.arrival,
              origin + job.start,
              origin + (job.start + job.service),
              job.start - job.arrival,
              job.service,
              take(servers));
    }
  }

  private int[] take(int servers) {
    IntStream.Builder ranges = IntStream.builder();
    for (int missing = servers, to = 0; missing > 0; rangeEnds += 2) {
      int from = taken.nextClearBit(to);
      int stop = missing == 1 ? -1 : taken.nextSetBit(from);
      to = stop < 0 ? from + missing : Math.min(from + missing, stop);
      taken.set(from, to);
      missing -= to - from;
      ranges.add(from + 1).add(to);
    }
    if (rangeEnds > MOST_RANGE_ENDS) {
      throw Require.refusal(
          "the count of a trace",
          "at most " + done + " for a rule that scatters its stations so widely",
          stays.length);
    }
    return ranges.build().toArray();
  }
}
