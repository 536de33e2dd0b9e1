package qcs.system;

import java.util.List;

/**
 * A kind of job at one step. A job of many steps goes on as another kind after each, as with the
 * customer classes of a queueing network.
 *
 * @param share its share of the arrivals from outside; the shares of a system sum to 1
 * @param queue where it waits
 * @param claims the ways to serve it, in order of preference
 * @param next what it becomes after its service; the share that is not listed leaves
 * @param priority the kind as the user numbers it, from 0 for the most urgent
 * @param group the kinds of one group are reported together; groups count from 0
 */
public record JobKind(
    double share, int queue, List<Claim> claims, List<Onward> next, int priority, int group) {
  /** A share of the jobs goes on as this kind. */
  public record Onward(int kind, double share) {}

  /** A kind that takes one step at the first queue, and is a group by itself. */
  public static JobKind of(int number, double share, Claim claim) {
    return new JobKind(share, 0, List.of(claim), List.of(), number, number);
  }

  /** Its first claim, which is the only one unless the choice is made as a job starts. */
  public Claim claim() {
    return claims.get(0);
  }
}
