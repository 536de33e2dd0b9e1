package qcs.queueing;

/** How a number was obtained. */
public enum Method {
  EXACT,
  APPROXIMATE,
  SIMULATED
}
