package qcs.simulation.order;

import java.util.Arrays;
import java.util.List;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/**
 * The free servers of many pools, from which a job takes all that it needs at once. The counts lie
 * side by side in words, each under a guard bit. One subtraction then takes from all the pools of a
 * word, and a guard that it clears shows a pool that had too few.
 */
final class Pools {
  /** The answer of {@link #blocker} for a job that fits. */
  static final int NONE = -1;

  private final Needs needs;
  private final long[] free;
  private final long[] fromOnlyWord;
  private final long guards;
  private final Servers servers;

  /** What each kind takes from each word. All engines of a system share it. */
  static final class Needs {
    /** The pools of each kind. */
    final int[][] routes;

    /** The fewest servers that any kind takes. */
    final int least;

    final int pools;

    /** The bits of a count, with its guard. */
    private final int width;

    private final int perWord;
    private final long guards;
    private final long[] idle;

    /** For each kind, pairs of a word's index and what to subtract from it. */
    private final long[][] takes;

    /** If one word holds all the pools, what each kind takes from it; otherwise empty. */
    private final long[] fromOnlyWord;

    Needs(JobSystem system) {
      List<Integer> sizes = system.pools();
      pools = sizes.size();
      int most = sizes.stream().mapToInt(size -> size).max().orElse(1);
      width = Integer.SIZE - Integer.numberOfLeadingZeros(most) + 1;
      perWord = Long.SIZE / width;
      long all = 0;
      for (int lane = 1; lane <= perWord; lane++) {
        all |= 1L << (lane * width - 1);
      }
      guards = all;
      idle = new long[pools / perWord + 1];
      Arrays.fill(idle, guards);
      for (int pool = 0; pool < pools; pool++) {
        idle[pool / perWord] += (long) sizes.get(pool) << shift(pool);
      }
      routes = system.kinds().stream().map(kind -> kind.pools().toArray()).toArray(int[][]::new);
      takes = system.kinds().stream().map(this::takes).toArray(long[][]::new);
      fromOnlyWord =
          Arrays.stream(takes, 0, pools <= perWord ? takes.length : 0)
              .mapToLong(pairs -> pairs.length == 0 ? 0 : pairs[1])
              .toArray();
      least = system.kinds().stream().mapToInt(JobKind::servers).min().orElse(1);
    }

    private long[] takes(JobKind kind) {
      int[] route = kind.pools().toArray();
      Arrays.sort(route);
      long[] pairs = new long[2 * route.length];
      int end = 0;
      for (int pool : route) {
        if (end == 0 || pairs[end - 2] != pool / perWord) {
          pairs[end] = pool / perWord;
          end += 2;
        }
        pairs[end - 1] += (long) kind.servers() << shift(pool);
      }
      return Arrays.copyOf(pairs, end);
    }

    private int shift(int pool) {
      return pool % perWord * width;
    }
  }

  Pools(Servers servers, Needs needs) {
    this.servers = servers;
    this.needs = needs;
    free = needs.idle.clone();
    fromOnlyWord = needs.fromOnlyWord;
    guards = needs.guards;
  }

  int free(int pool) {
    long lane = free[pool / needs.perWord] >>> needs.shift(pool);
    return (int) (lane & ((1L << (needs.width - 1)) - 1));
  }

  boolean needsNone(Job job) {
    return needs.takes[job.kind].length == 0;
  }

  boolean fits(Job job) {
    if (job.kind < fromOnlyWord.length) {
      return (guards & ~(free[0] - fromOnlyWord[job.kind])) == 0;
    }
    long[] takes = needs.takes[job.kind];
    long kept = guards;
    for (int i = 0; i < takes.length; i += 2) {
      kept &= free[(int) takes[i]] - takes[i + 1];
    }
    return kept == guards;
  }

  /** A pool that has too few free for this job. */
  int blocker(Job job) {
    long[] takes = needs.takes[job.kind];
    for (int i = 0; i < takes.length; i += 2) {
      long cleared = guards & ~(free[(int) takes[i]] - takes[i + 1]);
      if (cleared != 0) {
        return (int) takes[i] * needs.perWord + Long.numberOfTrailingZeros(cleared) / needs.width;
      }
    }
    return NONE;
  }

  /** Starts a job if it fits, and says whether it did. */
  boolean offer(Job job) {
    boolean fits = fits(job);
    if (fits) {
      start(job);
    }
    return fits;
  }

  void start(Job job) {
    change(job, -1);
    servers.start(job);
  }

  void release(Job job) {
    change(job, 1);
  }

  private void change(Job job, int sign) {
    if (job.kind < fromOnlyWord.length) {
      free[0] += sign * fromOnlyWord[job.kind];
      return;
    }
    long[] takes = needs.takes[job.kind];
    for (int i = 0; i < takes.length; i += 2) {
      free[(int) takes[i]] += sign * takes[i + 1];
    }
  }
}
