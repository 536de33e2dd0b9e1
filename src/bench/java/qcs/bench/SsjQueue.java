package qcs.bench;

import java.util.Arrays;
import java.util.LinkedList;
import java.util.stream.IntStream;
import qcs.WindowLaw;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.Tally;

/**
 * The peer: an M/G/s queue in SSJ, in the event-driven style that its guide teaches. It has arrival
 * and departure events, a linked list of those who wait, MRG32k3a streams and a tally. It keeps no
 * quantiles and no queue-length integral, so it does less than our simulator.
 */
final class SsjQueue {
  private record Request(double arrival, double service) {}

  private final RandomVariateGen gaps;
  private final RandomVariateGen services;
  private final LinkedList<Request> queue = new LinkedList<>();
  private final Tally waits = new Tally();
  private int idle;
  private long left;

  private SsjQueue(double rate, Distribution service, int servers, long requests) {
    gaps = new ExponentialGen(new MRG32k3a(), rate);
    services = new RandomVariateGen(new MRG32k3a(), service);
    idle = servers;
    left = requests;
  }

  static double meanWait(double rate, Distribution service, int servers, long requests) {
    SsjQueue model = new SsjQueue(rate, service, servers, requests);
    Sim.init();
    model.new Arrival().schedule(model.gaps.nextDouble());
    Sim.start();
    return model.waits.average();
  }

  /** A circuit's service times as a table, for SSJ to invert. */
  static DiscreteDistribution serviceLaw(WindowLaw law, double meanService, double batchTime) {
    int[] batches =
        IntStream.iterate(1, b -> law.survival(b - 1) > 1e-12, b -> b + 1)
            .filter(b -> law.probability(b) > 0)
            .toArray();
    double fixed = meanService - batchTime * law.mean();
    return new DiscreteDistribution(
        Arrays.stream(batches).mapToDouble(b -> fixed + batchTime * b).toArray(),
        Arrays.stream(batches).mapToDouble(law::probability).toArray(),
        batches.length);
  }

  private void begin(Request request) {
    waits.add(Sim.time() - request.arrival());
    new Departure().schedule(request.service());
  }

  private final class Arrival extends Event {
    @Override
    public void actions() {
      if (--left > 0) {
        new Arrival().schedule(gaps.nextDouble());
      }
      Request request = new Request(Sim.time(), services.nextDouble());
      if (idle > 0) {
        idle--;
        begin(request);
      } else {
        queue.addLast(request);
      }
    }
  }

  private final class Departure extends Event {
    @Override
    public void actions() {
      if (queue.isEmpty()) {
        idle++;
      } else {
        begin(queue.removeFirst());
      }
    }
  }
}
