package qcs.model;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.window.WindowProblem;
import qcs.work.Cancellation;

/** One request that sends its batches, with the packets that have arrived within its window. */
public final class PacketSender {
  private static final int BATCHES_BETWEEN_CHECKS = 1 << 12;

  private final WindowProblem problem;
  private final boolean forgets;

  /** The packets that arrived in each batch of the window, as a ring. */
  private int[] window = new int[8];

  private final @Nullable PacketLog log;
  private PacketLog.@Nullable Transmission logged;
  private int slot;
  private int inWindow;
  private long batches;

  /** A request that has sent nothing yet. The problem's own p plays no part. */
  public PacketSender(WindowProblem problem, @Nullable PacketLog log) {
    this.log = log;
    this.problem = problem;
    forgets = problem.window() != WindowProblem.UNLIMITED;
  }

  /** A packet arrives with this chance if 53 random bits are below the result. */
  public static long threshold(double success) {
    return Math.round(success * 0x1p53);
  }

  /** The batches that it has sent. */
  public long batches() {
    return batches;
  }

  /** Sends one batch, and says whether the window is then full. */
  public boolean send(UniformRandomProvider random, long threshold) {
    int arrived = 0;
    for (int packet = 0; packet < problem.batch(); packet++) {
      arrived += (int) (((random.nextLong() >>> 11) - threshold) >>> 63);
    }
    if (log != null) {
      logged = logged == null ? log.begin(problem) : logged;
      log.add(logged, arrived);
    }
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
    if (++batches % BATCHES_BETWEEN_CHECKS == 0) {
      Cancellation.check();
    }
    return inWindow >= problem.packets();
  }

  void restart() {
    logged = null;
    slot = 0;
    inWindow = 0;
    batches = 0;
  }
}
