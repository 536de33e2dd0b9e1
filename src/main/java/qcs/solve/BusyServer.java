package qcs.solve;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Source;

/**
 * One server that a population keeps nearly always busy serves at the rate 1/E[T], in any order.
 * Some jobs may then wait for longer than any run lasts, so a bound takes the place of a
 * simulation.
 */
record BusyServer(double throughput, double meanWait) implements Solution {
  /** The most by which the wait may be off, relative to it. */
  private static final double BOUND = 0.002;

  static Solution of(Result result) {
    JobSystem system = result.system();
    Source source = system.source();
    if (!system.isOnePool()
        || system.servers() > 1
        || system.loses()
        || source.isOpen()
        || !source.isMemoryless()) {
      return NONE;
    }
    // A busy period serves at least its first job, and those that arrive during that one's service.
    Law service = system.holding();
    double busyPeriod =
        service.mean()
            * (1 - (source.population() - 1) * Math.expm1(service.logLaplace(source.rate())));
    double mostIdle = 1 / (1 + source.offeredRate() * busyPeriod);
    double throughput = (1 - mostIdle / 2) / service.mean();
    double cycle = source.population() / throughput;
    double wait = cycle - 1 / source.rate() - service.mean();
    return cycle * mostIdle / 2 < BOUND * wait ? new BusyServer(throughput, wait) : NONE;
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    boolean known =
        group == Quantity.ALL && (quantity == Quantity.WAIT || quantity == Quantity.THROUGHPUT);
    return known
        ? Value.of(quantity == Quantity.WAIT ? meanWait : throughput, Method.APPROXIMATE)
        : null;
  }
}
