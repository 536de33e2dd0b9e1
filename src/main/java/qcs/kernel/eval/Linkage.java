package qcs.kernel.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/** What the code of a cell calls once {@link CellRewriter} has been at it. */
public final class Linkage {
  /** For each variable that lost its value, what to tell its reader. */
  static final Map<String, String> LOST = new ConcurrentHashMap<>();

  private Linkage() {}

  /** Ends interrupted work. A thread that the user started keeps Java's own rules. */
  public static void stopIfInterrupted() {
    Thread thread = Thread.currentThread();
    if (thread instanceof CellThread cell
        ? cell.isStopped()
        : thread.isInterrupted() && thread.getName().startsWith("qcs-")) {
      throw new CancellationException("interrupted");
    }
  }

  /** Keeps a cell that was given up from changing a variable behind the user's back. */
  public static void stopIfAbandoned() {
    if (Thread.currentThread() instanceof CellThread cell && cell.isAbandoned()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Refuses to read a variable whose value was lost. */
  public static void beforeReading(String variable) {
    String loss = LOST.get(variable);
    if (loss != null) {
      throw new IllegalStateException(loss);
    }
  }

  /** Notes that a variable has a value again. */
  public static void afterAssigning(String variable) {
    LOST.remove(variable);
  }

  /** Links a call of one of the notebook's methods to its latest definition. */
  public static CallSite latestMethod(MethodHandles.Lookup caller, String name, MethodType type)
      throws IllegalAccessException {
    return ((CellLoader) caller.lookupClass().getClassLoader()).methods().site(name, type);
  }
}
