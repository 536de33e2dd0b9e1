package qcs.kernel.display;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The name by which the widgets call {@link BackgroundTask}. */
public final class Errand {
  private Errand() {}

  /** As {@link BackgroundTask#run}. */
  public static <T> Optional<T> run(Supplier<T> work, Predicate<Duration> giveUp) {
    return BackgroundTask.run(work, giveUp);
  }

  /** As {@link BackgroundTask#daemon}. */
  public static Thread daemon(String name, Runnable work) {
    return BackgroundTask.daemon(name, work);
  }
}
