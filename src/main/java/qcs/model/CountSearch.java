package qcs.model;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import qcs.work.Bisection;
import qcs.work.Limit;
import qcs.work.Notes;
import qcs.work.Progress;

/** Finds the count at which a user's condition begins or ceases to hold. */
public final class CountSearch {
  /** Up to here each number is tried, so that a condition on costs may fail again with more. */
  private static final int ONE_BY_ONE = 64;

  private final Multimap<Integer, String> notes =
      Multimaps.synchronizedMultimap(ArrayListMultimap.create());

  private CountSearch() {}

  /**
   * The fewest servers that meet a condition.
   *
   * @throws IllegalArgumentException if there is no such number within the capacity and our limit
   */
  public static int fewestServers(int capacity, IntPredicate meets) {
    int most = Math.min(capacity, Limit.STATIONS.most());
    CountSearch search = new CountSearch();
    return search.answer(
        search
            .first("Finding the fewest servers", 1, most, meets)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no number of servers from 1 to "
                            + most
                            + (most < Limit.STATIONS.most() ? ", the capacity," : "")
                            + " meets the condition")));
  }

  /**
   * The most users that meet a condition; 1 if not even a pair does.
   *
   * @throws IllegalArgumentException if every number within our limit does
   */
  public static int mostUsers(IntPredicate meets) {
    CountSearch search = new CountSearch();
    return search.answer(
        search
                .first("Finding the most users", 2, Limit.USERS.most(), meets.negate())
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "the condition still holds at "
                                + Limit.USERS.most()
                                + " users, where the search ends"))
            - 1);
  }

  /** Only the notes of the answer are passed on. */
  private int answer(int count) {
    notes.get(count).forEach(Notes::say);
    return count;
  }

  private OptionalInt first(String job, int least, int most, IntPredicate holds) {
    try (Progress progress = Progress.start(job)) {
      IntPredicate quiet =
          count -> {
            progress.reached(0);
            return Notes.divert(note -> notes.put(count, note), () -> holds.test(count));
          };
      for (int failed = least - 1; failed < most; ) {
        int next = failed < ONE_BY_ONE ? failed + 1 : Math.min(most, 2 * failed);
        if (quiet.test(next)) {
          return OptionalInt.of(Bisection.firstInt(failed + 1, next, quiet));
        }
        failed = next;
      }
      return OptionalInt.empty();
    }
  }
}
