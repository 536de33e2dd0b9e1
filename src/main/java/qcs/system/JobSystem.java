package qcs.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.QueueSpec;

/**
 * Kinds of job that come from a source, wait in queues and take servers from pools. Either one
 * queue feeds all the pools, or queue i feeds pool i.
 *
 * @param pools the servers of each, which may be {@code UNLIMITED}
 * @param delay a fixed time before a job joins its queue, which counts in its sojourn time
 * @param process null if each holding time is drawn from its law
 */
public record JobSystem(
    Source source,
    List<JobKind> kinds,
    List<JobQueue> queues,
    List<Integer> pools,
    double delay,
    Allocator allocator,
    @Nullable ServiceProcess process) {
  /** A system whose jobs take the first claim that fits, for a time that is drawn. */
  public JobSystem(
      Source source,
      List<JobKind> kinds,
      List<JobQueue> queues,
      List<Integer> pools,
      double delay) {
    this(source, kinds, queues, pools, delay, Allocator.FIRST_THAT_FITS, null);
  }

  /** The same with another source. */
  public JobSystem withSource(Source changed) {
    return new JobSystem(changed, kinds, queues, pools, delay, allocator, process);
  }

  /** The same with another queue, where it has only one. */
  public JobSystem withQueue(JobQueue changed) {
    return new JobSystem(source, kinds, List.of(changed), pools, delay, allocator, process);
  }

  /** The source's rate. */
  public double rate() {
    return source.rate();
  }

  /** Its first queue, which is the only one unless it has steps. */
  public JobQueue queue() {
    return queues.get(0);
  }

  /** The servers of the first pool. */
  public int servers() {
    return pools.isEmpty() ? QueueSpec.UNLIMITED : pools.get(0);
  }

  /** Whether a job can leave unserved. */
  public boolean loses() {
    return queues.stream().anyMatch(JobQueue::loses);
  }

  /** Whether it is a network of queues. Kind i is then a visit to queue i, on one server. */
  public boolean hasSteps() {
    return queues.size() > 1 || !kinds.get(0).next().isEmpty();
  }

  /** Whether a job's claim is only chosen as it starts. */
  public boolean choosesClaims() {
    return allocator.seesQueue() || !all(kind -> kind.claims().size() == 1);
  }

  /** Whether a job's holding time depends on the state, and so is not known when it arrives. */
  public boolean dependsOnState() {
    return process != null || choosesClaims();
  }

  /** Whether each job takes one server of the only pool, and no server idles while a job waits. */
  public boolean isOnePool() {
    return pools.size() == 1
        && !hasSteps()
        && !dependsOnState()
        && queue().discipline().conservesWork()
        && all(kind -> kind.claim().servers() == 1 && !kind.claim().pools().isEmpty());
  }

  /** The holding time of a job that arrives, with its first claim. */
  public Law holding() {
    return Mixture.of(kinds, JobKind::share, kind -> kind.claim().holding());
  }

  /** The random numbers that a service takes if it is acted out; 0 if it is drawn from its law. */
  public double effort() {
    return process != null
        ? process.effort()
        : kinds.stream().mapToDouble(kind -> kind.share() * kind.claim().holding().effort()).sum();
  }

  /** The load of the busiest pool. */
  public double load() {
    return Arrays.stream(loads()).max().orElse(0);
  }

  /**
   * The offered load ρ = λE[T]/s of each pool, with every job on its first claim. It counts the
   * jobs that are lost, and takes all the members of a population to be idle.
   */
  public double[] loads() {
    if (process != null) {
      return new double[] {rate() == 0 ? 0 : QueueSpec.load(rate(), 1 / process.capacity(), 1)};
    }
    double[] work = new double[pools.size()];
    if (hasSteps()) {
      Arrays.setAll(work, Traffic.of(this)::load);
      return work;
    }
    for (JobKind kind : kinds) {
      double each = kind.share() * kind.claim().servers() * kind.claim().holding().mean();
      kind.claim().pools().forEach(pool -> work[pool] += kind.share() > 0 ? each : 0);
    }
    Arrays.setAll(work, pool -> QueueSpec.load(source.offeredRate(), work[pool], pools.get(pool)));
    return work;
  }

  /** This is a loop because each row of a sweep asks it many times. */
  private boolean all(Predicate<JobKind> test) {
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (!test.test(kinds.get(kind))) {
        return false;
      }
    }
    return true;
  }
}
