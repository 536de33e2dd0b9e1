package qcs.simulation;

import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.simulation.engine.Engine;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.FastPath;
import qcs.simulation.engine.JobStream;
import qcs.simulation.engine.JobStreams;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Histogram;
import qcs.system.Discipline;
import qcs.system.Groups;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.ServiceProcess;
import qcs.work.Limit;

/** A system as it is simulated: what all the histories of its runs share, and how one is run. */
final class Experiment {
  /**
   * An overloaded group whose queue is still short in the middle of the warm-up gets so many jobs,
   * and more for many servers. It then stays saturated even at a load of just 1.
   */
  private static final int BACKLOG = 4096;

  /** Many waits are far shorter than the time between departures. */
  private static final int FINER_WAITS = 16;

  /** Progress is reported only so often, so that the threads do not contend for it. */
  private static final long BETWEEN_REPORTS = 1 << 15;

  final JobSystem system;
  final Groups groups;
  final BitSet overloaded;
  final Workloads workloads;
  final boolean fast;

  /** The jobs in service, weighted by how variable their service is: the memory of the servers. */
  final double serving;

  /** The mean holding time, which under a service process is that of a job alone. */
  final double usualService;

  final int backlog;
  final JobStreams streams;

  Experiment(JobSystem system, BitSet overloaded, boolean fast) {
    this.system = system;
    this.overloaded = overloaded;
    this.fast = fast;
    groups = new Groups(system);
    streams = new JobStreams(system);
    workloads = new Workloads(system, overloaded);
    ServiceProcess process = system.process();
    usualService = process == null ? system.holding().mean() : process.effort() / process.pace();
    serving = Memory.ofServers(system);
    backlog = overloaded.isEmpty() ? 0 : BACKLOG + (int) Math.min(8 * serving, 16 * BACKLOG);
  }

  /** The groups that are not overloaded. */
  IntStream served() {
    return IntStream.range(0, groups.size()).filter(group -> !overloaded.get(group));
  }

  /**
   * A job of an overloaded group that waited behind much of the backlog would in time never start.
   */
  boolean isNeverServed(JobKind kind, double wait) {
    return backlog > 0 && overloaded.get(kind.group()) && wait * system.rate() > backlog / 4.0;
  }

  Histogram.Bins bins(Goal goal) {
    Law service = groups.service(goal.group());
    double mean = system.process() == null ? service.mean() : usualService;
    double between = mean / Math.min(system.servers(), Limit.STATIONS.most());
    // Another claim, or a service among fewer others, may be quicker than the law at hand.
    double shortest = system.dependsOnState() ? 0 : service.least();
    return goal.time() == Quantity.WAIT
        ? Histogram.Bins.of(0, between / FINER_WAITS)
        : Histogram.Bins.of(shortest, mean - shortest + between);
  }

  /** A new history that reports to a tally. It begins with a surge of so many requests. */
  Engine begin(Tally tally, Streams random, double phase, long surge) {
    JobStream stream = streams.open(random, phase);
    tally.reset(stream.origin());
    if (fast) {
      return new FastPath(stream, tally::add);
    }
    EventEngine engine = new EventEngine(stream, tally);
    engine.surge(2);
    engine.run(surge);
    engine.surge(1);
    return engine;
  }

  /** Runs a warm-up, and then measures the rest of so many requests in two windows. */
  void measure(
      Engine engine, Tally tally, long warmUp, long requests, double weight, LongConsumer done) {
    engine.run(backlog > 0 ? warmUp / 2 : 0);
    // An order by size would serve the short jobs of a backlog, which a lasting one does not have.
    if (engine instanceof EventEngine events
        && events.present() < backlog / 2
        && system.queue().discipline().basis() != Discipline.Basis.SIZE) {
      events.addBacklog(backlog, kind -> overloaded.get(kind.group()));
    }
    long[] parts = {
      backlog > 0 ? warmUp / 2 : warmUp, (requests - warmUp) / 2, (requests - warmUp + 1) / 2
    };
    long step = system.effort() > 0 ? BETWEEN_REPORTS / 64 : BETWEEN_REPORTS;
    for (int part = 0; part < parts.length; part++) {
      for (long left = parts[part]; left > 0; left -= step) {
        engine.run(Math.min(left, step));
        done.accept(Math.min(left, step));
      }
      tally.nextWindow(part + 1 < parts.length ? weight : 0, engine.now());
    }
  }
}
