package qcs.solve;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import qcs.system.Groups;
import qcs.system.JobSystem;
import qcs.system.Quantity;

/** What follows from the other formulas, by Little's law and the balance of flow. */
record LittlesLaw(Result result) implements Solution {
  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    JobSystem system = result.system();
    Groups groups = result.groups();
    return switch (quantity) {
      // This is the paper's equation 2.
      case SOJOURN ->
          both(
              Quantity.WAIT,
              Quantity.SERVICE,
              group,
              (wait, service) -> system.delay() + (wait + service));
      case LOST ->
          both(
              Quantity.BLOCKING,
              Quantity.ABANDONMENT,
              group,
              (blocked, left) -> blocked + (1 - blocked) * left);
      case THROUGHPUT -> throughput(group);
      case QUEUE_LENGTH ->
          system.queue().patience() == null
              ? both(Quantity.WAIT, Quantity.THROUGHPUT, group, (wait, rate) -> rate * wait)
              : null;
      case IN_SYSTEM -> {
        double lag = groups.mean(group, kind -> kind.claim().lag());
        Value serving =
            both(
                Quantity.SERVICE,
                Quantity.THROUGHPUT,
                group,
                (service, rate) -> rate * (service - lag));
        yield combine(result.byFormula(Quantity.QUEUE_LENGTH, group), serving, Double::sum);
      }
      default -> null;
    };
  }

  /** A stable group of an open system is served at the rate at which it is not lost. */
  private @Nullable Value throughput(int group) {
    JobSystem system = result.system();
    boolean flows = system.source().isOpen() && !system.hasSteps();
    Value lost = flows ? result.byFormula(Quantity.LOST, group) : null;
    return lost == null
            || !result
                .groups()
                .indices(group)
                .allMatch(kind -> result.status(system.kinds().get(kind).group()).serves())
        ? null
        : Value.of(
            system.rate() * result.groups().share(group) * (1 - lost.value()), lost.method());
  }

  private @Nullable Value both(
      Quantity one, Quantity other, int group, DoubleBinaryOperator formula) {
    Value first = result.byFormula(one, group);
    return first == null ? null : combine(first, result.byFormula(other, group), formula);
  }

  private static @Nullable Value combine(
      @Nullable Value one, @Nullable Value other, DoubleBinaryOperator formula) {
    return one == null || other == null
        ? null
        : Value.of(
            formula.applyAsDouble(one.value(), other.value()), one.method().and(other.method()));
  }
}
