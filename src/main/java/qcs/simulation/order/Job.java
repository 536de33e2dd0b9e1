package qcs.simulation.order;

import org.jspecify.annotations.Nullable;

/** The record of a job, at its present step. It is used again for another once the job has left. */
public final class Job {
  /** Its place in the order of arrival, from 0; below 0 if it stands for an endless backlog. */
  public long number;

  public int kind;
  public double arrival;

  /** When its service first began; NaN until then. */
  public double start;

  public double service;

  /** The service that was left when it last started or stopped. */
  public double remaining;

  /** Its wait, up to the time at which it last started or stopped. */
  public double wait;

  /** That time. */
  public double since;

  /** The wait at which it leaves. */
  public double patience;

  /** The servers that it takes. */
  public int servers;

  /** Whether it found every server busy. */
  public boolean foundBusy;

  public State state = State.ABSENT;

  /** The wait of its earlier steps. */
  public double earlierWait;

  /** The service of its earlier steps. */
  public double earlierService;

  /** Its index in the event list; below 0 if it has no event. */
  public int place = -1;

  /** Its key in an order that ranks jobs. */
  double rank;

  @Nullable Job before;
  @Nullable Job behind;

  /** Where a job is, which tells what its event means. */
  public enum State {
    /** Its event is its source's next request. */
    ABSENT,
    /** Its event is the end of its patience. */
    WAITING,
    /** Its event is the end of its service. */
    SERVED,
    /** It shares a server, and its event is the end of its patience. */
    GIVING_UP
  }

  /** By rank, and on a tie the first to come. */
  static int byRank(Job one, Job other) {
    return one.rank == other.rank
        ? Long.compare(one.number, other.number)
        : one.rank < other.rank ? -1 : 1;
  }
}
