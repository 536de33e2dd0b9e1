package qcs.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Witness;
import qcs.simulation.order.Job;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * Writes down the records of an engine's first jobs, and corrects nothing. The engine only counts
 * servers; here each job gets the lowest that are free, even if that is more than there are.
 */
public final class Trace implements Witness {
  private static final int MOST_RANGE_ENDS = 1 << 24;
  private static final int[] NONE = {};

  /** How a stay ended. */
  public enum Fate {
    SERVED,
    BLOCKED,
    ABANDONED
  }

  /** A part of an interrupted service, on a server counted from 1. */
  public record Stretch(double start, double end, int server) {}

  /**
   * A job's record; in a network of queues, that of one visit. An arrival is the joining of the
   * queue, after any delay.
   *
   * @param request its place in the order of arrival, from 0
   * @param start when its service first began; NaN if it never did
   * @param end when it left; NaN if it was turned away
   * @param waited NaN unless it was served
   * @param service what it needed
   * @param held the servers on which it began, counted from 1, as the first and last of each range:
   *     {1, 3, 7, 7}. A circuit has none.
   * @param stretches empty unless it was interrupted
   */
  @SuppressWarnings("ArrayRecordComponent") // A million lists of boxes would not fit.
  public record Stay(
      int request,
      int kind,
      double arrival,
      double start,
      double end,
      double waited,
      double service,
      Fate fate,
      int[] held,
      List<Stretch> stretches) {}

  /** A stay that is not over. */
  private static final class Visit {
    int row;
    int[] first = NONE;
    int[] held = NONE;
    double start = Double.NaN;
    double since;
    List<Stretch> stretches = List.of();
  }

  private final EventEngine engine;
  private final int count;
  private final boolean circuits;

  /** For each pool. */
  private final BitSet[] taken;

  private final Map<Long, Visit> open = new HashMap<>();
  private Stay[] stays;
  private int rows;
  private long rangeEnds;
  private int done;

  private Trace(JobSystem system, EventEngine engine, int count) {
    this.engine = engine;
    this.count = count;
    circuits = system.hasCircuits();
    stays = new Stay[count];
    taken = new BitSet[system.hasSteps() ? system.pools().size() : 1];
    Arrays.setAll(taken, pool -> new BitSet());
  }

  /** The first jobs of a system's new engine, in their order of arrival. */
  public static List<Stay> of(JobSystem system, EventEngine engine, int count, Progress progress) {
    Trace trace = new Trace(system, engine, count);
    engine.watchedBy(trace);
    Block block = new Block();
    while (trace.done < count) {
      engine.serve(
          count - trace.done, block, full -> progress.reached((double) trace.done / count));
    }
    return Arrays.asList(trace.stays).subList(0, trace.rows);
  }

  @Override
  public void arrived(Job job, int found) {
    if (job.number >= count) {
      return;
    }
    if (rows == Limit.TRACE_ROWS.most()) {
      throw tooMany("requests that make " + rows + " visits between them");
    }
    stays = rows < stays.length ? stays : Arrays.copyOf(stays, 2 * rows);
    Visit visit = new Visit();
    visit.row = rows++;
    open.put(job.number, visit);
  }

  @Override
  public void started(Job job) {
    Visit visit = open.get(job.number);
    if (visit != null && Double.isNaN(visit.start)) {
      visit.start = now();
    }
    if (visit != null && !circuits) {
      visit.held = take(pool(job), job.servers);
      visit.first = visit.first.length == 0 ? visit.held : visit.first;
      visit.since = now();
    }
  }

  @Override
  public void interrupted(Job job) {
    Visit visit = open.get(job.number);
    if (visit != null) {
      visit.stretches = visit.stretches.isEmpty() ? new ArrayList<>() : visit.stretches;
      visit.stretches.add(new Stretch(visit.since, now(), visit.held[0]));
      giveBack(job, visit);
    }
  }

  @Override
  public void left(Job job, byte fate, boolean last) {
    Visit visit = open.remove(job.number);
    if (visit == null) {
      return;
    }
    if (!visit.stretches.isEmpty() && visit.held.length > 0) {
      visit.stretches.add(new Stretch(visit.since, now(), visit.held[0]));
    }
    giveBack(job, visit);
    boolean served = fate <= Block.DELAYED;
    stays[visit.row] =
        new Stay(
            (int) job.number,
            job.kind,
            engine.origin() + job.arrival,
            visit.start,
            fate == Block.BLOCKED ? Double.NaN : now(),
            served ? job.wait : Double.NaN,
            job.service,
            served ? Fate.SERVED : fate == Block.BLOCKED ? Fate.BLOCKED : Fate.ABANDONED,
            visit.first,
            List.copyOf(visit.stretches));
    done += last ? 1 : 0;
  }

  private double now() {
    return engine.origin() + engine.now();
  }

  private BitSet pool(Job job) {
    return taken[taken.length == 1 ? 0 : job.kind];
  }

  private void giveBack(Job job, Visit visit) {
    for (int i = 0; i < visit.held.length; i += 2) {
      pool(job).clear(visit.held[i] - 1, visit.held[i + 1]);
    }
    visit.held = NONE;
  }

  private int[] take(BitSet pool, int servers) {
    IntStream.Builder ranges = IntStream.builder();
    for (int missing = servers, to = 0; missing > 0; rangeEnds += 2) {
      int from = pool.nextClearBit(to);
      int stop = missing == 1 ? -1 : pool.nextSetBit(from);
      to = stop < 0 ? from + missing : Math.min(from + missing, stop);
      pool.set(from, to);
      missing -= to - from;
      ranges.add(from + 1).add(to);
    }
    if (rangeEnds > MOST_RANGE_ENDS) {
      throw tooMany("a rule that scatters its stations so widely");
    }
    return ranges.build().toArray();
  }

  private IllegalArgumentException tooMany(String cause) {
    return Require.refusal("the count of a trace", "at most " + done + " for " + cause, count);
  }
}
