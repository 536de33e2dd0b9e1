package qcs.system;

import com.google.common.primitives.ImmutableIntArray;
import qcs.law.Law;

/**
 * What a job takes in order to be served: so many servers in each of some pools, all at once.
 *
 * @param pools empty if the job needs no server, and so never waits
 * @param holding the law of the time for which it holds them
 * @param lag how much later than that its user sees the service end; it may be negative
 */
public record Claim(
    ImmutableIntArray pools, int servers, Law holding, double lag, double meanHolding) {
  /** Keeps the mean of the law, which a run needs for every job. */
  public Claim(ImmutableIntArray pools, int servers, Law holding, double lag) {
    this(pools, servers, holding, lag, holding.mean());
  }

  /** One server of one pool, for as long as the service lasts. */
  public static Claim of(int pool, Law service) {
    return new Claim(ImmutableIntArray.of(pool), 1, service, 0);
  }

  /** The law of the service time, as the user sees it. */
  public Law service() {
    return holding.plus(lag);
  }

  /** A pool with too few free servers for this claim, or −1 if it fits. */
  public int blocker(int[] free) {
    for (int i = 0; i < pools.length(); i++) {
      if (free[pools.get(i)] < servers) {
        return pools.get(i);
      }
    }
    return -1;
  }
}
