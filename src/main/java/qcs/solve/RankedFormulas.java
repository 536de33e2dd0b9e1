package qcs.solve;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.law.CommonGrid;
import qcs.law.Exponential;
import qcs.law.Mixture;
import qcs.queueing.order.Priorities;
import qcs.queueing.order.SizeOrder;
import qcs.system.Discipline;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;

/**
 * The mean waits under priorities and under the orders by size, with Poisson arrivals that are
 * never lost. They hold for the kinds that are stable, even if others are not.
 *
 * @param waits the mean wait of each kind
 */
record RankedFormulas(Result result, IntToDoubleFunction waits, double allBusy)
    implements Solution {
  /** The sizes of more kinds than this would take too long to put on one grid. */
  private static final int MOST_SIZED = 1000;

  static Solution of(Result result) {
    JobSystem system = result.system();
    if (!system.isOnePool()
        || system.loses()
        || !system.source().isPoisson()
        || system.source().varies()) {
      return NONE;
    }
    Discipline discipline = system.queue().discipline();
    if (discipline.basis() == Discipline.Basis.KIND
        && (system.servers() == 1 || system.holding() instanceof Exponential)) {
      Priorities priorities = priorities(system);
      return new RankedFormulas(
          result,
          kind -> priorities.meanWait(system.kinds().get(kind).priority()),
          priorities.allBusy());
    }
    SizeOrder sizes =
        discipline.basis() == Discipline.Basis.SIZE && system.servers() == 1 ? sizes(system) : null;
    return sizes == null
        ? NONE
        : new RankedFormulas(result, sizes::meanWait, Math.min(1, system.load()));
  }

  /** The kinds of each priority as one. */
  static Priorities priorities(JobSystem system) {
    Map<Integer, List<JobKind>> ranks =
        system.kinds().stream().collect(Collectors.groupingBy(JobKind::priority));
    List<Mixture.Part> parts =
        IntStream.rangeClosed(0, Collections.max(ranks.keySet()))
            .mapToObj(rank -> ranks.getOrDefault(rank, List.of()))
            .map(
                kinds ->
                    new Mixture.Part(
                        kinds.isEmpty()
                            ? system.holding()
                            : Mixture.of(kinds, JobKind::share, kind -> kind.claim().holding()),
                        kinds.stream().mapToDouble(JobKind::share).sum()))
            .toList();
    return new Priorities(
        FifoFormulas.queueOf(system), parts, system.queue().discipline().interrupts());
  }

  /** The sizes of all kinds on one grid, or null if that would be too large. */
  static @Nullable SizeOrder sizes(JobSystem system) {
    List<Mixture.Part> kinds =
        Lists.transform(
            system.kinds(), kind -> new Mixture.Part(kind.claim().holding(), kind.share()));
    return kinds.size() > MOST_SIZED
        ? null
        : CommonGrid.of(kinds)
            .map(
                grid ->
                    new SizeOrder(system.load(), grid, system.queue().discipline().interrupts()))
            .orElse(null);
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    List<JobKind> kinds = result.system().kinds();
    if (quantity != Quantity.WAIT) {
      return quantity == Quantity.WAIT_PROBABILITY
          ? Value.of(allBusy, result.formulaMethod())
          : null;
    }
    int[] members = result.groups().indices(group).toArray();
    double wait =
        members.length == 1
            ? waits.applyAsDouble(members[0])
            : Arrays.stream(members)
                    .mapToDouble(kind -> kinds.get(kind).share() * waits.applyAsDouble(kind))
                    .sum()
                / result.groups().share(group);
    return Value.of(wait, result.formulaMethod());
  }
}
