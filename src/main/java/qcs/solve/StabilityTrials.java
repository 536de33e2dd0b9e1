package qcs.solve;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.simulation.stability.Capacity;
import qcs.simulation.stability.Drift;
import qcs.simulation.statistics.Interval;
import qcs.system.Discipline;
import qcs.system.Groups;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Lazy;

/**
 * Finds the overloaded groups where no load tells: by the capacity of a queue that is first come,
 * first served, and by the test of drift under any other discipline.
 */
final class StabilityTrials implements Solution {
  private final Result result;
  private final JobSystem system;
  private final boolean inTurn;
  private final Lazy<BitSet> overloaded = new Lazy<>(this::find);
  private final Lazy<Interval> headroom;

  StabilityTrials(Result result) {
    this.result = result;
    system = result.system();
    inTurn = !system.hasSteps() && system.queue().discipline().basis() == Discipline.Basis.ARRIVAL;
    headroom = new Lazy<>(() -> Capacity.headroom(system));
  }

  private BitSet find() {
    Groups groups = result.groups();
    BitSet queueing = new BitSet();
    IntStream.range(0, groups.size())
        .filter(group -> !groups.isUnhindered(group))
        .forEach(queueing::set);
    boolean surely =
        result.problem.leastLoad() >= 1
            || (!system.choosesClaims()
                && !system.loses()
                && Overload.isTooMuch(system, system.load()));
    if (!surely && (inTurn || system.allocator().seesQueue())) {
      if (keepsUp()) {
        return new BitSet();
      }
      surely = true;
    }
    BitSet found =
        inTurn || (surely && queueing.cardinality() == 1) ? queueing : Drift.overloaded(system);
    // An excess that is too small for the trial to see cannot be laid to one group.
    return surely && found.isEmpty() ? queueing : found;
  }

  private boolean keepsUp() {
    try {
      return Capacity.load(system) < 1;
    } catch (IllegalArgumentException noAnswer) {
      if (system.allocator().seesQueue()) {
        // A rule need not answer for a backlog that it never meets. The run will tell if it does.
        return true;
      }
      throw noAnswer;
    }
  }

  @Override
  public Diagnosis status(int group) {
    boolean serves =
        group == Quantity.ALL ? overloaded.get().isEmpty() : !overloaded.get().get(group);
    return new Diagnosis(Status.of(serves), Method.SIMULATED);
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    if (quantity == Quantity.HEADROOM) {
      return Value.simulated(headroom.get());
    }
    if (quantity == Quantity.LOAD && group == Quantity.ALL && isSaturated()) {
      Interval factor = headroom.get();
      return Value.simulated(
          new Interval(
              1 / factor.value(),
              factor.standardError() / factor.value() / factor.value(),
              1 / factor.high(),
              1 / factor.low()));
    }
    if (quantity != Quantity.THROUGHPUT || !isSaturated()) {
      return null;
    }
    // The kinds that queue are served in the proportions in which they arrive.
    double free =
        result.groups().kinds(group).stream()
            .filter(kind -> kind.claim().pools().isEmpty())
            .mapToDouble(JobKind::share)
            .sum();
    Interval served =
        headroom.get().atMost(1).times(system.rate() * (result.groups().share(group) - free));
    return Value.simulated(served.plus(system.rate() * free));
  }

  @Override
  public @Nullable TimeLaw law(Quantity time, int group) {
    boolean allQueue =
        result.groups().kinds(group).stream().noneMatch(kind -> kind.claim().pools().isEmpty());
    return allQueue && isSaturated() ? new TimeLaws.Endless(Method.SIMULATED) : null;
  }

  private boolean isSaturated() {
    Diagnosis known = result.verdictByFormula(Quantity.ALL);
    return inTurn
        && (known == null || !known.status().serves())
        && !system.loses()
        && !overloaded.get().isEmpty();
  }
}
