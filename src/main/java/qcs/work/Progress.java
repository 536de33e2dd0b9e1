package qcs.work;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How far a long job has come. Only the outermost job is observed. One that starts inside it counts
 * towards it if it runs in a {@link #part}, and is otherwise silent.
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

  /** Where a job that starts on this thread reports; nothing outside any job. */
  private static final ThreadLocal<@Nullable Observer> ENCLOSING = new ThreadLocal<>();

  private static volatile Function<String, Observer> observers = label -> SILENT;

  private final Observer observer;
  private final @Nullable Observer enclosing;
  private double doneInParts;

  private Progress(Observer observer, @Nullable Observer enclosing) {
    this.observer = observer;
    this.enclosing = enclosing;
  }

  /** Sets who observes jobs from now on. It is called with the label, on the job's own thread. */
  public static void observeWith(Function<String, Observer> factory) {
    observers = factory;
  }

  /** Starts a job on this thread; close it there too. */
  public static Progress start(String label) {
    Observer enclosing = ENCLOSING.get();
    Observer observer =
        enclosing != null ? enclosing : Workers.onWorker() ? SILENT : observers.apply(label);
    ENCLOSING.set(SILENT);
    return new Progress(observer, enclosing);
  }

  /**
   * Reports the fraction done, and stops the calling thread if it was interrupted. A job reports 0
   * while it cannot tell its length, and may report less than before when it finds more to do.
   */
  public void reached(double fraction) {
    Cancellation.check();
    observer.reached(fraction > 0 ? Math.min(1, fraction) : 0);
  }

  /**
   * Does this share of the job, on any thread. A job inside the work moves this one along. A job
   * reports either by its parts or by {@link #reached}.
   */
  public <T> T part(double share, Supplier<T> work) {
    Observer before = ENCLOSING.get();
    JobPart part = new JobPart(share);
    ENCLOSING.set(part);
    try {
      T result = work.get();
      Cancellation.check();
      part.reached(1);
      return result;
    } finally {
      ENCLOSING.set(before);
    }
  }

  @Override
  public void close() {
    ENCLOSING.set(enclosing);
    observer.ended();
  }

  private final class JobPart implements Observer {
    private final double share;
    private double counted;

    JobPart(double share) {
      this.share = share;
    }

    @Override
    public void reached(double fraction) {
      synchronized (Progress.this) {
        doneInParts += share * (fraction - counted);
        counted = fraction;
        observer.reached(Math.max(0, Math.min(1, doneInParts)));
      }
    }

    /** The inner job may have been a quick prelude to a longer one, which starts from nothing. */
    @Override
    public void ended() {
      reached(0);
    }
  }
}
