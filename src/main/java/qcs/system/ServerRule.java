package qcs.system;

import qcs.law.Law;

/** Chooses how many servers the job at the head of the queue takes, which sets its service time. */
public interface ServerRule {
  /**
   * The servers to take, at most {@code free}, or 0 to hold the job until the next arrival or
   * departure. It depends on its arguments alone, and never holds a job while all servers are idle.
   *
   * @param waiting the jobs in the queue, counting the one about to start
   */
  int servers(int waiting, int free);

  /** The service time of a kind of job on so many servers. */
  Law service(int kind, int servers);
}
