package qcs.bench;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import qcs.Qcs;
import qcs.Star;

/** Results that owe nothing to the library's solvers or its engine. */
final class Truths {
  /** A queue of a chain is cut off at this length, which none of them comes near. */
  private static final int LONGEST = 80;

  private static final int PACKET_REQUESTS = 40_000_000;

  private Truths() {}

  /** The mean wait of M/G/1. */
  static double pollaczekKhinchine(double rate, double mean, double variance) {
    return rate * (variance + mean * mean) / (2 * (1 - rate * mean));
  }

  static double erlangB(double offered, int servers) {
    double fewer = servers == 1 ? offered : offered * erlangB(offered, servers - 1);
    return fewer / (servers + fewer);
  }

  /**
   * The mean sojourn time of M/M/s with a mean service of 1, whose rates each last so long in turn.
   */
  static double periodicSojourn(double[] rates, double each, int servers) {
    double step = 1e-4;
    double[] law = new double[LONGEST];
    law[0] = 1;
    double area = 0;
    double arrivals = 0;
    for (int period = 0; period < 8; period++) {
      area = 0;
      arrivals = 0;
      for (double rate : rates) {
        for (long steps = Math.round(each / step); steps > 0; steps--) {
          double[] next = law.clone();
          for (int n = 1; n < LONGEST; n++) {
            double flow = step * (rate * law[n - 1] - Math.min(n, servers) * law[n]);
            next[n] += flow;
            next[n - 1] -= flow;
            area += step * n * law[n];
          }
          law = next;
        }
        arrivals += rate * each;
      }
    }
    return area / arrivals;
  }

  /** The mean sojourn time when jobs with a mean service of 1 join the shorter of two queues. */
  static double shorterOfTwo(double rate) {
    double[][] law = new double[LONGEST][LONGEST];
    law[0][0] = 1;
    double present = 0;
    for (int step = 0; step < 10_000; step++) {
      double[][] next = new double[LONGEST + 1][LONGEST + 1];
      present = 0;
      for (int one = 0; one < LONGEST; one++) {
        for (int other = 0; other < LONGEST; other++) {
          double share = law[one][other] / (rate + 2);
          next[one <= other ? one + 1 : one][one <= other ? other : other + 1] += rate * share;
          next[Math.max(0, one - 1)][other] += share;
          next[one][Math.max(0, other - 1)] += share;
          present += (one + other) * law[one][other];
        }
      }
      law = next;
    }
    return present / rate;
  }

  /** A request of a packet-switched star, with the time of its next batch or of its end. */
  private static final class Request {
    double arrival;
    double next;
    int batches;
    final ArrayDeque<Integer> landed = new ArrayDeque<>();
  }

  /** The mean sojourn time of one pair's requests with batches of 1, by an event for each batch. */
  static double packetSojourn(Star star, int most) {
    SplittableRandom random = new SplittableRandom(1);
    PriorityQueue<Request> sending = new PriorityQueue<>(Comparator.comparingDouble(r -> r.next));
    ArrayDeque<Request> waiting = new ArrayDeque<>();
    double success = star.successProbability();
    int packets = star.packets();
    int window = star.window();
    double arrival = 0;
    double total = 0;
    for (int done = 0; done < PACKET_REQUESTS; ) {
      double now = sending.isEmpty() ? arrival : Math.min(arrival, sending.element().next);
      if (now == arrival) {
        waiting.add(new Request());
        waiting.getLast().arrival = now;
        arrival += random.nextExponential() / star.rate();
      } else if (sending.element().landed.size() == packets) {
        total += now - sending.remove().arrival;
        done++;
      } else {
        double chance = success * Math.min(1, (double) star.stations() / sending.size());
        Request request = sending.remove();
        request.batches++;
        if (random.nextDouble() < chance) {
          request.landed.add(request.batches);
        }
        if (window != Qcs.UNLIMITED) {
          request.landed.remove(request.batches - window);
        }
        boolean met = request.landed.size() == packets;
        request.next += star.forwardingTime() + (met ? 2 * star.distance() / star.lightSpeed() : 0);
        sending.add(request);
      }
      if (!waiting.isEmpty() && sending.size() < most) {
        waiting.element().next = now;
        sending.add(waiting.remove());
      }
    }
    return total / PACKET_REQUESTS;
  }
}
