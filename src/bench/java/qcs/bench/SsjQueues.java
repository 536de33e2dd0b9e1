package qcs.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.SplayTree;

/**
 * The peer's single queues. A job is its own departure event, and each model has the event list
 * that was the fastest for it of SSJ's five.
 */
final class SsjQueues {
  private SsjQueues() {}

  /** M/G/s with no events, by the recursion of Lindley, and of Kiefer and Wolfowitz. */
  static final class Lindley extends SsjModel {
    private final double meanGap;
    private final Distribution service;

    /** When each server comes free, the earliest first. */
    private final double[] free;

    Lindley(double rate, Distribution service, int servers) {
      super(new DoublyLinked());
      meanGap = 1 / rate;
      this.service = service;
      free = new double[servers];
    }

    @Override
    void simulate() {
      for (double now = 0; !isStopped(); countRequest()) {
        now += exponential(meanGap);
        double end = Math.max(now, free[0]) + service.inverseF(random.nextDouble());
        int place = 0;
        for (; place + 1 < free.length && free[place + 1] < end; place++) {
          free[place] = free[place + 1];
        }
        free[place] = end;
        observe(end - now);
      }
    }
  }

  /** M/G/s, in order of arrival or with the shortest job first. */
  static final class Pool extends SsjModel.Open {
    private final Distribution service;
    private final Queue<Job> queue;
    private int idle;

    Pool(double rate, Distribution service, int servers, boolean shortestFirst) {
      super(new DoublyLinked(), rate);
      this.service = service;
      idle = servers;
      queue =
          shortestFirst
              ? new PriorityQueue<>((one, other) -> Double.compare(one.size, other.size))
              : new ArrayDeque<>();
    }

    @Override
    void arrive() {
      Job job = new Job();
      if (idle > 0) {
        idle--;
        job.schedule(job.size);
      } else {
        queue.add(job);
      }
    }

    private final class Job extends Event {
      private final double arrival = simulator.time();
      private final double size = service.inverseF(random.nextDouble());

      Job() {
        super(simulator);
      }

      @Override
      public void actions() {
        observe(simulator.time() - arrival);
        Job next = queue.poll();
        if (next == null) {
          idle++;
        } else {
          next.schedule(next.size);
        }
      }
    }
  }

  /** Kinds with exponential services and a queue each, the most urgent first. */
  static final class Priorities extends SsjModel.Open {
    private final double[] shares;
    private final double[] means;
    private final List<ArrayDeque<Job>> queues = new ArrayList<>();
    private int idle;

    /** The last kind has the share that the others leave. */
    Priorities(double rate, double[] shares, double[] means, int servers) {
      super(new DoublyLinked(), rate);
      this.shares = shares;
      this.means = means;
      idle = servers;
      Stream.generate(ArrayDeque<Job>::new).limit(means.length).forEach(queues::add);
    }

    @Override
    void arrive() {
      int kind = choose(shares);
      Job job = new Job(exponential(means[kind]));
      if (idle > 0) {
        idle--;
        job.schedule(job.size);
      } else {
        queues.get(kind).add(job);
      }
    }

    private final class Job extends Event {
      private final double arrival = simulator.time();
      private final double size;

      Job(double size) {
        super(simulator);
        this.size = size;
      }

      @Override
      public void actions() {
        observe(simulator.time() - arrival);
        for (int kind = 0; kind < means.length; kind++) {
          Job next = queues.get(kind).poll();
          if (next != null) {
            next.schedule(next.size);
            return;
          }
        }
        idle++;
      }
    }
  }

  /**
   * Erlang A, with a mean service of 1. Hanging up needs no event and no search: a caller's
   * patience is only drawn when its turn comes.
   */
  static final class Impatience extends SsjModel.Open {
    private final double meanPatience;
    private final ArrayDeque<Caller> queue = new ArrayDeque<>();
    private int idle;

    Impatience(double rate, int servers, double meanPatience) {
      super(new SplayTree(), rate);
      this.meanPatience = meanPatience;
      idle = servers;
    }

    @Override
    void arrive() {
      if (idle > 0) {
        idle--;
        new Caller().schedule(exponential(1));
      } else {
        queue.add(new Caller());
      }
    }

    private final class Caller extends Event {
      private final double arrival = simulator.time();

      Caller() {
        super(simulator);
      }

      @Override
      public void actions() {
        observe(simulator.time() - arrival);
        for (Caller next = queue.poll(); next != null; next = queue.poll()) {
          if (simulator.time() - next.arrival < exponential(meanPatience)) {
            next.schedule(exponential(1));
            return;
          }
        }
        idle++;
      }
    }
  }

  /** Each job joins the shorter queue of two servers drawn at random. The mean service is 1. */
  static final class BetterOfTwo extends SsjModel.Open {
    private final int[] present;
    private final List<ArrayDeque<Job>> queues = new ArrayList<>();

    BetterOfTwo(double rate, int servers) {
      super(new SplayTree(), rate);
      present = new int[servers];
      Stream.generate(ArrayDeque<Job>::new).limit(servers).forEach(queues::add);
    }

    @Override
    void arrive() {
      int one = (int) (present.length * random.nextDouble());
      int other = (int) (present.length * random.nextDouble());
      Job job = new Job(present[one] <= present[other] ? one : other);
      if (present[job.server]++ == 0) {
        job.schedule(exponential(1));
      } else {
        queues.get(job.server).add(job);
      }
    }

    private final class Job extends Event {
      private final double arrival = simulator.time();
      private final int server;

      Job(int server) {
        super(simulator);
        this.server = server;
      }

      @Override
      public void actions() {
        observe(simulator.time() - arrival);
        if (--present[server] > 0) {
          queues.get(server).remove().schedule(exponential(1));
        }
      }
    }
  }
}
