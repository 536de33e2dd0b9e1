package qcs.system;

/** An order of service. It makes a scheduler for each run, and says what theory may assume. */
@FunctionalInterface
public interface Discipline {
  /** What a discipline goes by when it picks the next job. */
  enum Basis {
    /** The first to come goes first. */
    ARRIVAL,
    /** Each job that waits is as likely to go next. */
    CHANCE,
    /** It goes by anything but a job's kind and size. */
    BLIND,
    /** The most urgent kind goes first, and within a kind the first to come. */
    KIND,
    /** The job with the least service left goes first. */
    SIZE,
    /** All jobs are served at once, at the same speed. */
    SHARING,
    /** Nothing may be assumed. */
    UNKNOWN;

    /** Whether the order depends on neither the kind nor the size of a job. */
    public boolean isBlind() {
      return this == ARRIVAL || this == CHANCE || this == BLIND;
    }

    /** Whether the order is independent of the service times. */
    public boolean ignoresSize() {
      return isBlind() || this == KIND;
    }
  }

  /** A new scheduler for one queue in one run. */
  Scheduler scheduler(Servers servers);

  /** What it goes by. */
  default Basis basis() {
    return Basis.UNKNOWN;
  }

  /** Whether it interrupts or slows a job that has started. */
  default boolean interrupts() {
    return false;
  }

  /** Whether at one pool it never leaves a server idle while a job waits. */
  default boolean conservesWork() {
    return true;
  }
}
