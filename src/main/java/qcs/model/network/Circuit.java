package qcs.model.network;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.stream.Stream;
import qcs.graph.Route;
import qcs.window.WindowProblem;

/**
 * One kind of request on one route.
 *
 * @param share of its pair's requests
 * @param kind the place of that kind among the pair's, from 0
 * @param pools in each of which it holds a batch of stations; see {@link Equipment}
 * @param repeaters R, between its ends
 * @param flight d/c + t_fwd(R − 1), so that T = d/c + t_fwd(R + B − 1)
 * @param fallbacks what its request tries in turn if this route has no room
 */
public record Circuit(
    double share,
    int kind,
    Route route,
    ImmutableIntArray pools,
    int repeaters,
    double flight,
    WindowProblem problem,
    List<Circuit> fallbacks) {
  /** The stations that it holds in each repeater, m. */
  public int batch() {
    return problem.batch();
  }

  /** Itself and its fallbacks. */
  public List<Circuit> choices() {
    return Stream.concat(Stream.of(this), fallbacks.stream()).toList();
  }

  Circuit with(double newShare, List<Circuit> newFallbacks) {
    return new Circuit(newShare, kind, route, pools, repeaters, flight, problem, newFallbacks);
  }
}
