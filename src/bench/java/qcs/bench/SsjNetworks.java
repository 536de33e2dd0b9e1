package qcs.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/** The peer's networks, written as {@link SsjQueues} are. */
final class SsjNetworks {
  private SsjNetworks() {}

  /**
   * A node of a network of queues.
   *
   * @param shape the law of its service time, which is scaled by the mean
   * @param next the nodes to which a job may go on, where −1 ends its journey or its cycle
   * @param shares the shares of all those but the last
   */
  record Node(Distribution shape, double mean, int servers, int[] next, double... shares) {}

  /** A network of queues whose jobs begin at the first node. */
  static final class Queues extends SsjModel {
    private final Node[] nodes;
    private final double rate;
    private final int population;
    private final int[] idle;
    private final List<ArrayDeque<Job>> queues = new ArrayList<>();

    /** An open network has no population, and a closed one a rate of 0. */
    Queues(double rate, int population, Node... nodes) {
      super(new DoublyLinked());
      this.nodes = nodes;
      this.rate = rate;
      this.population = population;
      idle = Stream.of(nodes).mapToInt(Node::servers).toArray();
      Stream.generate(ArrayDeque<Job>::new).limit(nodes.length).forEach(queues::add);
    }

    @Override
    void simulate() {
      Stream.generate(Job::new).limit(population).forEach(job -> job.join(0));
      if (rate > 0) {
        arrivals(rate, () -> new Job().join(0));
      }
      simulator.start();
    }

    private final class Job extends Event {
      private double arrival = simulator.time();
      private int node;

      Job() {
        super(simulator);
      }

      void join(int next) {
        countRequest();
        node = next;
        if (idle[node] > 0) {
          idle[node]--;
          start();
        } else {
          queues.get(node).add(this);
        }
      }

      void start() {
        schedule(nodes[node].mean * nodes[node].shape.inverseF(random.nextDouble()));
      }

      @Override
      public void actions() {
        Job waiting = queues.get(node).poll();
        if (waiting == null) {
          idle[node]++;
        } else {
          waiting.start();
        }
        Node here = nodes[node];
        int next = here.next[here.shares.length == 0 ? 0 : choose(here.shares)];
        if (next >= 0) {
          join(next);
          return;
        }
        observe(simulator.time() - arrival);
        if (population > 0) {
          arrival = simulator.time();
          join(0);
        }
      }
    }
  }

  /** Circuits of equal rates that take one server in each pool of their route. */
  static final class Circuits extends SsjModel.Open {
    private final int[][] routes;
    private final Distribution[] services;
    private final ArrayDeque<Circuit> queue = new ArrayDeque<>();
    private final boolean firstFit;
    private final int[] free;

    Circuits(double rate, int[][] routes, Distribution[] services, int[] free, boolean firstFit) {
      super(new DoublyLinked(), rate);
      this.routes = routes;
      this.services = services;
      this.firstFit = firstFit;
      this.free = free.clone();
    }

    @Override
    void arrive() {
      Circuit circuit = new Circuit((int) (routes.length * random.nextDouble()));
      if (!((firstFit || queue.isEmpty()) && circuit.starts())) {
        queue.add(circuit);
      }
    }

    private final class Circuit extends Event {
      private final double arrival = simulator.time();
      private final int pair;

      Circuit(int pair) {
        super(simulator);
        this.pair = pair;
      }

      boolean starts() {
        for (int pool : routes[pair]) {
          if (free[pool] == 0) {
            return false;
          }
        }
        for (int pool : routes[pair]) {
          free[pool]--;
        }
        schedule(services[pair].inverseF(random.nextDouble()));
        return true;
      }

      @Override
      public void actions() {
        observe(simulator.time() - arrival);
        for (int pool : routes[pair]) {
          free[pool]++;
        }
        if (firstFit) {
          for (Iterator<Circuit> waiting = queue.iterator(); waiting.hasNext(); ) {
            if (waiting.next().starts()) {
              waiting.remove();
            }
          }
        } else {
          while (!queue.isEmpty() && queue.element().starts()) {
            queue.remove();
          }
        }
      }
    }
  }
}
