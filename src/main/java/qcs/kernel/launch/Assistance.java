package qcs.kernel.launch;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.reply.CompleteReply;
import java.util.ArrayList;
import java.util.List;
import jdk.jshell.JShell;
import org.jspecify.annotations.Nullable;
import qcs.kernel.eval.CellFailure;
import qcs.kernel.eval.Proofreader;

/** All that the kernel asks of help and advice. Positions count UTF-16 units. */
final class Assistance implements Proofreader {
  private final BaseKernel kernel;
  private final JShell shell;

  /** It is made during the kernel's start, so it must do no work yet. */
  Assistance(BaseKernel kernel, JShell shell) {
    this.kernel = kernel;
    this.shell = shell;
  }

  @Override
  public String cell(String source) {
    return source;
  }

  @Override
  public String snippet(String source) {
    return source;
  }

  /** The answer to Tab. */
  CompleteReply complete(String code, int cursor) throws Exception {
    return new Completion(kernel).suggestions(code, cursor);
  }

  /** The answer to Shift+Tab, or null if there is none. */
  @Nullable DisplayData inspect(String code, int cursor, boolean detailed) throws Exception {
    return shell.sourceCodeAnalysis().documentation(code, cursor, detailed).stream()
        .findFirst()
        .map(found -> new DisplayData(found.signature()))
        .orElse(null);
  }

  /** The error to show for a cell. Its message goes into the reply, which nbconvert prints. */
  PublishError explain(String cell, CellFailure failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      String message = String.valueOf(cause.getMessage());
      List<String> trace = new ArrayList<>(List.of("-----", cause.getClass().getName()));
      for (StackTraceElement frame : cause.getStackTrace()) {
        trace.add("\tat " + frame);
      }
      return ErrorText.shortened(new PublishError("", message, trace));
    }
    List<String> lines = new ArrayList<>();
    failure.problems().forEach(problem -> lines.add(problem.message()));
    failure.unresolved().forEach(name -> lines.add("cannot find " + name));
    if (lines.isEmpty()) {
      boolean stopped = failure.reason() == CellFailure.Reason.INTERRUPTED;
      lines.add(stopped ? "The cell was interrupted." : "The cell is incomplete.");
    }
    lines.add(failure.snippet().isBlank() ? cell : failure.snippet());
    return new PublishError(failure.reason().name(), lines.get(0), lines);
  }
}
