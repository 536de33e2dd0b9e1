package qcs.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;

/** An interrupt stops no loop by itself, so every long loop asks here every few milliseconds. */
public final class Cancellation {
  private Cancellation() {}

  /** Takes a lock, and gives up the wait for it as {@link #check} would. */
  public static void lock(Lock lock) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      check();
    }
  }

  /** Throws {@link CancellationException} if this thread was interrupted, and keeps the flag. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
