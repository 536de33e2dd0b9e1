package qcs;

import qcs.discipline.HeadOfLine;
import qcs.discipline.Line;
import qcs.system.Discipline;
import qcs.system.Scheduler;
import qcs.system.Servers;

/**
 * A new order of service, for {@link NewOrderTest}: a job is due three service times after it
 * comes.
 */
record EarliestDeadline() implements Discipline {
  @Override
  public Scheduler scheduler(Servers servers) {
    return new HeadOfLine(servers, Line.byKey(job -> job.arrival + 3 * job.service));
  }
}
