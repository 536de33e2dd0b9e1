package qcs.solve;

import java.util.Objects;
import qcs.simulation.Goal;
import qcs.simulation.Outcome;
import qcs.system.Quantity;
import qcs.work.Notes;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A result's numbers as bare doubles. A note says what a double cannot: its interval, or its lack.
 */
public record PlainNumbers(Result result) {
  private static final double LARGE_LOSS = 0.05;

  /** If fewer requests than this wait at all, a run would take minutes to measure their wait. */
  private static final double RARE_WAIT = 1e-3;

  /** A wait that is simulated because its formula is rough is measured to this share. */
  private static final double WAIT_PRECISION = 0.05;

  /** A quantity of all jobs. */
  public double get(Quantity quantity) {
    Value value = result.get(quantity);
    if (quantity == Quantity.WAIT_PROBABILITY
        && value.method().isSimulated()
        && result.status().serves()
        && !result.system().loses()) {
      // The run for the means is cut short by its control variates, which do less for a share.
      Outcome longer = result.simulation().run(Goal.SHARES);
      return noted(
          quantity.toString(), Value.simulated(Objects.requireNonNull(longer.all().get(quantity))));
    }
    boolean ofWait = quantity == Quantity.WAIT || quantity == Quantity.QUEUE_LENGTH;
    if (!ofWait
        || value.method() != Method.APPROXIMATE
        || !result.status().serves()
        || !result.hasRoughWait()) {
      return noted(quantity.toString(), value);
    }
    if (result.get(Quantity.WAIT_PROBABILITY).value() < RARE_WAIT) {
      Notes.say(
          "The "
              + quantity
              + " is from a formula that may be off by more than 10%. Fewer than one request in 1,000 waits, which is too few to simulate.");
      return value.value();
    }
    Outcome run = result.checked(WAIT_PRECISION).simulation().run(Goal.MEAN_WAIT);
    return noted(
        quantity.toString(), Value.simulated(Objects.requireNonNull(run.all().get(quantity))));
  }

  /** A quantile of the wait or of the sojourn time. */
  public double quantile(Quantity time, double level) {
    String name = Numbers.exact(Require.fraction("quantile level", level)) + " quantile of the ";
    return noted(
        name + (time == Quantity.WAIT ? "wait" : "sojourn time"),
        result.law(time, Quantity.ALL).quantile(level));
  }

  /** The share of all arrivals whose wait or sojourn time keeps to a limit. */
  public double within(Quantity time, double limit) {
    String name = time == Quantity.WAIT ? "share that waits at most " : "share done within ";
    return noted(
        name + Numbers.exact(Require.nonNegative("time", limit)),
        result.law(time, Quantity.ALL).within(limit));
  }

  /** A value by this name. */
  public double noted(String name, Value value) {
    if (Double.isNaN(value.value())) {
      Notes.say("The " + name + " is " + value + ".");
    } else if (value.method().isSimulated() && Double.isFinite(value.value())) {
      Notes.say("The " + name + " is " + value + "." + result.simulation().shortfall());
    }
    return value.value();
  }

  /** Tells of overload or of a large loss, which a condition on the served alone would not see. */
  public void noteUnserved(String name) {
    if (!result.status().serves()) {
      Notes.say(name + " is overloaded.");
    } else if (result.system().loses() && result.get(Quantity.LOST).value() > LARGE_LOSS) {
      Notes.say(name + " loses many requests: a share of " + result.get(Quantity.LOST) + ".");
    }
  }
}
