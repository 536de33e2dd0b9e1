package qcs.kernel.launch;

import com.google.common.base.Suppliers;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.reply.CompleteReply;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import qcs.Qcs;
import qcs.kernel.Notebook;
import qcs.kernel.display.BackgroundTask;
import qcs.kernel.display.Outputs;
import qcs.kernel.eval.CellFailure;
import qcs.kernel.eval.Evaluator;
import qcs.kernel.ijava.IJavaAdapter;
import qcs.kernel.protocol.Interpreter;

/**
 * Java with QCS loaded. The compiler and our classes start side by side, while Jupyter connects.
 */
final class JavaInterpreter implements Interpreter {
  private final CompletableFuture<IJavaAdapter> ijava;
  private final CompletableFuture<Void> loaded;
  private final Supplier<Assistance> assistance =
      Suppliers.memoize(() -> new Assistance(kernel(), evaluator().shell()));

  JavaInterpreter(CommManager comms) {
    // So that a notebook's own printf and Tablesaw's print() read the same everywhere.
    Locale.setDefault(Locale.ROOT);
    Logger.getLogger("").setLevel(Level.WARNING);
    JupyterSocket.JUPYTER_LOGGER.setLevel(Level.SEVERE);
    Executor threads = work -> BackgroundTask.daemon("qcs-startup", work).start();
    ijava = CompletableFuture.supplyAsync(() -> start(comms), threads);
    loaded =
        CompletableFuture.allOf(
            ijava
                // Our imports come first, as JShell compiles IJava's printf anew after each one.
                .thenRunAsync(Notebook::activate, threads)
                .thenRun(() -> ijava.join().runStartupScripts()),
            CompletableFuture.runAsync(JavaInterpreter::warmUp, threads));
  }

  @Override
  public BaseKernel kernel() {
    return ijava.join().kernel();
  }

  /** Waits for the warm-up too: a cell that met its classes half initialised could deadlock. */
  @Override
  public void awaitReady() {
    loaded.join();
  }

  @Override
  public CellResult execute(String code) {
    try {
      Object value = evaluator().runCell(code, assistance.get(), ijava.join()::expandMagics);
      return new CellResult(
          value == null ? null : evaluator().call(code, () -> render(value)), null);
    } catch (CellFailure failure) {
      return new CellResult(null, assistance.get().explain(code, failure));
    }
  }

  @Override
  public String isComplete(String code) {
    String expanded = ijava.join().expandMagics(code);
    return evaluator().isMalformed(expanded) ? "invalid" : kernel().isComplete(expanded);
  }

  @Override
  public CompleteReply complete(String code, int cursor) throws Exception {
    return assistance.get().complete(code, cursor);
  }

  @Override
  public @Nullable DisplayData inspect(String code, int cursor, boolean detailed) throws Exception {
    return assistance.get().inspect(code, cursor, detailed);
  }

  @Override
  public void interrupt() {
    evaluator().interrupt();
  }

  @Override
  public void clearInterrupt() {
    evaluator().clearInterrupt();
  }

  private Evaluator evaluator() {
    return ijava.join().evaluator();
  }

  private DisplayData render(Object value) {
    if (value.getClass().isArray()) {
      // IJava's renderer would need to be told of each type of array.
      return Outputs.of(value).asBundle();
    }
    return value instanceof DisplayData bundle ? bundle : kernel().getRenderer().render(value);
  }

  private static IJavaAdapter start(CommManager comms) {
    try {
      return new IJavaAdapter(comms);
    } catch (ReflectiveOperationException | IOException failed) {
      throw new IllegalStateException("IJava did not start", failed);
    }
  }

  private static void warmUp() {
    Outputs.of(Qcs.star(2, 1, 0).stations(2).request(2, 3)).asBundle();
  }
}
