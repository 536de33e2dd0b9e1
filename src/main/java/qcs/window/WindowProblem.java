package qcs.window;

import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** n packets within w consecutive batches of m, each of which arrives with probability p. */
public record WindowProblem(int packets, int window, double success, int batch) {
  /** The window that never forgets a packet. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Refuses a value that can never be right. */
  public WindowProblem {
    checkRequest(packets, window);
    success = checkSuccess(success);
    checkBatch(batch);
  }

  /** Refuses an n or a w that can never be right. */
  public static void checkRequest(int packets, int window) {
    Require.count("packets n", packets, 1, Limit.PACKETS);
    if (window != UNLIMITED) {
      Require.count("window w (or UNLIMITED)", window, 1, Limit.WINDOW);
    }
  }

  /** Refuses a p that can never be right. */
  public static double checkSuccess(double success) {
    return Require.probability("success probability p", success);
  }

  /** Refuses an m that can never be right. */
  public static int checkBatch(int batch) {
    return Require.count("batch size m", batch, 1, Limit.STATIONS);
  }

  /** A window as text. */
  public static String windowText(int window) {
    return window == UNLIMITED ? "UNLIMITED" : Integer.toString(window);
  }

  /** Whether a request can ever succeed: p > 0 and n ≤ w·m. */
  public boolean feasible() {
    return feasible(packets, window, success, batch);
  }

  /** The same without making a problem, since a sweep asks often. */
  public static boolean feasible(int packets, int window, double success, int batch) {
    return success > 0 && packets <= (long) window * batch;
  }

  /** The law of B, from a bounded cache. */
  public BatchLaw law() {
    return WindowSolver.solve(this);
  }

  /** The law of B if the window never forgot: quick at any size, and never slower than B. */
  public BatchLaw lawWithoutWindow() {
    return new WindowProblem(packets, UNLIMITED, success, batch).law();
  }

  /**
   * A quick lower bound on E[B], with which a search skips hopeless points. If one window holds n
   * packets with chance q, then P(B ≤ b) ≤ b·q, and so E[B] ≥ 1/(2q).
   */
  public double meanAtLeast() {
    if (!feasible()) {
      return Double.POSITIVE_INFINITY;
    }
    double withoutWindow = lawWithoutWindow().mean();
    return window == UNLIMITED || success == 1
        ? withoutWindow
        : Math.max(withoutWindow, 0.5 / inBatches(window).atLeast(packets));
  }

  /**
   * E[B] less the mean without a window, to within a small factor and without solving the chain: a
   * third of a window, times the odds against one window holding n packets.
   */
  public double roughDelay() {
    return window == UNLIMITED || success == 1 || packets == 1
        ? 0
        : window / 3.0 * lawWithoutWindow().survival(window) / inBatches(window).atLeast(packets);
  }

  /** The number of packets that arrive in so many batches. */
  Binomial inBatches(double batches) {
    return new Binomial(batches * batch, success);
  }

  @Override
  public String toString() {
    return "window("
        + String.join(
            ", ",
            Integer.toString(packets),
            windowText(window),
            Numbers.rounded(success, 6),
            Integer.toString(batch))
        + ")";
  }
}
