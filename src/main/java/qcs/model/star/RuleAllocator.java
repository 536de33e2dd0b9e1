package qcs.model.star;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import qcs.network.BatchRule;
import qcs.system.Allocator;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.work.Bisection;
import qcs.work.Require;
import qcs.work.UserCode;

/**
 * Gives each request the stations that a rule asks for, and checks the rule wherever it is asked.
 */
final class RuleAllocator implements Allocator {
  private static final int SLOTS = 1024;

  private record Answer(int waiting, int free, int kind, @Nullable Claim claim) {}

  private final StarModel star;
  private final BatchRule rule;
  private final BiFunction<Integer, Integer, Claim> claimOf;
  private final Map<List<Integer>, Claim> claims = new ConcurrentHashMap<>();

  /** The latest answers. They are immutable, so threads may share them without a lock. */
  private final @Nullable Answer[] answers = new Answer[SLOTS];

  /** The function gives the claim of a kind at a batch size. */
  RuleAllocator(StarModel star, BatchRule rule, BiFunction<Integer, Integer, Claim> claimOf) {
    this.star = star;
    this.rule = rule;
    this.claimOf = claimOf;
  }

  @Override
  public @Nullable Claim choose(JobKind kind, int waiting, int[] free) {
    if (free[0] == 0) {
      return null;
    }
    int slot = (waiting * 33 + free[0] + kind.priority() * 409) & (SLOTS - 1);
    Answer known = answers[slot];
    if (known == null
        || known.waiting != waiting
        || known.free != free[0]
        || known.kind != kind.priority()) {
      known =
          new Answer(
              waiting, free[0], kind.priority(), claim(kind.priority(), ask(waiting, free[0])));
      answers[slot] = known;
    }
    return known.claim;
  }

  private @Nullable Claim claim(int kind, int batch) {
    if (batch > 0 && !claims.containsKey(List.of(kind, batch))) {
      // It is made outside the map's lock, since solving a window can be interrupted.
      claims.putIfAbsent(List.of(kind, batch), claimOf.apply(kind, batch));
    }
    return claims.get(List.of(kind, batch));
  }

  private int ask(int waiting, int free) {
    return UserCode.call(
        () -> "the adaptive rule, with " + waiting + " waiting and " + free + " stations free,",
        () -> check(rule.batch(waiting, free), free));
  }

  private int check(int batch, int free) {
    Require.between("its batch size m (0 holds the request)", batch, 0, free);
    if (batch == 0 && free == star.stations()) {
      throw Require.refusal(
          "its batch size m", "at least 1 while all stations are idle (0 holds the request)", 0);
    }
    if (batch > 0 && !star.isFeasible(batch)) {
      int least = Bisection.firstInt(1, star.stations(), star::isFeasible);
      throw Require.refusal(
          "its batch size m",
          "at least " + least + " for a request ever to succeed (n ≤ w·m)",
          batch);
    }
    return batch;
  }
}
