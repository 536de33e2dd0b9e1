package qcs.circuit;

import com.google.common.primitives.ImmutableIntArray;
import qcs.graph.Route;
import qcs.window.WindowProblem;

/**
 * One kind of request on one route.
 *
 * @param share of its pair's requests
 * @param pools in each of which it holds a batch of stations; see {@link Equipment}
 * @param repeaters R, between its ends
 * @param fixedDelay d/c + t_fwd(R − 1), so that T = d/c + t_fwd(R + B − 1)
 */
public record Circuit(
    double share,
    Route route,
    ImmutableIntArray pools,
    int repeaters,
    double fixedDelay,
    WindowProblem problem) {

  /** The stations that it holds in each repeater, m. */
  public int batch() {
    return problem.batch();
  }

  Circuit withShare(double other) {
    return new Circuit(other, route, pools, repeaters, fixedDelay, problem);
  }
}
