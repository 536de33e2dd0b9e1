package qcs.system;

import org.jspecify.annotations.Nullable;

/** Settles what a job takes at the moment when it starts. */
@FunctionalInterface
public interface Allocator {
  /** Gives each job the first of its kind's claims that fits. */
  Allocator FIRST_THAT_FITS =
      (kind, waiting, free) -> {
        for (int i = 0; i < kind.claims().size(); i++) {
          if (kind.claims().get(i).blocker(free) < 0) {
            return kind.claims().get(i);
          }
        }
        return null;
      };

  /**
   * The claim with which a job starts now, or null if it has to wait. Equal claims are the same
   * object. It is called from several threads.
   *
   * @param waiting the jobs in the queue, counting this one
   * @param free the free servers of each pool
   */
  @Nullable Claim choose(JobKind kind, int waiting, int[] free);

  /** Whether its choice may depend on the length of the queue. */
  default boolean seesQueue() {
    return this != FIRST_THAT_FITS;
  }
}
