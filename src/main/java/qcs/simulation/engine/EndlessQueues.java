package qcs.simulation.engine;

import java.util.ArrayList;
import java.util.List;
import qcs.simulation.order.Job;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/**
 * The jobs that stand for the queues of an {@link Overload}. Each that leaves is replaced. They
 * arrived long ago, each kind at its own rate, so they keep their true order among themselves.
 */
final class EndlessQueues {
  /** In mean gaps between arrivals: further back than a replication is long. */
  private static final double LONG_AGO = -0x1p40;

  private final JobSystem system;
  private final Overload overload;
  private final JobStream stream;

  /** The arrival of the latest job of each kind, since long ago. */
  private final double[] clocks;

  private final double origin;
  private long made;

  EndlessQueues(Engines engines, JobStream stream) {
    this.stream = stream;
    system = engines.system;
    overload = engines.overload;
    clocks = new double[system.kinds().size()];
    origin = LONG_AGO * engines.meanGap;
  }

  /** Whether a job that arrives would only lengthen one of them. */
  boolean swallows(Job job) {
    return overload.swallows(job);
  }

  /** Of each kind, one more than can be in service at once. */
  List<Job> first() {
    List<Job> jobs = new ArrayList<>();
    for (int kind : overload.kinds().stream().filter(k -> !overload.shutOut().get(k)).toArray()) {
      JobKind described = system.kinds().get(kind);
      int tightest = described.pools().stream().map(system.pools()::get).min().orElse(0);
      for (int count = tightest / described.servers(); count >= 0; count--) {
        jobs.add(another(new Job(), kind));
      }
    }
    return jobs;
  }

  /** Makes a job the next of its kind. */
  Job another(Job job, int kind) {
    double share = system.kinds().get(kind).share();
    clocks[kind] += share > 0 ? stream.gap() / share : 0;
    double service = overload.bySize() ? overload.size() : stream.service(kind);
    EventEngine.prepare(job, kind, origin + clocks[kind], service);
    job.number = Long.MIN_VALUE + made++;
    job.earlierWait = 0;
    job.earlierService = 0;
    job.patience = Double.POSITIVE_INFINITY;
    return job;
  }
}
