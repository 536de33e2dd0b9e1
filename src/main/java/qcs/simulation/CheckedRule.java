package qcs.simulation;

import qcs.network.BatchRule;
import qcs.network.Network;
import qcs.work.Bisection;
import qcs.work.Require;
import qcs.work.UserCode;

/** A user's rule, checked in the states that are reached, with its latest answers remembered. */
final class CheckedRule {
  private static final int SLOTS = 1024;

  private final BatchRule rule;
  private final Network network;
  private final long[] states = new long[SLOTS];
  private final int[] answers = new int[SLOTS];

  CheckedRule(BatchRule rule, Network network) {
    this.rule = rule;
    this.network = network;
  }

  int batch(int waiting, int free) {
    long state = (long) waiting << Integer.SIZE | free;
    int slot = (waiting * 33 + free) & (SLOTS - 1);
    if (states[slot] != state) {
      answers[slot] = ask(waiting, free);
      states[slot] = state;
    }
    return answers[slot];
  }

  private int ask(int waiting, int free) {
    return UserCode.call(
        () -> "the adaptive rule, with " + waiting + " waiting and " + free + " stations free,",
        () -> check(rule.batch(waiting, free), free));
  }

  private int check(int batch, int free) {
    Require.between("its batch size m (0 holds the request)", batch, 0, free);
    if (batch == 0 && free == network.stations()) {
      throw Require.refusal(
          "its batch size m", "at least 1 while all stations are idle (0 holds the request)", 0);
    }
    if (batch > 0 && !network.feasible(batch)) {
      throw Require.refusal(
          "its batch size m",
          "at least "
              + Bisection.firstInt(1, network.stations(), network::feasible)
              + " for a request ever to succeed (n ≤ w·m)",
          batch);
    }
    return batch;
  }
}
