package qcs;

/** How a star's stations are shared out, as a value for {@code vary(STRATEGY, …)}. */
public enum Strategy {
  /** As {@link Star#sequential()}. */
  SEQUENTIAL,
  /** As {@link Star#parallel()}. */
  PARALLEL,
  /** As {@link Star#bestBatch()}. */
  BEST_BATCH,
  /** As {@link Star#adaptive()}. */
  ADAPTIVE
}
