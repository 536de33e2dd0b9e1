package qcs.discipline;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import qcs.system.Claim;
import qcs.system.Customer;
import qcs.system.Scheduler;
import qcs.system.Servers;

/**
 * The first job that fits starts. If the oldest job of a kind does not fit, no job of that kind
 * does. So each claim of such a job is parked at one pool that blocks it, and is tried again only
 * when that pool gets servers back. The cost then does not grow with the queue.
 */
final class FirstFit implements Scheduler {
  private record Parked(Customer job, Claim claim) {}

  private static final Comparator<Parked> OLDEST =
      (one, other) -> Long.compare(one.job.number, other.job.number);

  private final Servers servers;
  private final Int2ObjectMap<ArrayDeque<Customer>> byKind = new Int2ObjectOpenHashMap<>();
  private final List<PriorityQueue<Parked>> parked;

  /** The pools that got servers back while a claim was parked there. */
  private final IntArrayList freed = new IntArrayList();

  /** The claims that were tried in vain during one dispatch. */
  private final List<Parked> tried = new ArrayList<>();

  FirstFit(Servers servers) {
    this.servers = servers;
    parked =
        Stream.generate(() -> new PriorityQueue<>(1, OLDEST)).limit(servers.free().length).toList();
  }

  @Override
  public boolean offer(Customer job) {
    return servers.tryStart(job);
  }

  @Override
  public void add(Customer job) {
    ArrayDeque<Customer> line = byKind.computeIfAbsent(job.index, kind -> new ArrayDeque<>());
    line.add(job);
    if (line.size() == 1) {
      parkAll(job);
    }
  }

  @Override
  public void remove(Customer job) {
    if (byKind.get(job.index).peek() == job) {
      advance(job);
    }
  }

  @Override
  public void release(Customer job) {
    for (int i = 0; i < job.claim.pools().length(); i++) {
      wake(job.claim.pools().get(i));
    }
  }

  @Override
  public void dispatch() {
    for (int pool = withOldest(); pool >= 0; pool = withOldest()) {
      Parked next = parked.get(pool).remove();
      if (next.job.waiting && servers.tryStart(next.job)) {
        advance(next.job);
      } else {
        tried.add(next);
      }
    }
    for (Parked next : tried) {
      if (next.job.waiting) {
        park(next);
      }
    }
    tried.clear();
    freed.clear();
  }

  /** Parks the next of a kind whose oldest job has started or abandoned. */
  private void advance(Customer job) {
    ArrayDeque<Customer> line = byKind.get(job.index);
    while (!line.isEmpty() && !line.element().waiting) {
      line.remove();
    }
    if (!line.isEmpty()) {
      parkAll(line.element());
    }
  }

  private void parkAll(Customer job) {
    for (int i = 0; i < job.kind.claims().size(); i++) {
      park(new Parked(job, job.kind.claims().get(i)));
    }
  }

  /** A claim that fits waits for its turn in this dispatch, at any of its pools. */
  private void park(Parked entry) {
    int blocker = entry.claim.blocker(servers.free());
    parked.get(blocker < 0 ? entry.claim.pools().get(0) : blocker).add(entry);
    if (blocker < 0) {
      wake(entry.claim.pools().get(0));
    }
  }

  private void wake(int pool) {
    if (!parked.get(pool).isEmpty()) {
      freed.add(pool);
    }
  }

  /** Of the freed pools that still have a free server, that with the oldest job; or else −1. */
  private int withOldest() {
    int best = -1;
    long oldest = Long.MAX_VALUE;
    for (int i = 0; i < freed.size(); i++) {
      int pool = freed.getInt(i);
      Parked first = servers.free()[pool] > 0 ? parked.get(pool).peek() : null;
      if (first != null && first.job.number < oldest) {
        oldest = first.job.number;
        best = pool;
      }
    }
    return best;
  }
}
