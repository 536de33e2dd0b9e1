package qcs.work;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One-line remarks that go with a result, such as the interval of a number that was simulated. A
 * notebook shows them under the cell; elsewhere they go to the {@link System.Logger} named "qcs".
 */
public final class Notes {
  /**
   * Inherited, so that workers speak to the listener of the thread that started them. The reference
   * is emptied afterwards, because a pool's thread outlives the work.
   */
  private static final ThreadLocal<AtomicReference<@Nullable Consumer<String>>> DIVERTED =
      new InheritableThreadLocal<>() {
        @Override
        protected AtomicReference<@Nullable Consumer<String>> initialValue() {
          return new AtomicReference<>();
        }
      };

  private static volatile Consumer<String> listener =
      note -> System.getLogger("qcs").log(System.Logger.Level.INFO, note);

  private Notes() {}

  /** Passes a note on, from any thread. */
  public static void say(String note) {
    Consumer<String> diverted = DIVERTED.get().get();
    (diverted == null ? listener : diverted).accept(note);
  }

  /** Sets who hears the notes that are not diverted. It is called from any thread. */
  public static void listenWith(Consumer<String> newListener) {
    listener = newListener;
  }

  /** Does the work, and gives its notes and those of its workers to this listener alone. */
  public static <T> T divert(Consumer<String> to, Supplier<T> work) {
    AtomicReference<@Nullable Consumer<String>> before = DIVERTED.get();
    AtomicReference<@Nullable Consumer<String>> during = new AtomicReference<>(to);
    DIVERTED.set(during);
    try {
      return work.get();
    } finally {
      during.set(null);
      DIVERTED.set(before);
    }
  }
}
