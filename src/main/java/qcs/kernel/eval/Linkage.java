package qcs.kernel.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import qcs.work.Workers;

/** What the code of a cell calls once {@link CellRewriter} has rewritten it. */
public final class Linkage {
  static final Definitions DEFINITIONS = new Definitions();

  /** The binary names of the notebook's classes that have been defined again. */
  static final Set<String> REPLACED_CLASSES = ConcurrentHashMap.newKeySet();

  private Linkage() {}

  /** The test, with the notebook's variables and methods kept as they are now. */
  public static DoublePredicate frozen(DoublePredicate test) {
    Definitions.Scope now = DEFINITIONS.takeSnapshot();
    return value -> DEFINITIONS.within(now, () -> test.test(value));
  }

  /** Ends interrupted work. A thread that the user started keeps Java's own rules. */
  public static void stopIfInterrupted() {
    Thread thread = Thread.currentThread();
    if (thread instanceof CellThread cell
        ? cell.isStopped()
        : thread.isInterrupted()
            && (thread.getName().startsWith("qcs-") || Workers.isInCommonPool(thread))) {
      throw new CancellationException("interrupted");
    }
  }

  /** Keeps a cell that was given up from changing a variable behind the user's back. */
  public static void stopIfAbandoned() {
    if (Thread.currentThread() instanceof CellThread cell && cell.isAbandoned()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Refuses a constructor or a static member of a class that has been defined again. */
  public static void requireLatest(String binaryName, String name) {
    if (REPLACED_CLASSES.contains(binaryName) && !DEFINITIONS.isWithinSnapshot()) {
      throw new IllegalArgumentException(Reference.changed(name, "it was defined again"));
    }
  }

  /** Words the failure of a method that does not compile, for callers that JShell does not see. */
  public static Throwable uncompiled(Throwable failure, String method) {
    return new IllegalArgumentException(
        method
            + " uses a name that is not defined, or whose type has changed. Call it in a cell of"
            + " its own to see which.",
        failure);
  }

  /** Links a reference to a variable or a method to its latest definition. */
  public static CallSite link(
      MethodHandles.Lookup caller,
      String name,
      MethodType type,
      String access,
      int divides,
      int multiplies) {
    return DEFINITIONS.site(
        new Reference(Reference.Access.valueOf(access), name, type, divides != 0, multiplies != 0));
  }
}
