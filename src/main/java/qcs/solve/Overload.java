package qcs.solve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.queueing.QueueSpec;
import qcs.queueing.order.SizeOrder;
import qcs.system.Discipline;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.ServiceProcess;
import qcs.work.Bisection;

/** Which groups are overloaded and what is served of them, wherever the loads tell. */
final class Overload implements Solution {
  private final Result result;
  private final JobSystem system;

  /** For each kind, the share of its arrivals that is served; null if only the whole is known. */
  private final double @Nullable [] served;

  private final BitSet overloaded;

  private Overload(Result result, double @Nullable [] served, BitSet overloaded) {
    this.result = result;
    this.served = served;
    this.overloaded = overloaded;
    system = result.system();
  }

  static Solution of(Result result) {
    JobSystem system = result.system();
    if (Double.isInfinite(system.holding().mean()) && system.process() == null) {
      return sharing(result, kind -> 0);
    }
    if (system.hasSteps()) {
      return system.source().isOpen() ? NodeFlows.of(result) : stable(Method.EXACT);
    }
    if (isBounded(system) || system.rate() == 0) {
      return stable(Method.EXACT);
    }
    double load = system.choosesClaims() ? 0 : system.load();
    boolean simple = system.isOnePool() || system.process() != null;
    if (!isTooMuch(system, load)) {
      return simple || result.groups().isUnhindered(Quantity.ALL)
          ? stable(result.formulaMethod())
          : NONE;
    }
    Discipline.Basis basis =
        result.groups().nobodyWaits()
            ? Discipline.Basis.ARRIVAL
            : system.queue().discipline().basis();
    ServiceProcess process = system.process();
    if (process != null && system.servers() == QueueSpec.UNLIMITED) {
      return byProcessorSharing(
          result, system.rate(), (kind, z) -> process.logLaplace(kind.priority(), z));
    }
    if (simple && basis.isBlind()) {
      return sharing(result, kind -> 1 / load);
    }
    return switch (system.isOnePool() ? basis : Discipline.Basis.UNKNOWN) {
      case KIND -> byPriority(result);
      case SIZE -> bySize(result);
      case SHARING ->
          byProcessorSharing(
              result,
              system.rate() / system.servers(),
              (kind, z) -> kind.claim().holding().logLaplace(z));
      default -> new Overload(result, null, new BitSet());
    };
  }

  /** With a server for every job, patience and a lack of a queue set no bound. */
  private static boolean isBounded(JobSystem system) {
    boolean ample = system.process() != null && system.servers() == QueueSpec.UNLIMITED;
    return !system.source().isOpen()
        || (ample ? system.queue().capacity() != QueueSpec.UNLIMITED : system.loses());
  }

  static Solution stable(Method method) {
    return new Solution() {
      @Override
      public Diagnosis status(int group) {
        return new Diagnosis(Status.STABLE, method);
      }
    };
  }

  /** Every kind is overloaded, and has this share of its jobs served. */
  private static Solution sharing(Result result, ToDoubleFunction<JobKind> served) {
    List<JobKind> kinds = result.system().kinds();
    BitSet all = new BitSet();
    all.set(0, kinds.size());
    return new Overload(result, kinds.stream().mapToDouble(served).toArray(), all);
  }

  /** The queue grows at the rate sθ, where sθ = λ(1 − E[e^(−θT)]) (Jean-Marie and Robert 1994). */
  private static Solution byProcessorSharing(
      Result result, double rateEach, ToDoubleBiFunction<JobKind, Double> logLaplace) {
    DoubleUnaryOperator unserved =
        z ->
            -result
                .groups()
                .mean(Quantity.ALL, kind -> Math.expm1(logLaplace.applyAsDouble(kind, z)));
    double growth =
        Bisection.firstDouble(
            0, rateEach, 1e-12, z -> z * (1 + 1e-15) >= rateEach * unserved.applyAsDouble(z));
    return sharing(result, kind -> Math.exp(logLaplace.applyAsDouble(kind, growth)));
  }

  /** A kind is stable if it and the more urgent have a load below 1. The next gets what is left. */
  private static Solution byPriority(Result result) {
    List<JobKind> kinds = result.system().kinds();
    double[] loads = RankedFormulas.priorities(result.system()).loads();
    double[] served = new double[kinds.size()];
    BitSet overloaded = new BitSet();
    for (int kind = 0; kind < served.length; kind++) {
      int rank = kinds.get(kind).priority();
      overloaded.set(kind, loads[rank + 1] >= 1);
      served[kind] = SizeOrder.servedShare(loads[rank], loads[rank + 1]);
    }
    return new Overload(result, served, overloaded);
  }

  /**
   * Jobs are served up to the size at which their load reaches 1, and a kind is stable if all of it
   * is.
   */
  private static Solution bySize(Result result) {
    List<JobKind> kinds = result.system().kinds();
    SizeOrder order = RankedFormulas.sizes(result.system());
    if (order == null) {
      return new Overload(result, null, new BitSet());
    }
    BitSet overloaded = new BitSet();
    IntStream.range(0, kinds.size()).filter(kind -> !order.isStable(kind)).forEach(overloaded::set);
    return new Overload(
        result,
        IntStream.range(0, kinds.size()).mapToDouble(order::servedShare).toArray(),
        overloaded);
  }

  @Override
  public @Nullable Diagnosis status(int group) {
    if (served == null && group != Quantity.ALL) {
      return null;
    }
    boolean serves =
        group != Quantity.ALL && result.groups().indices(group).noneMatch(overloaded::get);
    return new Diagnosis(Status.of(serves), result.formulaMethod());
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    double[] shares = served;
    if (quantity == Quantity.THROUGHPUT && shares != null) {
      double share =
          result
              .groups()
              .indices(group)
              .mapToDouble(kind -> system.kinds().get(kind).share() * shares[kind])
              .sum();
      return Value.of(system.rate() * share, result.formulaMethod());
    }
    if (quantity == Quantity.SERVICE && !system.choosesClaims()) {
      if (system.process() != null && system.servers() == QueueSpec.UNLIMITED) {
        return Value.exact(POSITIVE_INFINITY);
      }
      // No run could act out the services of a system that has no steady state.
      return Value.of(result.groups().service(group).mean(), result.formulaMethod());
    }
    return quantity == Quantity.WAIT_PROBABILITY && (system.isOnePool() || served != null)
        ? Value.exact(1)
        : null;
  }

  /** Under an order that lets a job overtake the backlog, some are served in a finite time. */
  @Override
  public @Nullable TimeLaw law(Quantity time, int group) {
    if (served == null) {
      return null;
    }
    Discipline.Basis basis = system.queue().discipline().basis();
    boolean overtakes = basis == Discipline.Basis.BLIND || basis == Discipline.Basis.SIZE;
    boolean never =
        result
            .groups()
            .indices(group)
            .allMatch(kind -> overloaded.get(kind) && (!overtakes || served[kind] == 0));
    return never ? new TimeLaws.Endless(result.formulaMethod()) : null;
  }

  /** With nothing random, the servers may keep up even at a load of just 1. */
  static boolean isTooMuch(JobSystem system, double load) {
    boolean constant =
        system.source().shape().scv() + system.holding().scv() == 0 && !system.source().varies();
    return constant ? load > 1 : load >= 1;
  }
}
