package qcs.bench;

import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * One run of the peer: a model written for SSJ, and for speed. It measures the mean sojourn time
 * and nothing else, so it does less than our simulator.
 */
abstract class SsjModel {
  final Simulator simulator;

  /** Each new stream is independent of those before it. */
  final RandomStream random = new LFSR113();

  final BatchMeans sojourns = new BatchMeans();
  private long requests;
  private long mostRequests = Long.MAX_VALUE;
  private double precision;
  private boolean stopped;

  SsjModel(EventList events) {
    simulator = new Simulator(events);
  }

  /** Simulates from an empty system until it is stopped. */
  abstract void simulate();

  final SsjModel runFor(long count) {
    mostRequests = count;
    simulate();
    return this;
  }

  /** Stops at the end of the first batch after which the mean is so precise. */
  final SsjModel runUntil(double wanted) {
    precision = wanted;
    simulate();
    return this;
  }

  /** The requests so far. In a network of queues each visit counts, as it does in our runs. */
  final long requests() {
    return requests;
  }

  final boolean isStopped() {
    return stopped;
  }

  final void countRequest() {
    if (++requests == mostRequests) {
      stop();
    }
  }

  final void observe(double sojourn) {
    if (sojourns.add(sojourn) && precision > 0 && sojourns.isWithin(precision)) {
      stop();
    }
  }

  final double exponential(double mean) {
    return mean * SsjLaws.EXPONENTIAL.inverseF(random.nextDouble());
  }

  /** Draws an index by its share. It is the number of shares if they leave some over. */
  final int choose(double[] shares) {
    double rest = random.nextDouble();
    int index = 0;
    while (index < shares.length && (rest -= shares[index]) >= 0) {
      index++;
    }
    return index;
  }

  /** Schedules Poisson arrivals, which all use one event. */
  final void arrivals(double rate, Runnable arrive) {
    double meanGap = 1 / rate;
    new Event(simulator) {
      @Override
      public void actions() {
        schedule(exponential(meanGap));
        arrive.run();
      }
    }.schedule(exponential(meanGap));
  }

  private void stop() {
    stopped = true;
    simulator.stop();
  }

  /** A model whose requests are its Poisson arrivals. */
  abstract static class Open extends SsjModel {
    private final double rate;

    Open(EventList events, double rate) {
      super(events);
      this.rate = rate;
    }

    abstract void arrive();

    @Override
    final void simulate() {
      arrivals(
          rate,
          () -> {
            countRequest();
            arrive();
          });
      simulator.start();
    }
  }
}
