package qcs.model.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import qcs.model.Waiting;
import qcs.work.Cancellation;
import qcs.work.Limit;

/**
 * A quick guess at what servers are worth, which takes each pool as an Erlang system by itself. It
 * only proposes what is worth a trial. A server is a batch of stations.
 */
final class ErlangGuess {
  /** The harm of each server that a pool lacks to keep up at all. */
  private static final double OVERLOAD = 1e9;

  private static final int NOBODY = -1;

  private final boolean loses;
  private final int mostServers;
  private final double[] erlangs;
  private final double[] rates;
  private final long[] prices;

  /** Erlang's B for 0, 1, 2… servers, as far as it was needed and is above 0. */
  private final List<List<Double>> losses = new ArrayList<>();

  /**
   * For the pools that lie on routes, in their order.
   *
   * @param unit the stations of a server
   * @param stress a factor on the loads, for servers that stand idle while a request waits for
   *     others
   */
  ErlangGuess(ResolvedNetwork network, int unit, double stress) {
    loses = Waiting.loses(network.settings());
    mostServers = Limit.STATIONS.most() / unit;
    erlangs =
        network
            .loads()
            .repeaters()
            .mapToDouble(p -> Math.min(OVERLOAD, stress * network.loads().offered(p) / unit))
            .toArray();
    rates = network.loads().repeaters().mapToDouble(network.loads()::rate).toArray();
    prices =
        network
            .loads()
            .repeaters()
            .mapToLong(p -> (long) unit * network.equipment().repeaters(p))
            .toArray();
    IntStream.range(0, prices.length).forEach(pool -> losses.add(new ArrayList<>(List.of(1.0))));
  }

  int pools() {
    return prices.length;
  }

  /** The stations that so many servers take in all. */
  long cost(int[] servers) {
    return IntStream.range(0, pools()).mapToLong(pool -> prices[pool] * servers[pool]).sum();
  }

  double harm(int[] servers) {
    return IntStream.range(0, pools()).mapToDouble(pool -> harm(pool, servers[pool])).sum();
  }

  /** How much one more server lessens a pool's harm, for each station that it takes. */
  double worth(int pool, int servers) {
    return (harm(pool, servers) - harm(pool, servers + 1)) / prices[pool];
  }

  /** As many servers everywhere, and one more in the busiest pools while the budget lasts. */
  int[] even(long budget) {
    long row = IntStream.range(0, pools()).mapToLong(pool -> prices[pool]).sum();
    int each = (int) Math.min(mostServers, budget / row);
    int[] servers = IntStream.range(0, pools()).map(pool -> each).toArray();
    long left = budget - each * row;
    for (int pool :
        IntStream.range(0, pools())
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -erlangs[p]))
            .toList()) {
      if (prices[pool] <= left && each < mostServers) {
        servers[pool]++;
        left -= prices[pool];
      }
    }
    return servers;
  }

  /** Spends what is left of a budget, each time where a server is worth most. */
  int[] filled(int[] start, long budget) {
    return filled(start, budget, NOBODY);
  }

  /**
   * With a server more in one pool and one fewer in another, either of which may be −1. The pools
   * that miss a server least pay the difference. Nothing changes if they cannot.
   */
  int[] moved(int[] start, long budget, int from, int to) {
    int[] servers = start.clone();
    if ((from != NOBODY && --servers[from] < 1) || (to != NOBODY && ++servers[to] > mostServers)) {
      return start;
    }
    for (long excess = cost(servers) - budget; excess > 0; ) {
      int payer =
          IntStream.range(0, pools())
              .filter(pool -> pool != to && servers[pool] > 1)
              .boxed()
              .min(Comparator.comparingDouble(pool -> worth(pool, servers[pool] - 1)))
              .orElse(NOBODY);
      if (payer == NOBODY) {
        return start;
      }
      servers[payer]--;
      excess -= prices[payer];
    }
    return filled(servers, budget, from);
  }

  private int[] filled(int[] start, long budget, int barred) {
    int[] servers = start.clone();
    PriorityQueue<Integer> next =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(pool -> -worth(pool, servers[pool]))
                .thenComparingInt(pool -> servers[pool]));
    IntStream.range(0, pools()).filter(pool -> pool != barred).forEach(next::add);
    long left = budget - cost(servers);
    while (!next.isEmpty()) {
      Cancellation.check();
      int pool = next.remove();
      if (prices[pool] <= left && servers[pool] < mostServers) {
        servers[pool]++;
        left -= prices[pool];
        next.add(pool);
      }
    }
    return servers;
  }

  /** The requests lost per µs by Erlang's B, or the mean number waiting by his C. */
  private double harm(int pool, int servers) {
    double offered = erlangs[pool];
    double lost = erlangB(pool, servers);
    if (loses) {
      return rates[pool] * lost;
    }
    if (servers <= offered) {
      return OVERLOAD * (offered - servers + 1);
    }
    double waits = servers * lost / (servers - offered * (1 - lost));
    return Math.min(OVERLOAD, waits * offered / (servers - offered));
  }

  private double erlangB(int pool, int servers) {
    List<Double> known = losses.get(pool);
    for (double last = known.get(known.size() - 1); last > 0 && known.size() <= servers; ) {
      last = erlangs[pool] * last / (known.size() + erlangs[pool] * last);
      known.add(last);
    }
    return servers < known.size() ? known.get(servers) : 0;
  }
}
