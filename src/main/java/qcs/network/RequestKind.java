package qcs.network;

import qcs.window.WindowProblem;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A kind of request.
 *
 * <pre>{@code
 * kind(7, 8, 0.5)
 * }</pre>
 *
 * @param packets n, the packets that must arrive
 * @param window w, the consecutive batches within which they must
 * @param share its weight among the kinds
 */
public record RequestKind(int packets, int window, double share) {
  /** Refuses values that can never be right. */
  public RequestKind {
    WindowProblem.checkRequest(packets, window);
    Require.positive("share of a kind", share);
  }

  @Override
  public String toString() {
    String request = packets + ", " + WindowProblem.windowText(window);
    return "kind(" + request + ", " + Numbers.rounded(share, 6) + ")";
  }
}
