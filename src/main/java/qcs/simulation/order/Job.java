package qcs.simulation.order;

import org.jspecify.annotations.Nullable;

/** The record of a job, at its present step. It is used again for another once the job has left. */
public final class Job {
  /** The state in which its event is its source's next request. */
  public static final byte ABSENT = 0;

  /** Its event is the end of its patience. */
  public static final byte WAITING = 1;

  /** Its event is the end of its service. */
  public static final byte SERVED = 2;

  /** It shares a server, and its event is the end of its patience. */
  public static final byte GIVING_UP = 3;

  /** Its place in the order of arrival, from 0; below 0 if it stands for an endless backlog. */
  public long number;

  public int kind;
  public double arrival;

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

  /** Where it is, which tells what its event means. An enum would cost the collector's barriers. */
  public byte state = ABSENT;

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

  /** By rank, and on a tie the first to come. */
  static int byRank(Job one, Job other) {
    return one.rank == other.rank
        ? Long.compare(one.number, other.number)
        : one.rank < other.rank ? -1 : 1;
  }
}
