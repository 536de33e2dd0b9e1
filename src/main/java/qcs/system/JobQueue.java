package qcs.system;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.queueing.QueueSpec;

/**
 * A place where jobs wait.
 *
 * @param name by which a refusal calls it
 * @param capacity the most jobs there, with those in service, or {@code UNLIMITED}
 * @param noQueue whether a job that cannot start at once is turned away
 * @param patience the law of the wait after which a job leaves, or null if none does
 */
public record JobQueue(
    String name, Discipline discipline, int capacity, boolean noQueue, @Nullable Law patience) {
  /** A queue with room and patience for all. */
  public static JobQueue endless(Discipline discipline) {
    return new JobQueue("", discipline, QueueSpec.UNLIMITED, false, null);
  }

  /** Whether it can turn a job away. */
  public boolean blocks() {
    return noQueue || capacity != QueueSpec.UNLIMITED;
  }

  /** Whether a job can leave it unserved. */
  public boolean loses() {
    return blocks() || patience != null;
  }
}
