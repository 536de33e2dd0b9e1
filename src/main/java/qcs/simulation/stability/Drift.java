package qcs.simulation.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.JobStreams;
import qcs.simulation.engine.Listener;
import qcs.simulation.engine.Streams;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.Groups;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.BoundedCache;
import qcs.work.Progress;

/**
 * The test of drift, which finds the overloaded groups where no formula tells. In each stage of a
 * trial it watches each group's excursions: the stretches, counted in requests, until its number
 * present comes back to 0 or to where the stage began. Those of a stable group stay short as the
 * stages double, and that of an overloaded group grows with them.
 */
public final class Drift implements Listener {
  /** A stage that is so many times as long as a group's longest excursion shows it to be stable. */
  private static final int STABLE = 16;

  /**
   * When the trial has to stop, a group is overloaded unless the stage is so many excursions long.
   */
  private static final int DOUBTFUL = 4;

  /** A growth of so many times the root of a group's arrivals is no chance. */
  private static final int GROWING = 10;

  /** A stage meets the rarest kind about so often, unless it would then be longer than is ample. */
  private static final int MEETINGS = 30;

  /** The trial starts with a backlog, since a group may keep its servers once it has one. */
  private static final int BACKLOG = 256;

  private static final long SHORTEST = 1 << 15;
  private static final long AMPLE = 1 << 20;
  private static final long LONGEST = 1 << 23;
  private static final int MOST_PRESENT = 1 << 18;

  private static final BoundedCache<JobSystem, BitSet> KNOWN =
      BoundedCache.ofMegabytes(1, same -> 100_000);

  private final int[] present;
  private final int[] level;
  private final long[] arrivals;
  private final long[] lastReturn;
  private final long[] longest;
  private long requests;

  private Drift(int groups) {
    present = new int[groups];
    level = new int[groups];
    arrivals = new long[groups];
    lastReturn = new long[groups];
    longest = new long[groups];
  }

  /**
   * The groups whose number present grows without end, at the mean demand. Nobody may change it.
   */
  public static BitSet overloaded(JobSystem system) {
    JobSystem steady = system.withSource(system.source().steadyAt(1));
    return KNOWN.get(steady, same -> new Drift(new Groups(same).size()).run(same));
  }

  private BitSet run(JobSystem system) {
    EventEngine engine =
        new EventEngine(new JobStreams(system).open(new Streams(0).child(-3), 0), this);
    engine.addBacklog(BACKLOG, kind -> kind.share() > 0);
    try (Progress progress = Progress.start("Testing for overload")) {
      for (long length = shortest(system); ; length = Math.min(LONGEST, 2 * length)) {
        System.arraycopy(present, 0, level, 0, level.length);
        Arrays.fill(arrivals, 0);
        Arrays.fill(lastReturn, 0);
        Arrays.fill(longest, 0);
        requests = 0;
        long stage = length;
        int most = engine.present() + MOST_PRESENT;
        engine.runWhile(() -> requests < stage && engine.present() < most);
        progress.reached((double) length / LONGEST);
        if (engine.present() >= MOST_PRESENT
            || length == LONGEST
            || groups().allMatch(this::isDecided)) {
          BitSet overloaded = new BitSet();
          groups().filter(group -> DOUBTFUL * excursion(group) > requests).forEach(overloaded::set);
          return overloaded;
        }
      }
    }
  }

  private static long shortest(JobSystem system) {
    Law service = system.holding();
    double rarest =
        system.kinds().stream().mapToDouble(JobKind::share).filter(s -> s > 0).min().orElse(1);
    double serving = system.rate() * service.mean() * (1 + service.scv());
    return (long)
        Math.max(SHORTEST, Math.min(AMPLE, MEETINGS * Math.max(1 / rarest, STABLE * serving)));
  }

  /** A group that grows is watched for a while, as its backlog may yet starve others. */
  private boolean isDecided(int group) {
    boolean grows =
        2 * excursion(group) > requests
            && present[group] - level[group] > GROWING * Math.sqrt((double) arrivals[group]);
    return STABLE * excursion(group) <= requests || (grows && requests >= AMPLE / 2);
  }

  private IntStream groups() {
    return IntStream.range(0, present.length);
  }

  /** The longest so far in this stage, with that which is going on. */
  private long excursion(int group) {
    boolean away = present[group] != 0 && present[group] != level[group];
    // A group that neither gains nor loses a job is stuck at its level, and has not come back to
    // it.
    boolean stuck = present[group] > 0 && arrivals[group] == 0;
    return Math.max(longest[group], away || stuck ? requests - lastReturn[group] : 0);
  }

  @Override
  public void arrived(Customer job, double now) {
    requests++;
    count(job.kind.group(), 1);
    arrivals[job.kind.group()]++;
  }

  @Override
  public void left(Customer job, Fate fate, boolean last, double now) {
    count(job.kind.group(), -1);
  }

  private void count(int group, int change) {
    if (present[group] == 0 || present[group] == level[group]) {
      lastReturn[group] = requests;
    }
    longest[group] = Math.max(longest[group], requests - lastReturn[group]);
    present[group] += change;
  }
}
