package qcs.simulation.stability;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Overload;
import qcs.simulation.engine.Streams;
import qcs.simulation.engine.Witness;
import qcs.simulation.order.Job;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.Progress;

/**
 * Finds the kinds that first fit starves, which no load tells. A trial watches each kind's spells:
 * the stretches, counted in arrivals, for which some of it is waiting. Those of a kind that is
 * served stay short as the trial grows, and that of a starved kind grows with it.
 */
final class Starvation implements Witness {
  /** A trial that is so many times as long as a kind's longest spell shows that it is served. */
  private static final int SERVED = 32;

  /** When a trial has to stop, a kind is starved unless the trial is so many spells long. */
  private static final int DOUBTFUL = 8;

  /** A queue's longest spell in a trial is at least about so many of its memories. */
  private static final int MEMORIES = 4;

  /** A backlog of so many times √arrivals is no chance. */
  private static final int GROWING = 10;

  /** A trial meets the rarest kind about so often, and lasts so many memories of the servers. */
  private static final int MEETINGS = 30;

  private static final long SHORTEST = 1 << 15;
  private static final long AMPLE = 1 << 21;
  private static final long LONGEST = 1 << 24;

  private final JobSystem system;
  private final Overload known;
  private final BitSet starved;
  private final int[] waiting;
  private final long[] spellBegan;
  private final long[] longestSpell;
  private final long[] lastStart;
  private long arrived;
  private int backlog;

  private Starvation(JobSystem system, Overload known) {
    this.system = system;
    this.known = known;
    starved = known.kinds();
    waiting = new int[system.kinds().size()];
    spellBegan = new long[waiting.length];
    longestSpell = new long[waiting.length];
    lastStart = new long[waiting.length];
  }

  /**
   * A kind with a backlog hands its servers on to its own next job, and so takes them from others.
   * So the trial is repeated with the starved kinds as endless queues, until it finds no more.
   */
  static Stability of(JobSystem system) {
    BitSet queueing = Stability.queueing(system);
    Overload known = Overload.NONE;
    try (Progress progress = Progress.start("Looking for starved requests")) {
      while (known.kinds().isEmpty() || !known.kinds().equals(queueing)) {
        Starvation trial = new Starvation(system, known);
        trial.run(progress);
        if (trial.kinds().noneMatch(trial::starves)) {
          long longest = trial.kinds().mapToLong(trial::spell).max().orElse(0);
          return new Stability(known, 0, 1, (double) longest / MEMORIES);
        }
        known = trial.overload();
      }
    }
    return Stability.ofLoad(system, Math.max(1, system.load()));
  }

  private boolean starves(int kind) {
    return DOUBTFUL * spell(kind) > arrived;
  }

  /** What was known, with what this trial found. */
  private Overload overload() {
    IntPredicate shutOut = kind -> starves(kind) && DOUBTFUL * lastStart[kind] < arrived;
    return new Overload(
        Stability.kinds(system, kind -> starved.get(kind) || starves(kind)),
        Stability.kinds(system, kind -> known.shutOut().get(kind) || shutOut.test(kind)),
        known.size());
  }

  private void run(Progress progress) {
    EventEngine engine = new Engines(system, known).events(new Streams(0).child(-3), 0);
    engine.watchedBy(this);
    Block block = new Block();
    for (long length = shortest(); ; length = Math.min(LONGEST, 2 * length)) {
      while (arrived < length && backlog < Engines.MOST_WAITING / 2) {
        engine.serve(Block.MOST, block, ignored -> {});
        progress.reached((double) arrived / LONGEST);
      }
      if (arrived < length || length == LONGEST || kinds().allMatch(this::isDecided)) {
        return;
      }
    }
  }

  private long shortest() {
    Law service = system.service();
    double rarest =
        system.kinds().stream().mapToDouble(JobKind::share).filter(s -> s > 0).min().orElse(1);
    double memory = system.rate() * service.mean() * (1 + service.scv());
    double period = system.varies() ? system.rate() * system.demand().period() : 0;
    double wanted = MEETINGS * Math.max(1 / rarest, SERVED * memory) + period;
    return (long) Math.max(SHORTEST, Math.min(AMPLE, wanted));
  }

  private boolean isDecided(int kind) {
    double arrivals = system.kinds().get(kind).share() * (double) arrived;
    boolean growing = 2 * spell(kind) > arrived && waiting[kind] > GROWING * Math.sqrt(arrivals);
    return SERVED * spell(kind) <= arrived || (growing && arrived >= AMPLE);
  }

  private IntStream kinds() {
    return IntStream.range(0, waiting.length);
  }

  /** The longest so far, with that which is going on. */
  private long spell(int kind) {
    return Math.max(longestSpell[kind], waiting[kind] > 0 ? arrived - spellBegan[kind] : 0);
  }

  @Override
  public void arrived(Job job, int found) {
    arrived += job.number < 0 ? 0 : 1;
    if (!starved.get(job.kind)) {
      backlog++;
      spellBegan[job.kind] = waiting[job.kind]++ == 0 ? arrived : spellBegan[job.kind];
    }
  }

  @Override
  public void started(Job job) {
    if (!starved.get(job.kind)) {
      longestSpell[job.kind] = spell(job.kind);
      lastStart[job.kind] = arrived;
      waiting[job.kind]--;
      backlog--;
    }
  }
}
