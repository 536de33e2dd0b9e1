package qcs.network;

/** Chooses how many stations the request at the head of the queue takes. */
@FunctionalInterface
public interface BatchRule {
  /**
   * The batch size m, at most {@code freeStations}, or 0 to hold the request until the next arrival
   * or departure. It must depend on its arguments alone.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).adaptive((waiting, freeStations) -> Math.min(freeStations, 4))
   * }</pre>
   *
   * @param waiting the requests in the queue, counting the one about to start
   * @param freeStations the idle stations, at least 1
   */
  int batch(int waiting, int freeStations);
}
