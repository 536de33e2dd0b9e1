package qcs.work;

import java.util.function.Function;

/**
 * How far a long job has come. Only the outermost job reports: one that starts inside another, or
 * on one of its workers, is silent.
 */
public final class Progress implements AutoCloseable {
  /** Whoever shows a job's progress. Its methods are called from any thread. */
  public interface Observer {
    /** The job is this far, from 0 to 1. Called often, so it must be cheap. */
    void reached(double fraction);

    /** The job ended, well or not. */
    void ended();
  }

  /** Shows nothing. */
  public static final Observer SILENT =
      new Observer() {
        @Override
        public void reached(double fraction) {}

        @Override
        public void ended() {}
      };

  private static final ThreadLocal<Boolean> INSIDE_A_JOB = ThreadLocal.withInitial(() -> false);
  private static volatile Function<String, Observer> observers = label -> SILENT;

  private final Observer observer;
  private final boolean outermost;

  private Progress(Observer observer, boolean outermost) {
    this.observer = observer;
    this.outermost = outermost;
  }

  /** Sets who observes jobs from now on. It is called with the label, on the job's own thread. */
  public static void observeWith(Function<String, Observer> factory) {
    observers = factory;
  }

  /** Starts a job on this thread; close it there too. */
  public static Progress start(String label) {
    if (INSIDE_A_JOB.get() || Workers.onWorker()) {
      return new Progress(SILENT, false);
    }
    Observer observer = observers.apply(label);
    INSIDE_A_JOB.set(true);
    return new Progress(observer, true);
  }

  /** Reports the fraction done, and stops the calling thread if it was interrupted. */
  public void reached(double fraction) {
    Cancellation.check();
    observer.reached(Math.min(1, fraction));
  }

  @Override
  public void close() {
    if (outermost) {
      INSIDE_A_JOB.remove();
      observer.ended();
    }
  }
}
