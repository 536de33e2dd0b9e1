package qcs.queueing;

/** Which of the requests in a queue is served first. */
public enum Order {
  /** First come, first served. */
  FIFO,
  /** The last to come starts next. */
  LIFO,
  /** Any that waits is as likely to start next. */
  RANDOM_ORDER,
  /** The most urgent kind starts next, and within a kind the first to come. */
  PRIORITY,
  /** That with the shortest service time starts next. */
  SHORTEST_FIRST,
  /** As {@link #PRIORITY}, but a more urgent request interrupts another, which later resumes. */
  PREEMPTIVE_PRIORITY,
  /** Those with the least service left are served, which may interrupt others. */
  SHORTEST_REMAINING,
  /** All are served at once. They share the servers evenly, and none has more than one. */
  PROCESSOR_SHARING,
  /** The first that finds all that it needs free starts. At one pool of servers that is FIFO. */
  FIRST_FIT;

  /**
   * Whether it interrupts or slows a request that has started.
   *
   * <pre>{@code
   * SHORTEST_REMAINING.interrupts()
   * }</pre>
   */
  public boolean interrupts() {
    return this == PREEMPTIVE_PRIORITY || this == SHORTEST_REMAINING || this == PROCESSOR_SHARING;
  }
}
