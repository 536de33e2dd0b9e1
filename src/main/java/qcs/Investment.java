package qcs;

import java.util.List;
import qcs.model.network.BudgetSearch;
import qcs.solve.Gain;
import qcs.solve.Result;
import qcs.table.GainTables;
import qcs.table.Tabular;
import qcs.work.Notes;
import tech.tablesaw.api.Table;

/**
 * A budget of stations as a search spread it over a network's repeaters, beside an even spread.
 * That one gives every repeater as many, and what is left to the busiest.
 */
public final class Investment implements Tabular {
  private final String call;
  private final long budget;
  private final BudgetSearch.Found found;
  private final Gain gain;

  Investment(Network network, long budget) {
    this.budget = budget;
    call = network + ".spread(" + budget + ")";
    found = BudgetSearch.of(network.settings, budget);
    gain =
        Gain.of(
                Result.of(found.even().feasiblePart(false)),
                List.of(Result.of(found.best().feasiblePart(false))))
            .get(0);
    if (Double.isInfinite(gain.after().value())) {
      Notes.say("No spread of " + budget + " stations was found that serves; try a larger budget.");
    }
  }

  /**
   * The network with the stations that the search chose.
   *
   * <pre>{@code
   * line(4, 2, 4).rate(3e-4).noQueue().spread(12).network().draw()
   * }</pre>
   */
  public Network network() {
    return new Network(found.best().settings());
  }

  /**
   * The share by which it lowers the mean sojourn time, or with no queue the blocking, of the even
   * spread; 1 if only the even spread is overloaded, and NaN if both are. Unless it is exact, it is
   * measured on seeds that the search did not use.
   *
   * <pre>{@code
   * line(4, 2, 4).rate(3e-4).noQueue().spread(12).gain()
   * }</pre>
   */
  public Estimate gain() {
    return new Estimate(gain.share());
  }

  /**
   * The results of both spreads in one row, with the gain and its interval.
   *
   * <pre>{@code
   * line(4, 2, 4).rate(3e-4).noQueue().spread(12).metrics()
   * }</pre>
   */
  @Override
  public Table metrics() {
    return GainTables.spread(call, budget, found, gain);
  }

  /**
   * The stations and the load of each repeater under both spreads.
   *
   * <pre>{@code
   * line(4, 2, 4).rate(3e-4).noQueue().spread(12).byRepeater()
   * }</pre>
   */
  public Table byRepeater() {
    return GainTables.byRepeater(call, found);
  }

  @Override
  public String toString() {
    return call + ": gain " + gain();
  }
}
