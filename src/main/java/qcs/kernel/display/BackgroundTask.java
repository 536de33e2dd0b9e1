package qcs.kernel.display;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import qcs.work.Workers;

/** Work that no cell's thread does, on a thread of its own so that it can be given up. */
public final class BackgroundTask {
  /** Short, because a panel draws its preview at the next poll. */
  private static final long POLL_MILLIS = 10;

  private static final Set<FutureTask<?>> RUNNING = ConcurrentHashMap.newKeySet();

  private BackgroundTask() {}

  /**
   * The work's result, or nothing if it was interrupted or {@code giveUp} accepted the time spent.
   * An Error comes back inside an exception, because it would end the kernel's own thread.
   */
  public static <T> Optional<T> run(Supplier<T> work, Predicate<Duration> giveUp) {
    FutureTask<T> task = new FutureTask<>(work::get);
    long start = System.nanoTime();
    RUNNING.add(task);
    daemon("qcs-display", task).start();
    try {
      while (true) {
        try {
          return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillRunning) {
          if (giveUp.test(Duration.ofNanos(System.nanoTime() - start))) {
            return Optional.empty();
          }
        }
      }
    } catch (CancellationException interrupted) {
      return Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(failed.getCause());
    } finally {
      task.cancel(true);
      RUNNING.remove(task);
    }
  }

  /** Passes the user's interrupt on to every task, and to the parallel streams that it runs. */
  public static void interruptAll() {
    RUNNING.forEach(task -> task.cancel(true));
    Workers.stopCommonPool();
  }

  /** A thread that does not keep the kernel alive. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
