package qcs.queueing.loss;

import java.util.List;

/**
 * Pools of servers, and Poisson streams of jobs that are lost unless they can start at once.
 *
 * @param servers in each pool
 */
public record LossNetwork(List<Integer> servers, List<OfferedLoad> offers) {
  /**
   * One stream.
   *
   * @param erlangs its rate times its mean service time, finite
   * @param pools those in which a job holds servers, each once
   * @param size the servers that it holds in each of them, at most all
   */
  public record OfferedLoad(double erlangs, List<Integer> pools, int size) {}
}
