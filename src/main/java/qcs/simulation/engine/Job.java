package qcs.simulation.engine;

/** The record of a job. The engine uses it again for another once the job has left. */
public final class Job {
  /** Its place in the order of arrival, from 0. */
  public long number;

  public int kind;
  public double arrival;

  /** When its service began; NaN until then. */
  public double start;

  public double service;

  /** The servers that it takes. */
  public int servers;

  /** Its index in the heap that holds it. */
  int place;
}
