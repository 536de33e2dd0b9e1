package qcs.discipline;

import qcs.system.Customer;
import qcs.system.Scheduler;
import qcs.system.Servers;

/**
 * The head of a line starts as soon as it fits, and until then blocks those behind it. A job that
 * needs no server skips the line.
 */
public record HeadOfLine(Servers servers, Line line) implements Scheduler {
  @Override
  public boolean offer(Customer job) {
    return (line.isEmpty() || job.claim.pools().isEmpty()) && servers.tryStart(job);
  }

  /** The new job may go ahead of a head that is blocked, or change what an allocator chooses. */
  @Override
  public void add(Customer job) {
    line.add(job);
    dispatch();
  }

  @Override
  public void remove(Customer job) {
    line.forgetOne();
  }

  @Override
  public void dispatch() {
    while (!line.isEmpty() && servers.tryStart(line.next())) {
      line.removeNext();
    }
  }
}
