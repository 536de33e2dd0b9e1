package qcs.table;

import qcs.network.BatchRule;
import qcs.work.UserCode;
import tech.tablesaw.api.Table;

/** An adaptive rule as a table. */
public final class RuleTables {
  private static final int MOST_WAITING = 10;

  private RuleTables() {}

  /** The rule's answer for each number waiting and of free stations. */
  public static Table of(BatchRule rule, int stations) {
    int rows = MOST_WAITING * stations;
    return Table.create(
        "The batch size that the rule chooses",
        Tables.ints(Heading.WAITING, rows, row -> row / stations + 1),
        Tables.ints(Heading.FREE_STATIONS, rows, row -> row % stations + 1),
        Tables.ints(Heading.BATCH, rows, row -> ask(rule, row / stations + 1, row % stations + 1)));
  }

  private static int ask(BatchRule rule, int waiting, int free) {
    return UserCode.call(
        () -> "the adaptive rule at waiting = " + waiting + ", freeStations = " + free,
        () -> rule.batch(waiting, free));
  }
}
