package qcs.work;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on threads that end with the call, also when it fails or is interrupted. */
public final class Workers {
  private static final long STOP_MILLIS = 900;
  private static final long POLL_MILLIS = 5;

  private Workers() {}

  /** One thread for each core. */
  public static int defaultThreads() {
    return Math.min(Runtime.getRuntime().availableProcessors(), Limit.THREADS.most());
  }

  /** As {@link #map(int, int, IntFunction)}, with each task an equal part of its progress. */
  public static <T> List<T> map(String label, int count, int threads, IntFunction<T> task) {
    try (Progress progress = Progress.start(label)) {
      return map(count, threads, index -> progress.part(1.0 / count, () -> task.apply(index)));
    }
  }

  /**
   * The results of tasks 0 to count − 1, in order. The first failure is rethrown as it is. A call
   * from a worker runs in place, so that nested jobs do not multiply the threads.
   */
  public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
    IntFunction<T> finished =
        threads == 1 || count <= 1 || onWorker() ? task : runAll(count, threads, task)::get;
    List<T> results = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      Cancellation.check();
      results.add(finished.apply(index));
    }
    return results;
  }

  /** Whether the thread is one of those that run parallel streams. */
  public static boolean isInCommonPool(Thread thread) {
    return thread instanceof ForkJoinWorkerThread worker
        && worker.getPool().equals(ForkJoinPool.commonPool());
  }

  /**
   * Interrupts all parallel streams, which an interrupt of their caller does not reach. The pool
   * clears a thread's interrupt between tasks, so it is repeated until the pool is idle.
   */
  public static void stopCommonPool() {
    for (long waited = 0;
        waited < STOP_MILLIS && !ForkJoinPool.commonPool().isQuiescent();
        waited += POLL_MILLIS) {
      Thread.getAllStackTraces().keySet().stream()
          .filter(Workers::isInCommonPool)
          .forEach(Thread::interrupt);
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(POLL_MILLIS));
    }
  }

  static boolean onWorker() {
    return Thread.currentThread() instanceof Worker;
  }

  private static <T> AtomicReferenceArray<T> runAll(int count, int threads, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Worker> workers = new ArrayList<>();
    Runnable loop =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              Cancellation.check();
              results.set(i, task.apply(i));
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            next.set(count);
            workers.forEach(Thread::interrupt);
          }
        };
    while (workers.size() < Math.min(threads, count)) {
      workers.add(new Worker(loop));
    }
    runToTheEnd(workers);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    return results;
  }

  private static void runToTheEnd(List<Worker> workers) {
    try {
      workers.forEach(Thread::start);
      for (Worker worker : workers) {
        worker.join();
      }
    } catch (InterruptedException interrupt) {
      stop(workers);
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      workers.forEach(Thread::interrupt);
    }
  }

  /** Waits only briefly: a user's lambda may never look at its interrupt. */
  private static void stop(List<Worker> workers) {
    workers.forEach(Thread::interrupt);
    try {
      for (Worker worker : workers) {
        worker.join(Math.max(1, STOP_MILLIS / workers.size()));
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable loop) {
      super(loop, "qcs-worker");
      setDaemon(true);
    }
  }
}
