package qcs.work;

import java.util.concurrent.CancellationException;

/** An interrupt stops no loop by itself, so every long loop asks here every few milliseconds. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws {@link CancellationException} if this thread was interrupted, and keeps the flag. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
