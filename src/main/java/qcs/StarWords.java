package qcs;

import qcs.model.Settings;
import qcs.network.RequestKind;
import qcs.queueing.WaitFormula;
import qcs.window.WindowProblem;

/** Stars and their requests. */
public abstract sealed class StarWords permits NetworkWords {
  /**
   * The strategy m = 1.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STRATEGY, SEQUENTIAL)
   * }</pre>
   */
  public static final Strategy SEQUENTIAL = Strategy.SEQUENTIAL;

  /**
   * The strategy m = k.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STRATEGY, PARALLEL)
   * }</pre>
   */
  public static final Strategy PARALLEL = Strategy.PARALLEL;

  /**
   * The strategy of the best fixed m.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(STRATEGY, BEST_BATCH)
   * }</pre>
   */
  public static final Strategy BEST_BATCH = Strategy.BEST_BATCH;

  /**
   * The strategy of a searched rule.
   *
   * <pre>{@code
   * star(3, 7.5, 0).stations(2).vary(STRATEGY, ADAPTIVE)
   * }</pre>
   */
  public static final Strategy ADAPTIVE = Strategy.ADAPTIVE;

  /**
   * The wait C²·W(M/M/s) + (1 − C²)·W(M/D/s), which is used by default where it is good to 2%.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).waitFormula(INTERPOLATED)
   * }</pre>
   */
  public static final WaitFormula INTERPOLATED = WaitFormula.INTERPOLATED;

  /**
   * The wait (1 + C²)/2 · W(M/M/s), as in the paper.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).waitFormula(LEE_LONGTON)
   * }</pre>
   */
  public static final WaitFormula LEE_LONGTON = WaitFormula.LEE_LONGTON;

  StarWords() {}

  /**
   * A star network: users around one central repeater.
   *
   * <p>All else starts at the paper's values: one station, sequential, 7 packets in an unlimited
   * window, and all-photonic loss.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8)
   * }</pre>
   *
   * @param users u, from 2 to 1,000,000; each pair sends requests
   * @param distance L in km from each user to the centre, 0 or more
   * @param repeaters N on each arm besides the central one, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Star star(int users, double distance, int repeaters) {
    return new Star(Settings.DEFAULTS).users(users).distance(distance).repeaters(repeaters);
  }

  /**
   * A kind of request, for a star's {@code requests}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.9), kind(7, 8, 0.1))
   * }</pre>
   *
   * @param packets n, the packets that must arrive; 1 or more
   * @param window w, the consecutive batches within which they must; 1 or more, or {@code
   *     UNLIMITED}
   * @param share its weight among the kinds, above 0; shares count in proportion to their sum
   * @throws IllegalArgumentException for a value outside that range
   */
  public static RequestKind kind(int packets, int window, double share) {
    return new RequestKind(packets, window, share);
  }

  /**
   * The law of B, the batches that are sent until n packets have arrived within a window.
   *
   * <pre>{@code
   * window(7, 8, 0.7, 1).mean()
   * }</pre>
   *
   * @param packets n, the packets that must arrive; 1 or more
   * @param window w, the consecutive batches within which they must; 1 or more, or {@code
   *     UNLIMITED}
   * @param success p, the probability that a packet arrives; 0 to 1
   * @param batch m, the packets in each batch; 1 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static WindowLaw window(int packets, int window, double success, int batch) {
    return new WindowLaw(new WindowProblem(packets, window, success, batch));
  }
}
