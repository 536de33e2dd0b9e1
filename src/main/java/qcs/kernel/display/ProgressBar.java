package qcs.kernel.display;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qcs.work.Progress;

/** A bar with the time left. It appears once a job has lasted a second, and vanishes after it. */
public final class ProgressBar implements Progress.Observer {
  private static final long DELAY_MILLIS = 1000;
  private static final long PERIOD_MILLIS = 250;
  private static final ScheduledThreadPoolExecutor CLOCK = clock();
  private static final ThreadLocal<@Nullable Consumer<Output>> REDIRECTED = new ThreadLocal<>();
  private static final Set<ProgressBar> IN_CELL = ConcurrentHashMap.newKeySet();

  private final ProgressText progress;
  private final Consumer<Output> slot;
  private final long start = System.nanoTime();
  private volatile double fraction;
  private @Nullable Future<?> ticks;
  private boolean visible;

  private ProgressBar(String label, Consumer<Output> slot) {
    this.progress = new ProgressText(label);
    this.slot = slot;
  }

  static ProgressBar start(String label, Consumer<Output> cellSlot) {
    Consumer<Output> redirected = REDIRECTED.get();
    ProgressBar bar = new ProgressBar(label, redirected == null ? cellSlot : redirected);
    if (redirected == null) {
      IN_CELL.add(bar);
    }
    bar.schedule();
    return bar;
  }

  /** From now on, the bars of this thread's jobs go to the slot, and not to the running cell. */
  public static void redirectTo(Consumer<Output> slot) {
    REDIRECTED.set(slot);
  }

  /** Removes the running cell's bars. An interrupted cell ends before its jobs notice. */
  public static void clearCell() {
    IN_CELL.forEach(ProgressBar::ended);
  }

  @Override
  public void reached(double fraction) {
    this.fraction = fraction;
  }

  @Override
  public synchronized void ended() {
    if (ticks != null) {
      ticks.cancel(false);
      ticks = null;
      if (visible) {
        erase();
      }
    }
    IN_CELL.remove(this);
  }

  /** ZeroMQ may drop half a message from an interrupted thread, so the flag is set aside. */
  private void erase() {
    boolean interrupted = Thread.interrupted();
    slot.accept(Output.NOTHING);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void schedule() {
    ticks =
        CLOCK.scheduleWithFixedDelay(
            this::tick, DELAY_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private synchronized void tick() {
    if (ticks != null) {
      visible = true;
      slot.accept(progress.read(fraction, (System.nanoTime() - start) / 1e9));
    }
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(1, work -> BackgroundTask.daemon("qcs-progress", work));
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }
}
