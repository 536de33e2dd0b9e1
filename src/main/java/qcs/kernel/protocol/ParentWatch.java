package qcs.kernel.protocol;

import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Optional;

/** Ends the kernel when the Jupyter that started it is gone, even one that was killed. */
final class ParentWatch {
  private static final Duration PERIOD = Duration.ofSeconds(1);

  private ParentWatch() {}

  /** On Windows the variable holds a handle and no process id, so there the parent is watched. */
  static void run() {
    Long id = Longs.tryParse(System.getenv().getOrDefault("JPY_PARENT_PID", ""));
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Optional<ProcessHandle> jupyter =
        id == null ? Optional.empty() : windows ? parent : ProcessHandle.of(id);
    if (jupyter.isEmpty()) {
      return;
    }
    // A killed process counts as alive until it is reaped, but its children move at once.
    while (jupyter.get().isAlive()
        && (!jupyter.equals(parent) || parent.equals(ProcessHandle.current().parent()))) {
      Uninterruptibles.sleepUninterruptibly(PERIOD);
    }
    System.exit(1);
  }
}
