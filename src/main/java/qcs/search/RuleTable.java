package qcs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qcs.network.BatchRule;

/** A rule that the search found, as a table. */
public final class RuleTable implements BatchRule {
  /**
   * The batch size in one state; 0 holds the request. A row also stands for the states with more
   * waiting or more free stations, up to those of the next row.
   */
  public record Row(int waiting, int freeStations, int batch) {}

  /** With up to so many stations, each number of free ones has its row. */
  private static final int FEW_STATIONS = 64;

  private final int stations;

  /** For each number waiting, the numbers of free stations at which the batch size changes. */
  private final int[][] steps;

  private final int[][] batches;

  /** Tabulates a rule that is the same for all queues of {@code longest} or more. */
  RuleTable(BatchRule rule, int stations, int longest) {
    this.stations = stations;
    int[][] allSteps = new int[longest][];
    int[][] allBatches = new int[longest][];
    int distinct = 1;
    for (int index = 0; index < longest; index++) {
      int waiting = index + 1;
      allSteps[index] =
          IntStream.rangeClosed(1, stations)
              .filter(
                  free -> free == 1 || rule.batch(waiting, free) != rule.batch(waiting, free - 1))
              .toArray();
      allBatches[index] =
          Arrays.stream(allSteps[index]).map(free -> rule.batch(waiting, free)).toArray();
      if (index > 0
          && !(Arrays.equals(allSteps[index], allSteps[index - 1])
              && Arrays.equals(allBatches[index], allBatches[index - 1]))) {
        distinct = waiting;
      }
    }
    steps = Arrays.copyOf(allSteps, distinct);
    batches = Arrays.copyOf(allBatches, distinct);
  }

  @Override
  public int batch(int waiting, int freeStations) {
    int index = Math.min(waiting, steps.length) - 1;
    int found = Arrays.binarySearch(steps[index], freeStations);
    return batches[index][found >= 0 ? found : -found - 2];
  }

  /** The rule, by waiting requests and then by free stations. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (int waiting = 1; waiting <= steps.length; waiting++) {
      int[] listed =
          stations <= FEW_STATIONS
              ? IntStream.rangeClosed(1, stations).toArray()
              : steps[waiting - 1];
      for (int free : listed) {
        rows.add(new Row(waiting, free, batch(waiting, free)));
      }
    }
    return rows;
  }

  long bytes() {
    return Arrays.stream(steps).mapToLong(row -> 32L + 2L * Integer.BYTES * row.length).sum();
  }
}
