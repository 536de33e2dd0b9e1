package qcs.discipline;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.event.Clock;
import qcs.system.Customer;
import qcs.system.Discipline;
import qcs.system.Fate;
import qcs.system.Scheduler;
import qcs.system.Servers;
import qcs.work.Require;
import qcs.work.UserCode;

/** Each server has a queue of its own, and a user's rule sends each job to one as it arrives. */
public final class Dispatching implements Discipline {
  private final ToIntBiFunction<Job, int[]> rule;
  private final Discipline atEach;

  /** No two are equal, since a lambda may read a variable that has changed in between. */
  public Dispatching(ToIntBiFunction<Job, int[]> rule, Discipline atEach) {
    this.rule = rule;
    this.atEach = atEach;
  }

  @Override
  public Scheduler scheduler(Servers servers) {
    return new Dispatcher(servers);
  }

  @Override
  public boolean interrupts() {
    return atEach.interrupts();
  }

  @Override
  public boolean conservesWork() {
    return false;
  }

  private final class Dispatcher implements Scheduler {
    private final Servers servers;
    private final List<OneServer> each;
    private final int[] present;

    /** The rule gets a copy of the counts, so that it cannot spoil them. */
    private final int[] shown;

    /** The servers that have lost a job since the last dispatch, and may start another. */
    private final BitSet freed = new BitSet();

    Dispatcher(Servers servers) {
      this.servers = servers;
      each = Stream.generate(() -> new OneServer(servers, atEach)).limit(servers.size()).toList();
      present = new int[servers.size()];
      shown = new int[servers.size()];
    }

    @Override
    public boolean offer(Customer job) {
      job.server = 1 + choose(new JobView(job, servers));
      boolean started = each.get(job.server - 1).scheduler.offer(job);
      present[job.server - 1] += started ? 1 : 0;
      return started;
    }

    @Override
    public void add(Customer job) {
      present[job.server - 1]++;
      each.get(job.server - 1).scheduler.add(job);
    }

    @Override
    public void remove(Customer job) {
      present[job.server - 1]--;
      each.get(job.server - 1).scheduler.remove(job);
    }

    @Override
    public void release(Customer job) {
      OneServer server = each.get(job.server - 1);
      server.busy = false;
      server.scheduler.release(job);
      freed.set(job.server - 1, --present[job.server - 1] > 0);
    }

    @Override
    public void dispatch() {
      for (int server = freed.nextSetBit(0); server >= 0; server = freed.nextSetBit(server + 1)) {
        each.get(server).scheduler.dispatch();
      }
      freed.clear();
    }

    private int choose(Job job) {
      System.arraycopy(present, 0, shown, 0, shown.length);
      int server = UserCode.call(() -> "the dispatch of " + job, () -> rule.applyAsInt(job, shown));
      if (server < 0 || server >= shown.length) {
        throw Require.refusal(
            "the server to which " + job + " is dispatched",
            "from 0 to " + (shown.length - 1),
            server);
      }
      return server;
    }
  }

  /** One of the servers, as the scheduler of its own queue sees it. */
  private static final class OneServer implements Servers {
    final Scheduler scheduler;
    boolean busy;
    private final Servers all;

    OneServer(Servers all, Discipline discipline) {
      this.all = all;
      scheduler = discipline.scheduler(this);
    }

    @Override
    public Clock clock() {
      return all.clock();
    }

    @Override
    public UniformRandomProvider random() {
      return all.random();
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public int[] free() {
      return new int[] {busy ? 0 : 1};
    }

    @Override
    public boolean tryStart(Customer job) {
      boolean starts = !busy && all.tryStart(job);
      busy |= starts;
      return starts;
    }

    @Override
    public void start(Customer job) {
      all.start(job);
    }

    @Override
    public void interrupt(Customer job) {
      all.interrupt(job);
    }

    @Override
    public void finish(Customer job, Fate fate) {
      all.finish(job, fate);
    }
  }
}
