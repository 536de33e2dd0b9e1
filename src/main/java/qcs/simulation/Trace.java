package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.JobStream;
import qcs.simulation.engine.JobStreams;
import qcs.simulation.engine.Listener;
import qcs.simulation.engine.Streams;
import qcs.system.Claim;
import qcs.system.Customer;
import qcs.system.Discipline;
import qcs.system.Fate;
import qcs.system.JobSystem;
import qcs.system.ServiceProcess;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * Writes down what the event engine does with its first jobs. The engine only counts servers, so
 * here each job gets the lowest that are free, even if that is more than there are.
 */
public final class Trace implements Listener {
  private static final int MOST_RANGE_ENDS = 1 << 24;
  private static final int[] NONE = {};

  /**
   * A service process may never end, so its trace stops so many mean gaps after the last arrival.
   */
  public static final int MOST_GAPS_AFTER = 1000;

  private static final double UNLIKELY = 1e-3;

  /** A part of an interrupted service, on a server counted from 1. */
  public record Stretch(double start, double end, int server) {}

  /**
   * A job's record; in a network of queues, that of one visit. An arrival is the joining of the
   * queue, after any delay.
   *
   * @param request its place in the order of arrival, from 0
   * @param start when its service first began; NaN if it never did
   * @param end when it left, or the trace stopped; NaN if it was turned away
   * @param waited NaN unless it was served
   * @param service its holding time
   * @param held the servers of the numbered pool on which it began, counted from 1, as the first
   *     and last of each range: {1, 3, 7, 7}
   * @param dispatchedTo the server, from 1, whose own queue it joined; otherwise 0
   * @param stretches empty unless it was interrupted
   */
  @SuppressWarnings("ArrayRecordComponent") // A million lists of boxes would not fit.
  public record Stay(
      int request,
      int kind,
      Claim claim,
      double arrival,
      double start,
      double end,
      double waited,
      double service,
      Fate fate,
      int[] held,
      int dispatchedTo,
      List<Stretch> stretches) {
    /** Whether it began on this server, counted from 1. */
    public boolean holds(int server) {
      return IntStream.iterate(0, i -> i < held.length, i -> i + 2)
          .anyMatch(i -> held[i] <= server && server <= held[i + 1]);
    }
  }

  /** A stay that is not over. */
  private static final class OpenStay {
    int row;
    int[] first = NONE;
    int[] held = NONE;
    double start = Double.NaN;
    double since;
    List<Stretch> stretches = List.of();
  }

  private final JobSystem system;
  private final int count;
  private final int numberedPool;

  /** The servers that are taken at each queue. */
  private final BitSet[] taken;

  private final IdentityHashMap<Customer, OpenStay> open = new IdentityHashMap<>();
  private final List<@Nullable Stay> stays = new ArrayList<>();
  private final EventEngine engine;
  private long rangeEnds;
  private int come;
  private int done;

  private Trace(JobSystem system, JobStream stream, int count, int numberedPool) {
    this.system = system;
    this.count = Require.count("the count of a trace", count, 0, Limit.TRACE_ROWS);
    this.numberedPool = numberedPool;
    taken = Stream.generate(BitSet::new).limit(system.queues().size()).toArray(BitSet[]::new);
    engine = new EventEngine(stream, this);
  }

  /**
   * The first requests of a system that starts empty, and may be overloaded. Nobody arrives after
   * the last, so that all of them leave; only an allocator that looks at the queue still sees those
   * behind them, if they cannot overtake.
   *
   * @param numberedPool the pool whose servers are numbered, where one queue feeds several
   */
  public static List<Stay> of(JobSystem system, long seed, int count, int numberedPool) {
    ServiceProcess process = system.process();
    double packets =
        process != null && mayCollapse(system) && mayMeet(process, system.rate(), count)
            ? Math.min(count / 2.0, Math.min(system.servers(), system.queue().capacity()))
                * (count + MOST_GAPS_AFTER)
                * process.pace()
                / system.rate()
            : count * system.effort();
    if (packets > (double) RunPlan.MOST_PACKETS) {
      throw Require.refusal(
          "the packets of a trace",
          "at most " + RunPlan.MOST_PACKETS + " where each one is sent",
          Math.rint(packets));
    }
    JobStream stream = new JobStreams(system).open(new Streams(seed), 0);
    return new Trace(system, stream, system.rate() > 0 ? count : Math.min(0, count), numberedPool)
        .run();
  }

  /**
   * The trace of these very requests, in their order of arrival. The seed sets what they lack:
   * patience and random choices.
   *
   * @throws IllegalArgumentException for a time that is not finite, or a service that is negative
   */
  public static List<Stay> replay(
      JobSystem system, long seed, double[] arrivals, double[] services) {
    int[] rows = IntStream.range(0, arrivals.length).toArray();
    IntArrays.mergeSort(rows, (one, other) -> Double.compare(arrivals[one], arrivals[other]));
    JobStream stream =
        new JobStreams(system)
            .replaying(
                new Streams(seed),
                Arrays.stream(rows)
                    .mapToDouble(i -> Require.finite("an arrival", arrivals[i]))
                    .toArray(),
                Arrays.stream(rows)
                    .mapToDouble(i -> Require.nonNegative("a service time", services[i]))
                    .toArray());
    return new Trace(system, stream, rows.length, 0).run();
  }

