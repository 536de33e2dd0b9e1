package qcs.table;

import java.util.ArrayList;
import java.util.List;
import qcs.markov.ChainSolver;
import qcs.solve.Method;
import tech.tablesaw.api.Table;

/** A Markov chain as a table. */
public final class ChainTables {
  private ChainTables() {}

  /**
   * A row for each state. With several closed classes, the stationary probabilities are missing.
   */
  public static Table states(String name, ChainSolver chain) {
    boolean single = chain.closedClasses() == 1;
    double[] law = single ? chain.stationary() : new double[0];
    List<Row> rows = new ArrayList<>();
    for (int state = 0; state < chain.moves().states(); state++) {
      rows.add(
          new Row()
              .put(Heading.STATE, state)
              .put(Heading.PROBABILITY, single ? law[state] : Double.NaN)
              .put(Heading.STAY, 1 / chain.moves().leaving(state))
              .put(Heading.RETURN_TIME, chain.returnTime(state))
              .put(Heading.CLASS, classOf(chain, state))
              .put(Heading.METHOD, Method.ofFormula(true)));
    }
    String warning =
        ": no single stationary law, as it has " + chain.closedClasses() + " closed classes";
    return Tables.of(single ? name : name + warning, rows);
  }

  private static String classOf(ChainSolver chain, int state) {
    int index = chain.closedClassOf(state);
    if (index < 0) {
      return "transient";
    }
    if (chain.moves().leaving(state) == 0) {
      return "absorbing";
    }
    return chain.closedClasses() == 1 ? "recurrent" : "recurrent " + (index + 1);
  }
}
