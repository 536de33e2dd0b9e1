package qcs.solve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import qcs.queueing.SojournLaw;
import qcs.simulation.statistics.SurvivalCurve;

/** The laws of a time that solvers give. */
final class TimeLaws {
  private TimeLaws() {}

  /** That of jobs which are never served. */
  record Endless(Method method) implements TimeLaw {
    @Override
    public Value quantile(double level) {
      return Value.of(POSITIVE_INFINITY, method);
    }

    @Override
    public Value within(double time) {
      return Value.of(0, method);
    }

    @Override
    public DoubleUnaryOperator survivalUpTo(double horizon) {
      return time -> 1;
    }
  }

  /** A formula's law after a fixed delay, which holds for the share of the jobs that is kept. */
  record OfFormula(SojournLaw law, double delay, double kept, Method method) implements TimeLaw {
    @Override
    public Value quantile(double level) {
      return Value.of(delay + law.quantile(level), method);
    }

    @Override
    public Value roughQuantile(double level) {
      return Value.of(delay + law.roughQuantile(level), method);
    }

    @Override
    public Value within(double time) {
      return Value.of(kept * law.within(time - delay), method);
    }

    @Override
    public DoubleUnaryOperator survivalUpTo(double horizon) {
      DoubleUnaryOperator survival = law.survivalUpTo(horizon - delay);
      return time -> survival.applyAsDouble(time - delay);
    }
  }

  /** The curves of a run: among the jobs that are not lost, and among all. */
  record Measured(SurvivalCurve ofKept, SurvivalCurve ofAll) implements TimeLaw {
    @Override
    public Value quantile(double level) {
      return Value.simulated(ofKept.quantile(level));
    }

    @Override
    public Value within(double time) {
      return Value.simulated(ofAll.within(time));
    }

    @Override
    public DoubleUnaryOperator survivalUpTo(double horizon) {
      return ofKept::survival;
    }
  }

  /** A law that holds for only a share of the jobs, since the others can never succeed. */
  record Partial(Supplier<TimeLaw> law, double share) implements TimeLaw {
    @Override
    public Value quantile(double level) {
      return level < share ? law.get().quantile(level / share) : Value.exact(POSITIVE_INFINITY);
    }

    @Override
    public Value within(double time) {
      Value among = law.get().within(time);
      return new Value(among.interval().times(share), among.method());
    }

    @Override
    public DoubleUnaryOperator survivalUpTo(double horizon) {
      return law.get().survivalUpTo(horizon).andThen(survival -> 1 - share * (1 - survival));
    }
  }
}
