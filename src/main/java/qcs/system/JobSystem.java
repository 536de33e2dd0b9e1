package qcs.system;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;

/**
 * Kinds of job that queue for servers. Every model translates itself into one.
 *
 * @param rate the Poisson arrivals of all kinds per unit of time, averaged over the demand's period
 * @param demand how that rate changes; only its shape counts
 * @param servers 0 if no job can be served
 * @param capacity the most jobs in the system, or {@link QueueSpec#UNLIMITED}
 * @param rule chooses each job's servers. A kind's own law is then the fastest that it can give.
 * @param delay a fixed time before a job joins the queue, which counts in its sojourn time
 * @param effort 0 if service times are drawn from their laws. If they are acted out instead, the
 *     random numbers that one takes; a run then measures what it would have read off the laws.
 */
public record JobSystem(
    double rate,
    Demand demand,
    List<JobKind> kinds,
    int servers,
    int capacity,
    @Nullable ServerRule rule,
    double delay,
    double effort) {

  /** A demand with fewer jobs in a period than this is no different from its mean. */
  private static final double FEWEST_IN_A_PERIOD = 1e-15;

  /** A general queue. */
  public static JobSystem of(QueueSpec queue) {
    List<JobKind> kinds = List.of(new JobKind(1, queue.service()));
    return new JobSystem(
        queue.arrivalRate(), Demand.STEADY, kinds, queue.servers(), queue.capacity(), null, 0, 0);
  }

  /** The service time of a job of any kind. */
  public Law service() {
    return mixed(kind -> kinds.get(kind).service());
  }

  /** The service time of a job of any kind, if the rule gives it so many servers. */
  public Law service(int taken) {
    return mixed(kind -> service(kind, taken));
  }

  /** The service time of one kind, if the rule gives it so many servers. */
  public Law service(int kind, int taken) {
    return rule == null ? kinds.get(kind).service() : rule.service(kind, taken);
  }

  /** Whether the rate changes over time. */
  public boolean varies() {
    return demand.varies() && rate * demand.period() > FEWEST_IN_A_PERIOD;
  }

  /** ρ = λE[T]/s, counting the jobs that are turned away. Under a rule it is a lower bound. */
  public double load() {
    return servers == 0
        ? Double.POSITIVE_INFINITY
        : QueueSpec.load(rate, service().mean(), servers);
  }

  /** Whether it can turn a job away. */
  public boolean limited() {
    return capacity != QueueSpec.UNLIMITED;
  }

  /** The status as far as it is known without simulating: a rule may yet prove too slow. */
  public Status status() {
    if (servers == 0 || capacity < servers) {
      return Status.INFEASIBLE;
    }
    return load() < 1 || (limited() && Double.isFinite(load())) ? Status.STABLE : Status.OVERLOADED;
  }

  private Law mixed(IntFunction<Law> law) {
    return kinds.size() == 1
        ? law.apply(0)
        : new Mixture(
            IntStream.range(0, kinds.size())
                .mapToObj(kind -> new Mixture.Part(law.apply(kind), kinds.get(kind).share()))
                .toList());
  }
}
