package qcs.queueing.order;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.law.Mixture.Part;
import qcs.queueing.Method;
import qcs.queueing.Order;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.work.Bisection;

/**
 * What formulas say of a queue under an order of service.
 *
 * @param means over all kinds; the times are infinite if any kind is overloaded
 * @param theory the laws of its times and numbers, where it is stable and they are FIFO's
 */
public record OrderedQueue(QueueMeans means, List<KindMeans> byKind, Optional<QueueTheory> theory) {
  /**
   * Solves a queue, stable or not. It is empty if the queue must be simulated.
   *
   * @param queue its service is the mixture of the kinds
   * @param kinds the most urgent first, with shares that sum to 1
   * @param chosen as for {@link QueueTheory#best}
   */
  public static Optional<OrderedQueue> solve(
      QueueSpec queue, List<Part> kinds, Order order, Optional<WaitFormula> chosen) {
    Law first = kinds.get(0).law();
    QueueSpec plain =
        kinds.size() > 1 && kinds.stream().allMatch(kind -> kind.law().equals(first))
            ? queue.withRequests(queue.arrivalRate(), first)
            : queue;
    if (plain.status() == Status.INFEASIBLE) {
      KindMeans never = new KindMeans(Status.INFEASIBLE, POSITIVE_INFINITY, POSITIVE_INFINITY, 0);
      QueueMeans means =
          new QueueMeans(
              POSITIVE_INFINITY,
              POSITIVE_INFINITY,
              1,
              Double.NaN,
              queue.arrivalRate(),
              Method.EXACT);
      return Optional.of(
          new OrderedQueue(means, kinds.stream().map(kind -> never).toList(), Optional.empty()));
    }
    if (plain.neverWaits() || Double.isInfinite(plain.load())) {
      return inTurn(plain, kinds, chosen);
    }
    return switch (order) {
      case FIFO, FIRST_FIT -> inTurn(plain, kinds, chosen);
      // An order that is blind to service times leaves the number in the system as it is.
      case LIFO, RANDOM_ORDER ->
          inTurn(plain, kinds, chosen)
              .filter(fifo -> plain.patience() == null)
              .map(fifo -> new OrderedQueue(fifo.means, fifo.byKind, Optional.empty()));
      case PRIORITY, PREEMPTIVE_PRIORITY ->
          kinds.size() == 1
              ? inTurn(plain, kinds, chosen)
              : Priorities.solve(plain, kinds, order.interrupts())
                  .map(each -> of(plain, kinds, each));
      case SHORTEST_FIRST, SHORTEST_REMAINING ->
          plain.service().scv() == 0
              ? inTurn(plain, kinds, chosen)
              : SizeOrder.solve(plain, kinds, order.interrupts())
                  .map(each -> of(plain, kinds, each));
      case PROCESSOR_SHARING -> shared(plain, kinds);
    };
  }

  /** First come, first served: every kind has the same wait. */
  private static Optional<OrderedQueue> inTurn(
      QueueSpec queue, List<Part> kinds, Optional<WaitFormula> chosen) {
    if (queue.status() == Status.OVERLOADED) {
      return Optional.of(overloaded(queue, kinds, law -> 1 / queue.load()));
    }
    return QueueTheory.best(queue, chosen)
        .map(
            theory -> {
              QueueMeans means = theory.means();
              return new OrderedQueue(means, split(means, kinds, law -> 1), Optional.of(theory));
            });
  }

  /**
   * Processor sharing. With Poisson arrivals only the mean of the service counts, and a request's
   * wait is in proportion to its size (Sakata, Noguchi and Oizumi 1969; Cohen 1979).
   */
  private static Optional<OrderedQueue> shared(QueueSpec queue, List<Part> kinds) {
    Law service = queue.service();
    double rate = queue.arrivalRate();
    if (queue.status() == Status.OVERLOADED) {
      // The queue grows at the rate sθ, where sθ = λ(1 − E[e^(−θT)]) (Jean-Marie and Robert 1994).
      double each = rate / queue.servers();
      double growth =
          Bisection.firstDouble(
              0, each, 1e-12, x -> x + each * Math.expm1(service.logLaplace(x)) >= -1e-15 * x);
      return Optional.of(overloaded(queue, kinds, law -> Math.exp(law.logLaplace(growth))));
    }
    if (queue.patience() != null || !(queue.poisson() || service instanceof Exponential)) {
      return Optional.empty();
    }
    return QueueTheory.best(
            queue.withRequests(rate, new Exponential(service.mean())), Optional.empty())
        .map(QueueTheory::means)
        .map(
            means ->
                new OrderedQueue(
                    means,
                    split(means, kinds, law -> law.mean() / service.mean()),
                    Optional.empty()));
  }

  private static List<KindMeans> split(
      QueueMeans all, List<Part> kinds, ToDoubleFunction<Law> waitFactor) {
    return Lists.transform(
        kinds,
        kind ->
            KindMeans.of(
                all.meanWait() * waitFactor.applyAsDouble(kind.law()),
                kind.law().mean(),
                kind.share() * all.throughput()));
  }

  private static OrderedQueue overloaded(
      QueueSpec queue, List<Part> kinds, ToDoubleFunction<Law> servedShare) {
    return of(
        queue,
        kinds,
        kinds.stream()
            .map(
                kind ->
                    KindMeans.of(
                        POSITIVE_INFINITY,
                        kind.law().mean(),
                        queue.arrivalRate() * kind.share() * servedShare.applyAsDouble(kind.law())))
            .toList());
  }

  /** Sums up the kinds of a queue that is overloaded, or else is M/G/1 or M/M/s. */
  private static OrderedQueue of(QueueSpec queue, List<Part> kinds, List<KindMeans> each) {
    boolean stable = queue.status() == Status.STABLE;
    double wait =
        stable
            ? IntStream.range(0, kinds.size())
                .mapToDouble(k -> kinds.get(k).share() * each.get(k).meanWait())
                .sum()
            : POSITIVE_INFINITY;
    // A server that never ends its request serves none, and the queue is still endless.
    double served =
        Math.max(Double.MIN_VALUE, each.stream().mapToDouble(KindMeans::throughput).sum());
    QueueMeans means =
        new QueueMeans(
            wait,
            wait + queue.service().mean(),
            Priorities.allBusy(queue),
            0,
            stable ? queue.arrivalRate() : served,
            !stable || queue.service().isExact() ? Method.EXACT : Method.APPROXIMATE);
    return new OrderedQueue(means, each, Optional.empty());
  }
}
