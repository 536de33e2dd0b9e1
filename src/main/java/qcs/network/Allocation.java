package qcs.network;

import qcs.window.WindowProblem;
import qcs.work.Require;

/** How a request's stations are chosen. */
public sealed interface Allocation {
  /** The strategies that need no argument, by their names in a table. */
  enum Named implements Allocation {
    /** m = 1. */
    SEQUENTIAL,
    /** m = k. */
    PARALLEL,
    /** The fixed m with the least mean sojourn time. */
    BEST,
    /** A rule found by search. */
    ADAPTIVE
  }

  /** The same m for every request. */
  record Fixed(int batch) implements Allocation {
    /** Refuses an m that can never be right. */
    public Fixed {
      WindowProblem.checkBatch(batch);
    }
  }

  /** The user's own rule. */
  record Ruled(BatchRule rule) implements Allocation {
    /** Refuses null. */
    public Ruled {
      Require.present("adaptive rule", rule);
    }
  }
}
