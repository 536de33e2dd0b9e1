package qcs.system;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import qcs.law.Law;

/**
 * A kind of job, which is one step: it holds so many servers in each of its pools, all at once. A
 * job of many steps goes on as another kind after each.
 *
 * @param share its share of the arrivals; the shares of a system sum to 1
 * @param service the law of the time for which it holds them
 * @param pools none, if it never has to wait
 * @param servers those that it holds in each pool
 * @param next what it becomes after its service; the share that is not listed leaves
 * @param group kinds of one group are reported together; {@link #ALONE} if each is its own
 */
public record JobKind(
    double share, Law service, ImmutableIntArray pools, int servers, List<Onward> next, int group) {
  /** The group of a kind that is reported by itself. */
  public static final int ALONE = -1;

  private static final ImmutableIntArray FIRST_POOL = ImmutableIntArray.of(0);

  /** A share of the jobs goes on as this kind. */
  public record Onward(int kind, double share) {}

  /** Holds one server of the first pool, and then leaves. */
  public JobKind(double share, Law service) {
    this(share, service, FIRST_POOL, 1, List.of(), ALONE);
  }

  /** Holding so many servers in each of these pools. */
  public JobKind holding(int each, int... held) {
    return new JobKind(share, service, ImmutableIntArray.copyOf(held), each, next, group);
  }

  /** Going on as other kinds. */
  public JobKind then(List<Onward> onward) {
    return new JobKind(share, service, pools, servers, List.copyOf(onward), group);
  }

  /** Reported with the other kinds of this group. Groups count from 0, and none is empty. */
  public JobKind inGroup(int index) {
    return new JobKind(share, service, pools, servers, next, index);
  }

  boolean takesOneServer() {
    return servers == 1 && pools.length() == 1;
  }
}
