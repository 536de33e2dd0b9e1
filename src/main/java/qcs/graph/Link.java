package qcs.graph;

import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A fibre between two nodes, which works both ways.
 *
 * @param repeaters its own, evenly spaced between its ends
 * @param guessed whether its length rests on a node whose position was guessed
 */
public record Link(String from, String to, double km, int repeaters, boolean guessed) {
  /** So that 2.1 km in hops of 0.7 km are three hops, although the quotient is rounded up. */
  private static final double SLACK = 1 - 1e-12;

  /** Refuses values that can never be right. */
  public Link {
    Ends ends = new Ends(from, to);
    km = Require.nonNegative("the length in km of link(" + ends + ")", km);
    Require.count("the repeaters of link(" + ends + ")", repeaters, 0, Limit.REPEATERS);
  }

  /** Its ends, in either order. */
  public Ends ends() {
    return new Ends(from, to);
  }

  /**
   * With the fewest repeaters that leave no hop longer than this.
   *
   * @throws IllegalArgumentException if they would be too many
   */
  public Link spaced(double longestHop) {
    double needed = Math.max(0, Math.ceil(SLACK * km / longestHop) - 1);
    if (needed > Limit.REPEATERS.most()) {
      String least = Numbers.rounded(km / Limit.REPEATERS.most(), 3);
      throw Require.refusal(
          "spacing", "at least " + least + " km for link(" + ends() + ")", longestHop);
    }
    return new Link(from, to, km, (int) needed, guessed);
  }
}
