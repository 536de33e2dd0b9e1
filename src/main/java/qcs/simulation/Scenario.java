package qcs.simulation;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.network.BatchRule;
import qcs.network.Network;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.system.Demand;
import qcs.work.Require;

/** What to simulate: Poisson requests that queue for stations, first come first served. */
public abstract sealed class Scenario {
  private Scenario() {}

  /** A general queue, whose requests each take one server. */
  public static Scenario of(QueueSpec queue) {
    return new General(queue);
  }

  /** A star whose requests each take so many stations. */
  public static Scenario of(Network network, int batch) {
    return new Star(network, batch, null);
  }

  /** A star whose requests take as many stations as the rule says when they start. */
  public static Scenario of(Network network, BatchRule rule) {
    return new Star(network, network.stations(), rule);
  }

  /** The status as far as it is known without simulating. */
  abstract Status status();

  /** The queue at the mean demand, if every request took {@link #batch} stations. */
  abstract QueueSpec queue();

  /** The service time of a request that takes so many stations. */
  abstract Law service(int batch);

  abstract int stations();

  /** The stations that a request takes; under a rule, the most that it can. */
  abstract int batch();

  abstract @Nullable BatchRule rule();

  abstract Demand demand();

  abstract double controlTime();

  /** The users, or 0 in a general queue. */
  abstract int users();

  /** The star, for those who need its packets. */
  abstract Network network();

  private static final class General extends Scenario {
    private final QueueSpec queue;

    General(QueueSpec queue) {
      this.queue = queue;
    }

    @Override
    Status status() {
      return queue.status();
    }

    @Override
    QueueSpec queue() {
      return queue;
    }

    @Override
    Law service(int batch) {
      return queue.service();
    }

    @Override
    int stations() {
      return queue.servers();
    }

    @Override
    int batch() {
      return 1;
    }

    @Override
    @Nullable BatchRule rule() {
      return null;
    }

    @Override
    Demand demand() {
      return Demand.STEADY;
    }

    @Override
    double controlTime() {
      return 0;
    }

    @Override
    int users() {
      return 0;
    }

    @Override
    Network network() {
      throw Require.refusal(
          "a simulation packet by packet", "of a star", "of the queue " + queue.kendall());
    }
  }

  private static final class Star extends Scenario {
    private final Network network;
    private final int batch;
    private final @Nullable BatchRule rule;

    Star(Network network, int batch, @Nullable BatchRule rule) {
      this.network = network;
      this.batch = batch;
      this.rule = rule;
    }

    @Override
    Status status() {
      if (rule == null || !network.feasible(batch)) {
        return network.status(batch);
      }
      // No rule does better than to serve each request as fast as k stations do, on one of them.
      return network.loadAtLeast(batch) < stations() ? Status.STABLE : Status.OVERLOADED;
    }

    @Override
    QueueSpec queue() {
      return network.queue(batch);
    }

    @Override
    Law service(int size) {
      return network.service(size);
    }

    @Override
    int stations() {
      return network.stations();
    }

    @Override
    int batch() {
      return batch;
    }

    @Override
    @Nullable BatchRule rule() {
      return rule;
    }

    @Override
    Demand demand() {
      return network.demand();
    }

    @Override
    double controlTime() {
      return network.controlTime();
    }

    @Override
    int users() {
      return network.users();
    }

    @Override
    Network network() {
      return network;
    }
  }
}