  private static boolean mayCollapse(JobSystem system) {
    return system.process() != null && system.load() >= 1;
  }

  /** Whether any two of so many requests are at all likely to be in service together. */
  private static boolean mayMeet(ServiceProcess process, double rate, int count) {
    return count * rate * process.effort() / process.pace() > UNLIKELY;
  }

  private List<Stay> run() {
    try (Progress progress = Progress.start("Tracing")) {
      engine.runWhile(
          () -> {
            if (come % 4096 == 0) {
              progress.reached((double) come / count);
            }
            return come < count;
          });
      if (!system.allocator().seesQueue()
          || system.queue().discipline().basis() != Discipline.Basis.ARRIVAL) {
        engine.close();
      }
      double stop =
          mayCollapse(system) ? engine.now() + MOST_GAPS_AFTER / system.rate() : POSITIVE_INFINITY;
      engine.runWhile(() -> done < count && engine.clock().next() <= stop);
      List.copyOf(open.keySet()).forEach(job -> left(job, Fate.UNFINISHED, true, stop));
      return stays.stream().filter(Objects::nonNull).toList();
    }
  }

  @Override
  public void arrived(Customer job, double now) {
    if (job.number >= count) {
      return;
    }
    if (stays.size() == Limit.TRACE_ROWS.most()) {
      throw tooMany("requests that make " + stays.size() + " visits between them");
    }
    come += job.previous < 0 ? 1 : 0;
    OpenStay stay = new OpenStay();
    stay.row = stays.size();
    stays.add(null);
    open.put(job, stay);
  }

  @Override
  public void started(Customer job, double now) {
    OpenStay stay = open.get(job);
    if (stay == null) {
      return;
    }
    stay.since = engine.clock().origin() + now;
    stay.start = Double.isNaN(stay.start) ? stay.since : stay.start;
    if (job.server > 0) {
      stay.held = new int[] {job.server, job.server};
    } else if (system.hasSteps() || job.claim.pools().contains(numberedPool)) {
      stay.held = take(taken[job.kind.queue()], job.claim.servers());
    }
    stay.first = stay.first.length == 0 ? stay.held : stay.first;
  }

  @Override
  public void interrupted(Customer job, double now) {
    OpenStay stay = open.get(job);
    if (stay != null) {
      stay.stretches = stay.stretches.isEmpty() ? new ArrayList<>() : stay.stretches;
      stay.stretches.add(new Stretch(stay.since, engine.clock().origin() + now, stay.held[0]));
      giveBack(job, stay);
    }
  }

  @Override
  public void left(Customer job, Fate fate, boolean last, double now) {
    OpenStay stay = open.remove(job);
    if (stay == null) {
      return;
    }
    double origin = engine.clock().origin();
    if (!stay.stretches.isEmpty() && stay.held.length > 0) {
      stay.stretches.add(new Stretch(stay.since, origin + now, stay.held[0]));
    }
    giveBack(job, stay);
    stays.set(
        stay.row,
        new Stay(
            (int) job.number,
            job.index,
            job.claim,
            origin + job.arrival,
            stay.start,
            fate == Fate.BLOCKED ? Double.NaN : origin + now,
            fate == Fate.SERVED ? job.wait : Double.NaN,
            fate == Fate.UNFINISHED ? Double.NaN : job.service,
            fate,
            stay.first,
            job.server,
            List.copyOf(stay.stretches)));
    done += last ? 1 : 0;
  }

  private void giveBack(Customer job, OpenStay stay) {
    for (int i = 0; i < stay.held.length; i += 2) {
      taken[job.kind.queue()].clear(stay.held[i] - 1, stay.held[i + 1]);
    }
    stay.held = NONE;
  }

  private int[] take(BitSet pool, int servers) {
    IntArrayList ranges = new IntArrayList(2);
    for (int missing = servers, to = 0; missing > 0; rangeEnds += 2) {
      int from = pool.nextClearBit(to);
      int stop = missing == 1 ? -1 : pool.nextSetBit(from);
      to = stop < 0 ? from + missing : Math.min(from + missing, stop);
      pool.set(from, to);
      missing -= to - from;
      ranges.add(from + 1);
      ranges.add(to);
    }
    if (rangeEnds > MOST_RANGE_ENDS) {
      throw tooMany("a rule that scatters its stations so widely");
    }
    return ranges.toIntArray();
  }

  private IllegalArgumentException tooMany(String cause) {
    return Require.refusal("the count of a trace", "at most " + done + " for " + cause, count);
  }
}
