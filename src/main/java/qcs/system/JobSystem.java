package qcs.system;

import static qcs.queueing.QueueSpec.UNLIMITED;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.queueing.product.NetworkSpec;
import qcs.queueing.product.Traffic;

/**
 * Kinds of job that queue for pools of servers, in an order. Every model translates itself into
 * one.
 *
 * @param kinds the most urgent first
 * @param pools the servers of each, or {@link QueueSpec#UNLIMITED}; 0 if no job can be served
 * @param patience a job leaves when it has waited so long; null if none does
 * @param capacity the most jobs in the system, or {@link QueueSpec#UNLIMITED}
 * @param noQueue whether a job that cannot start at once is turned away
 * @param rule chooses each job's servers. A kind's own law is then the fastest that it can give.
 * @param delay a fixed time before a job joins the queue, which counts in its sojourn time
 * @param effort 0 if service times are drawn from their laws. If they are acted out instead, the
 *     random numbers that one takes; a run then measures what it would have read off the laws.
 */
public record JobSystem(
    Source source,
    List<JobKind> kinds,
    List<Integer> pools,
    Order order,
    @Nullable Law patience,
    int capacity,
    boolean noQueue,
    @Nullable ServerRule rule,
    double delay,
    double effort) {

  /** Poisson arrivals at one pool, first come, first served. */
  public JobSystem(
      double rate,
      Demand demand,
      List<JobKind> kinds,
      int servers,
      int capacity,
      @Nullable ServerRule rule,
      double delay,
      double effort) {
    this(
        Source.poisson(rate).withDemand(demand),
        kinds,
        List.of(servers),
        Order.FIFO,
        null,
        capacity,
        false,
        rule,
        delay,
        effort);
  }

  /** First come, first served, with room and patience for all. */
  public static JobSystem of(Source source, List<JobKind> kinds, List<Integer> pools) {
    return new JobSystem(source, kinds, pools, Order.FIFO, null, UNLIMITED, false, null, 0, 0);
  }

  /** A general queue. */
  public static JobSystem of(QueueSpec queue) {
    List<JobKind> kinds = List.of(new JobKind(1, queue.service()));
    Source source =
        new Source(queue.arrivalRate(), queue.gaps(), Demand.STEADY, queue.population());
    return of(source, kinds, List.of(queue.servers()))
        .withCapacity(queue.capacity())
        .withPatience(queue.patience());
  }

  /**
   * A network of queues. A request of a closed one is a cycle from its home node back there.
   *
   * @throws IllegalArgumentException as {@link Traffic#of} does
   */
  public static JobSystem of(NetworkSpec network) {
    return Steps.system(network);
  }

  /** With another source. */
  public JobSystem withSource(Source changed) {
    return with(draft -> draft.source = changed);
  }

  /** With other kinds. */
  public JobSystem withKinds(List<JobKind> changed) {
    return with(draft -> draft.kinds = changed);
  }

  /** With other numbers of servers. */
  public JobSystem withPools(List<Integer> changed) {
    return with(draft -> draft.pools = changed);
  }

  /** With another order of service. */
  public JobSystem withOrder(Order changed) {
    return with(draft -> draft.order = changed);
  }

  /** With jobs that leave when they have waited so long, or with null never. */
  public JobSystem withPatience(@Nullable Law changed) {
    return with(draft -> draft.patience = changed);
  }

  /** With room for so many jobs. */
  public JobSystem withCapacity(int changed) {
    return with(draft -> draft.capacity = changed);
  }

  /** Turning away each job that cannot start at once. */
  public JobSystem withoutQueue() {
    return with(draft -> draft.noQueue = true);
  }

  /** With a fixed time before each job joins the queue. */
  public JobSystem withDelay(double changed) {
    return with(draft -> draft.delay = changed);
  }

  /** With services that are acted out, at so many random numbers each. */
  public JobSystem withEffort(double changed) {
    return with(draft -> draft.effort = changed);
  }

  /** It as a queue at its first pool, with all kinds as one. */
  public QueueSpec queue() {
    return new QueueSpec(
        rate(), service(), servers(), capacity(), source.shape(), patience, source.population());
  }

  /** The source's rate. */
  public double rate() {
    return source.rate();
  }

  /** The source's demand. */
  public Demand demand() {
    return source.demand();
  }

  /** Whether the rate changes over time. */
  public boolean varies() {
    return source.varies();
  }

  /** The servers of the first pool. */
  public int servers() {
    return pools.isEmpty() ? UNLIMITED : pools.get(0);
  }

  /** The most jobs in the system. At one pool, no queue means as many as there are servers. */
  @Override
  public int capacity() {
    return noQueue && rule == null && isOnePool() ? Math.min(capacity, servers()) : capacity;
  }

  /** Whether it can turn a job away. */
  public boolean limited() {
    return noQueue || capacity != UNLIMITED;
  }

  /** Whether a job can leave while it waits. */
  public boolean impatient() {
    return patience != null;
  }

  /** Whether its queue stays finite at any load. */
  public boolean bounded() {
    return limited() || impatient() || !source.isOpen();
  }

  /** Whether every job is one step on the one pool, where it takes one server or as a rule says. */
  public boolean isOnePool() {
    return pools.size() == 1 && all(kind -> kind.next().isEmpty() && kind.takesOneServer());
  }

  /** Whether it is a network of queues: kind i is then a visit to pool i, on one server. */
  public boolean hasSteps() {
    return !all(kind -> kind.next().isEmpty());
  }

  /** Whether it is an M/G/s queue, first come, first served; its room and demand may be any. */
  public boolean isClassic() {
    return source.isPoisson() && isInTurn();
  }

  /** Whether patient jobs take one server each of one pool, first come, first served. */
  public boolean isInTurn() {
    boolean firstCome = order == Order.FIFO || order == Order.FIRST_FIT;
    return firstCome && !impatient() && rule == null && isOnePool();
  }

  /** Whether at one pool its order sees neither kind nor size, and never interrupts. */
  public boolean hasBlindOrder() {
    return !order.interrupts() && order != Order.PRIORITY && order != Order.SHORTEST_FIRST;
  }

  /** Whether a job holds its servers in any number of pools at once. */
  public boolean hasCircuits() {
    return !isOnePool() && !hasSteps();
  }

  /** The group in which a kind is reported. */
  public int groupOf(int kind) {
    return kinds.get(kind).group() == JobKind.ALONE ? kind : kinds.get(kind).group();
  }

  /** The flows of a network of queues. */
  public Traffic traffic() {
    return Steps.traffic(this);
  }

  /** The service time of a job of any kind; in a network of queues, of any visit. */
  public Law service() {
    return kinds.size() == 1 ? kinds.get(0).service() : mixed(kind -> kinds.get(kind).service());
  }

  /** The service time of a job of any kind, if the rule gives it so many servers. */
  public Law service(int taken) {
    return mixed(kind -> service(kind, taken));
  }

  /** The service time of one kind, if the rule gives it so many servers. */
  public Law service(int kind, int taken) {
    return rule == null ? kinds.get(kind).service() : rule.service(kind, taken);
  }

  /** The load of the busiest pool. Under a rule it is a lower bound. */
  public double load() {
    return isOnePool() ? load(service().mean(), servers()) : Arrays.stream(loads()).max().orElse(0);
  }

  /** ρ = λE[T]/s for each pool, counting the jobs that are lost, and a population as all idle. */
  public double[] loads() {
    double[] work = new double[pools.size()];
    if (hasSteps() && source.isOpen()) {
      Arrays.setAll(work, traffic()::load);
      return work;
    }
    if (isOnePool()) {
      work[0] = service().mean();
    } else {
      for (JobKind kind : kinds) {
        double each = kind.share() * kind.servers() * kind.service().mean();
        kind.pools().forEach(pool -> work[pool] += each);
      }
    }
    Arrays.setAll(work, pool -> load(work[pool], pools.get(pool)));
    return work;
  }

  private double load(double work, int servers) {
    if (servers == 0 || servers == UNLIMITED) {
      return servers == 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return work == 0 ? 0 : QueueSpec.load(source.offeredRate(), work, servers);
  }

  /**
   * The status as far as it is known without simulating. A rule may yet prove too slow, and
   * circuits may block each other too much.
   */
  public Status status() {
    boolean fits =
        isOnePool()
            ? servers() > 0
            : all(k -> k.pools().stream().allMatch(pool -> pools.get(pool) >= k.servers()));
    if (!fits || (capacity != UNLIMITED && capacity < servers() && servers() != UNLIMITED)) {
      return Status.INFEASIBLE;
    }
    boolean ends = all(kind -> Double.isFinite(kind.service().mean()));
    return ends && (bounded() || load() < 1) ? Status.STABLE : Status.OVERLOADED;
  }

  /**
   * A loop, since each row of a sweep asks this many times, and a stream would be most of its cost.
   */
  private boolean all(Predicate<JobKind> test) {
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (!test.test(kinds.get(kind))) {
        return false;
      }
    }
    return true;
  }

  private Law mixed(IntFunction<Law> law) {
    if (kinds.size() == 1) {
      return law.apply(0);
    }
    IntToDoubleFunction weight = hasSteps() ? traffic()::visits : kind -> kinds.get(kind).share();
    double total = hasSteps() ? IntStream.range(0, kinds.size()).mapToDouble(weight).sum() : 1;
    return new Mixture(
        IntStream.range(0, kinds.size())
            .mapToObj(kind -> new Mixture.Part(law.apply(kind), weight.applyAsDouble(kind) / total))
            .toList());
  }

  private JobSystem with(Consumer<Changes> change) {
    Changes draft = new Changes(this);
    change.accept(draft);
    return new JobSystem(
        draft.source,
        draft.kinds,
        draft.pools,
        draft.order,
        draft.patience,
        draft.capacity,
        draft.noQueue,
        rule,
        draft.delay,
        draft.effort);
  }

  /** The components while one is changed. */
  private static final class Changes {
    Source source;
    List<JobKind> kinds;
    List<Integer> pools;
    Order order;
    @Nullable Law patience;
    int capacity;
    boolean noQueue;
    double delay;
    double effort;

    Changes(JobSystem system) {
      source = system.source;
      kinds = system.kinds;
      pools = system.pools;
      order = system.order;
      patience = system.patience;
      capacity = system.capacity;
      noQueue = system.noQueue;
      delay = system.delay;
      effort = system.effort;
    }
  }
}
