package qcs.system;

/** How a job's stay at a queue ended. */
public enum Fate {
  SERVED,
  BLOCKED,
  ABANDONED,
  /** It was still there when the trace stopped. */
  UNFINISHED
}
