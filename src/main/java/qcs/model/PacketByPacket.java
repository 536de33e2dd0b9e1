package qcs.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.law.BatchService;
import qcs.law.Sampler;
import qcs.window.WindowProblem;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * Serves a request as the paper describes it: it sends each batch, loses each packet, and slides
 * the window. It knows nothing of the law of B, so that each checks the other.
 */
public record PacketByPacket(WindowProblem problem, @Nullable PacketLog log)
    implements BatchService.Draws {
  /** A request may take so many packets on average, which is about a tenth of a second. */
  private static final double MOST_PACKETS_EACH = 2e7;

  @Override
  public double effort() {
    return problem.batch() * problem.law().mean();
  }

  /** Refuses requests that would each take too long to act out. */
  public static void checkEffort(double packets) {
    if (packets > MOST_PACKETS_EACH) {
      throw Require.refusal(
          "the mean number of packets for a request",
          "at most " + Numbers.exact(MOST_PACKETS_EACH) + " where each one is sent",
          Numbers.rounded(packets, 3));
    }
  }

  @Override
  public Sampler sampler(BatchService law, UniformRandomProvider random) {
    checkEffort(effort());
    PacketSender sender = new PacketSender(problem, log);
    long threshold = PacketSender.threshold(problem.success());
    return () -> {
      sender.restart();
      boolean full = false;
      while (!full) {
        full = sender.send(random, threshold);
      }
      return law.timeOf((double) sender.batches());
    };
  }
}
