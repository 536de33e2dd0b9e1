package qcs.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.Tally;

/** The peer for priorities, impatience and networks, in the style of {@link SsjQueue}. */
final class SsjModels {
  private SsjModels() {}

  /** Draws an index by its share. */
  private static RandomVariateGen choice(double[] shares) {
    double[] indices = IntStream.range(0, shares.length).asDoubleStream().toArray();
    return draws(new DiscreteDistribution(indices, shares, shares.length));
  }

  private static RandomVariateGen draws(Distribution law) {
    return new RandomVariateGen(new MRG32k3a(), law);
  }

  /** Poisson arrivals, until so many have come. */
  private abstract static class Open {
    private final RandomVariateGen gaps;
    private long left;

    Open(double rate) {
      gaps = new ExponentialGen(new MRG32k3a(), rate);
    }

    abstract void arrive();

    final void run(long requests) {
      left = requests;
      Sim.init();
      new Arrival().schedule(gaps.nextDouble());
      Sim.start();
    }

    private final class Arrival extends Event {
      @Override
      public void actions() {
        if (--left > 0) {
          schedule(gaps.nextDouble());
        }
        arrive();
      }
    }
  }

  /** Kinds with exponential services, the most urgent first, and a list and a tally for each. */
  static final class Priorities extends Open {
    private final RandomVariateGen kinds;
    private final List<RandomVariateGen> services = new ArrayList<>();
    private final List<LinkedList<Request>> queues = new ArrayList<>();
    private final List<Tally> waits = new ArrayList<>();
    private int idle;

    Priorities(double rate, double[] shares, double[] means, int servers) {
      super(rate);
      kinds = choice(shares);
      idle = servers;
      for (double mean : means) {
        services.add(draws(new ExponentialDist(1 / mean)));
        queues.add(new LinkedList<>());
        waits.add(new Tally());
      }
    }

    double meanWaitOfTheUrgent(long requests) {
      run(requests);
      return waits.get(0).average();
    }

    @Override
    void arrive() {
      Request request = new Request((int) kinds.nextDouble());
      if (idle > 0) {
        idle--;
        request.begin();
      } else {
        queues.get(request.kind).addLast(request);
      }
    }

    /** Its event is its departure. */
    private final class Request extends Event {
      private final int kind;
      private final double arrival = Sim.time();

      Request(int kind) {
        this.kind = kind;
      }

      void begin() {
        waits.get(kind).add(Sim.time() - arrival);
        schedule(services.get(kind).nextDouble());
      }

      @Override
      public void actions() {
        for (LinkedList<Request> queue : queues) {
          if (!queue.isEmpty()) {
            queue.removeFirst().begin();
            return;
          }
        }
        idle++;
      }
    }
  }

  /** Erlang A, with a mean service of 1. A caller's event is first its hanging up, then its end. */
  static final class Impatience extends Open {
    private final RandomVariateGen services = draws(new ExponentialDist(1));
    private final RandomVariateGen patience;
    private final LinkedList<Caller> queue = new LinkedList<>();
    private final Tally waits = new Tally();
    private int idle;

    Impatience(double rate, int servers, double meanPatience) {
      super(rate);
      patience = draws(new ExponentialDist(1 / meanPatience));
      idle = servers;
    }

    double abandonProbability(long requests) {
      run(requests);
      return 1 - (double) waits.numberObs() / (double) requests;
    }

    @Override
    void arrive() {
      Caller caller = new Caller();
      if (idle > 0) {
        idle--;
        caller.begin();
      } else {
        queue.addLast(caller);
        caller.schedule(patience.nextDouble());
      }
    }

    private final class Caller extends Event {
      private final double arrival = Sim.time();
      private boolean served;

      void begin() {
        served = true;
        waits.add(Sim.time() - arrival);
        schedule(services.nextDouble());
      }

