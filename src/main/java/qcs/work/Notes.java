package qcs.work;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One-line remarks that go with a result, such as the interval of a number that was simulated. A
 * notebook shows them under the cell; elsewhere nobody listens.
 */
public final class Notes {
  /** Inherited, so that a job's workers speak to the listener of the thread that started them. */
  private static final InheritableThreadLocal<@Nullable Consumer<String>> DIVERTED =
      new InheritableThreadLocal<>();

  private static volatile Consumer<String> listener = note -> {};

  private Notes() {}

  /** Passes a note on, from any thread. */
  public static void say(String note) {
    Consumer<String> diverted = DIVERTED.get();
    (diverted == null ? listener : diverted).accept(note);
  }

  /** Sets who hears the notes that are not diverted. It is called from any thread. */
  public static void listenWith(Consumer<String> newListener) {
    listener = newListener;
  }

  /** Does the work, and gives its notes and those of its workers to this listener alone. */
  public static <T> T divert(Consumer<String> to, Supplier<T> work) {
    Consumer<String> before = DIVERTED.get();
    DIVERTED.set(to);
    try {
      return work.get();
    } finally {
      DIVERTED.set(before);
    }
  }
}
