package qcs.kernel.eval;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/**
 * JShell's engine. It keeps a snippet's value or exception, of which JShell passes on only text.
 */
final class CellControl extends DirectExecutionControl implements ExecutionControlProvider {
  private final CellLoader loader;
  private final EarlierClasses earlier;
  private final Interruptible worker;
  private boolean skipping;
  private @Nullable Object value;
  private @Nullable Throwable thrown;

  CellControl(CellLoader loader, EarlierClasses earlier, Interruptible worker) {
    super(loader);
    this.loader = loader;
    this.earlier = earlier;
    this.worker = worker;
  }

  /** While this is on, snippets are compiled and loaded, but not run. */
  void setSkipping(boolean skipping) {
    this.skipping = skipping;
  }

  /** What the last snippet that ran gave. */
  @Nullable Object value() {
    return value;
  }

  /** What the last snippet that failed threw. */
  @Nullable Throwable thrown() {
    return thrown;
  }

  @Override
  protected String invoke(Method snippet) throws InvocationTargetException {
    try {
      value = skipping ? null : worker.call(() -> snippet.invoke(null));
      return "";
    } catch (ExecutionException failed) {
      thrown =
          failed.getCause() instanceof InvocationTargetException inside
              ? inside.getCause()
              : failed.getCause();
      throw new InvocationTargetException(thrown);
    }
  }

  @Override
  public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
    // A class that only calls an edited method stays, and so its instances keep their type.
    if (Arrays.stream(classes).allMatch(loader::isUnchanged)) {
      return;
    }
    for (ClassBytecodes changed : classes) {
      earlier.supersede(changed.name());
    }
    throw new NotImplementedException("JShell is to load these under new names");
  }

  @Override
  public String name() {
    return "qcs";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }
}
