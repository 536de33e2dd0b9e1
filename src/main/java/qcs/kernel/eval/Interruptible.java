package qcs.kernel.eval;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import qcs.work.Workers;

/**
 * Runs the user's code where it can be interrupted. The compiler stays on the caller's thread,
 * since an interrupt would close the jars that it is reading.
 */
final class Interruptible {
  private static final long POLL_MILLIS = 20;
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final ClassLoader cells;
  private @Nullable CellThread thread;
  private volatile boolean interrupted;

  Interruptible(ClassLoader cells) {
    this.cells = cells;
  }

  /** Stops the work in progress, and refuses more until {@link #reset}. */
  void interrupt() {
    interrupted = true;
  }

  void reset() {
    interrupted = false;
  }

  boolean isInterrupted() {
    return interrupted;
  }

  /** The work's result. What it threw, or an interrupt, is the cause of the exception. */
  <T> @Nullable T call(Callable<@Nullable T> work) throws ExecutionException {
    FutureTask<@Nullable T> task = new FutureTask<>(work);
    if (Thread.currentThread() instanceof CellThread) {
      // A magic, or eval(…), inside a cell.
      task.run();
      return Uninterruptibles.getUninterruptibly(task);
    }
    if (!interrupted) {
      CellThread worker = worker();
      worker.execute(task);
      while (!interrupted) {
        try {
          return Uninterruptibles.getUninterruptibly(task, POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          // Look for an interrupt again.
        }
      }
      retire(worker);
    }
    throw new ExecutionException(new CancellationException("interrupted"));
  }

  private CellThread worker() {
    if (thread == null) {
      thread = new CellThread(cells);
      thread.start();
    }
    return thread;
  }

  private void retire(CellThread worker) {
    thread = null;
    worker.requestStop();
    Workers.stopCommonPool();
    Uninterruptibles.joinUninterruptibly(worker, GRACE);
    if (worker.isAlive()) {
      worker.abandon();
      System.err.println(
          "The cell is inside a call that ignores interrupts. It goes on in the background until"
              + " that call returns, and assigns no variable. Restart the kernel to end it now.");
    }
  }
}
