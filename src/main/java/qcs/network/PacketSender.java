package qcs.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.law.BatchService;
import qcs.law.Sampler;
import qcs.window.WindowProblem;
import qcs.work.Cancellation;

/**
 * Serves a request as the paper describes it: sends each batch, loses each packet, and slides the
 * window. It knows nothing of the law of B, so that each checks the other.
 */
final class PacketSender implements Sampler {
  private static final int PACKETS_BETWEEN_CHECKS = 1 << 20;

  private final BatchService service;
  private final WindowProblem problem;
  private final int batch;
  private final UniformRandomProvider random;

  /** A packet arrives if 53 random bits are below this. */
  private final long threshold;

  /** The packets that arrived in each batch of the window, as a ring. */
  private int[] window = new int[1];

  private int sentSinceCheck;

  PacketSender(BatchService service, WindowProblem problem, UniformRandomProvider random) {
    this.service = service;
    this.problem = problem;
    batch = problem.batch();
    this.random = random;
    threshold = Math.round(problem.success() * 0x1p53);
  }

  /** Serves one request, and returns the time that it took. */
  @Override
  public double sample() {
    boolean forgets = problem.window() != WindowProblem.UNLIMITED;
    long batches = 0;
    for (int inWindow = 0, slot = 0; inWindow < problem.packets(); batches++) {
      int arrived = sendBatch();
      inWindow += arrived;
      if (forgets) {
        if (batches >= problem.window()) {
          inWindow -= window[slot];
        } else if (slot == window.length) {
          window = Arrays.copyOf(window, 2 * slot);
        }
        window[slot] = arrived;
        slot = slot + 1 == problem.window() ? 0 : slot + 1;
      }
    }
    return service.timeOf((double) batches);
  }

  private int sendBatch() {
    sentSinceCheck += batch;
    if (sentSinceCheck > PACKETS_BETWEEN_CHECKS) {
      sentSinceCheck = 0;
      Cancellation.check();
    }
    int arrived = 0;
    for (int packet = 0; packet < batch; packet++) {
      arrived += (int) (((random.nextLong() >>> 11) - threshold) >>> 63);
    }
    return arrived;
  }
}
