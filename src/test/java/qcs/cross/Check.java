package qcs.cross;

/** What every model is held to. */
enum Check {
  /** Only an IllegalArgumentException is thrown, with a reason. */
  REFUSAL,
  /** Each table and drawing of a model that has results can be made. */
  OUTPUT,
  NAN_HAS_A_REASON,
  RANGE,
  /**
   * A run until precise gets there, unless its order can leave jobs stuck in a queue that is kept
   * full.
   */
  CONVERGENCE,
  SETTINGS_COMMUTE,
  SETTINGS_READ_BACK,
  EXACT_AGAINST_SIMULATED,
  LITTLES_LAW,
  BALANCE_OF_FLOW,
  QUANTILE_AGAINST_SHARE,
  /** A star as a network or a queue, and a queue as a network of one node or as a chain. */
  SAME_IN_OTHER_WORDS,
  TRACE_OBEYS_THE_MODEL,
  /** A trace serves at the throughput, and its backlog grows only under overload. */
  TRACE_AGAINST_RESULTS,
  /** Only a long draw times the calls. */
  SPEED
}