      @Override
      public void actions() {
        if (!served) {
          queue.remove(this);
        } else if (queue.isEmpty()) {
          idle++;
        } else {
          Caller next = queue.removeFirst();
          next.cancel();
          next.begin();
        }
      }
    }
  }

  /** A closed network of exponential nodes, with a tally of each node's sojourn times. */
  static final class ClosedNetwork {
    private final List<RandomVariateGen> services = new ArrayList<>();
    private final List<RandomVariateGen> routes = new ArrayList<>();
    private final List<LinkedList<Customer>> queues = new ArrayList<>();
    private final List<Tally> sojourns = new ArrayList<>();
    private final int[] idle;
    private long left;

    ClosedNetwork(double[] means, int[] servers, double[][] shares) {
      idle = servers.clone();
      for (int node = 0; node < means.length; node++) {
        services.add(draws(new ExponentialDist(1 / means[node])));
        routes.add(choice(shares[node]));
        queues.add(new LinkedList<>());
        sojourns.add(new Tally());
      }
    }

    double throughputOfTheFirst(int population, long visits) {
      left = visits;
      Sim.init();
      for (int i = 0; i < population; i++) {
        new Customer().join(0);
      }
      Sim.start();
      return sojourns.get(0).numberObs() / Sim.time();
    }

    private final class Customer extends Event {
      private int node;
      private double arrival;

      void join(int next) {
        node = next;
        arrival = Sim.time();
        if (idle[node] > 0) {
          idle[node]--;
          schedule(services.get(node).nextDouble());
        } else {
          queues.get(node).addLast(this);
        }
      }

      @Override
      public void actions() {
        sojourns.get(node).add(Sim.time() - arrival);
        if (queues.get(node).isEmpty()) {
          idle[node]++;
        } else {
          queues.get(node).removeFirst().schedule(services.get(node).nextDouble());
        }
        join((int) routes.get(node).nextDouble());
        if (--left == 0) {
          Sim.stop();
        }
      }
    }
  }

  /** Circuits of equal rates that take one server in each pool of their route. */
  static final class Circuits extends Open {
    private final MRG32k3a pairs = new MRG32k3a();
    private final int[][] routes;
    private final List<RandomVariateGen> services;
    private final List<Tally> sojourns = new ArrayList<>();
    private final LinkedList<Circuit> queue = new LinkedList<>();
    private final boolean firstFit;
    private final int[] free;

    Circuits(double rate, int[][] routes, List<Distribution> laws, int[] free, boolean firstFit) {
      super(rate);
      this.routes = routes;
      this.firstFit = firstFit;
      this.free = free.clone();
      services = laws.stream().map(SsjModels::draws).toList();
      Arrays.stream(routes).forEach(route -> sojourns.add(new Tally()));
    }

    double meanSojourn(long requests) {
      run(requests);
      return sojourns.stream().mapToDouble(Tally::sum).sum() / (double) requests;
    }

    @Override
    void arrive() {
      Circuit circuit = new Circuit(pairs.nextInt(0, routes.length - 1));
      if (!((firstFit || queue.isEmpty()) && circuit.begins())) {
        queue.addLast(circuit);
      }
    }

    private final class Circuit extends Event {
      private final int pair;
      private final double arrival = Sim.time();

      Circuit(int pair) {
        this.pair = pair;
      }

      boolean begins() {
        for (int pool : routes[pair]) {
          if (free[pool] == 0) {
            return false;
          }
        }
        for (int pool : routes[pair]) {
          free[pool]--;
        }
        schedule(services.get(pair).nextDouble());
        return true;
      }

      @Override
      public void actions() {
        sojourns.get(pair).add(Sim.time() - arrival);
        for (int pool : routes[pair]) {
          free[pool]++;
        }
        for (Iterator<Circuit> waiting = queue.iterator(); waiting.hasNext(); ) {
          if (waiting.next().begins()) {
            waiting.remove();
          } else if (!firstFit) {
            return;
          }
        }
      }
    }
  }
}
