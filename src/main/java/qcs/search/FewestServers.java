package qcs.search;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import java.util.function.IntPredicate;
import qcs.work.Bisection;
import qcs.work.Limit;
import qcs.work.Notes;
import qcs.work.Progress;

/** The fewest servers that meet a condition. */
public final class FewestServers {
  /** Up to here each number is tried, so that a condition on costs may fail again with more. */
  private static final int ONE_BY_ONE = 64;

  private FewestServers() {}

  /**
   * The number. Only the notes of the answer are passed on.
   *
   * @throws IllegalArgumentException if there is none within the capacity and our limit
   */
  public static int of(int capacity, IntPredicate meets) {
    int most = Math.min(capacity, Limit.STATIONS.most());
    Multimap<Integer, String> notes = Multimaps.synchronizedMultimap(ArrayListMultimap.create());
    try (Progress progress = Progress.start("Finding the fewest servers")) {
      IntPredicate shown =
          servers -> {
            progress.reached(0);
            return Notes.divert(note -> notes.put(servers, note), () -> meets.test(servers));
          };
      int fewest = search(most, shown);
      notes.get(fewest).forEach(Notes::say);
      return fewest;
    }
  }

  private static int search(int most, IntPredicate meets) {
    int tooFew = 0;
    while (tooFew < most) {
      int next = tooFew < ONE_BY_ONE ? tooFew + 1 : Math.min(most, 2 * tooFew);
      if (meets.test(next)) {
        return Bisection.firstInt(tooFew + 1, next, meets);
      }
      tooFew = next;
    }
    throw new IllegalArgumentException(
        "no number of servers from 1 to "
            + most
            + (most < Limit.STATIONS.most() ? ", the capacity," : "")
            + " meets the condition");
  }
}
