package qcs.kernel.launch;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.reply.CompleteReply;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;
import qcs.kernel.advice.Advice;
import qcs.kernel.advice.FailureReport;
import qcs.kernel.advice.Pitfalls;
import qcs.kernel.display.Html;
import qcs.kernel.display.Json;
import qcs.kernel.display.Output;
import qcs.kernel.eval.CellFailure;
import qcs.kernel.eval.CellListener;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.Inspection;
import qcs.kernel.help.Suggestions;
import qcs.kernel.help.Suggestions.Offer;

/** All that the kernel asks of help and advice. Positions count UTF-16 units. */
final class Assistance implements CellListener {
  /** A failed snippet that took less may be computed again in part, to list a table's columns. */
  private static final Duration QUICK = Duration.ofSeconds(10);

  private final BaseKernel kernel;
  private final JShell shell;
  private long snippetBegan = System.nanoTime();

  /** It is made during the kernel's start, so it must do no work yet. */
  Assistance(BaseKernel kernel, JShell shell) {
    this.kernel = kernel;
    this.shell = shell;
  }

  @Override
  public String cell(String source) {
    if (!source.contains("?") && !source.contains("help(")) {
      return source;
    }
    return attempt(() -> Optional.of(new Inspection(source, scope()).asHelpCall())).orElse(source);
  }

  @Override
  public void snippet(String source, boolean isLast) {
    attempt(() -> Optional.of(Pitfalls.in(source, isLast, scope())))
        .ifPresent(warnings -> warnings.forEach(this::warn));
    snippetBegan = System.nanoTime();
  }

  @Override
  public void declared(Snippet.Kind kind, String name) {
    Advice.onDeclaring(kind, name).ifPresent(this::warn);
  }

  /** The answer to Tab. JupyterLab prints "type" in a narrow column, so it holds only one word. */
  CompleteReply complete(String code, int cursor) {
    Suggestions found =
        attempt(() -> Optional.of(Suggestions.after(code.substring(0, cursor), scope())))
            .orElse(new Suggestions(cursor, List.of()));
    List<JsonObject> details =
        found.offers().stream()
            .map(
                offer ->
                    Json.object(
                        "start", found.start(),
                        "end", cursor,
                        "text", offer.text(),
                        "type", offer.kind(),
                        "signature", offer.signature()))
            .toList();
    return new CompleteReply(
        found.offers().stream().map(Offer::text).toList(),
        found.start(),
        cursor,
        Map.of("_jupyter_types_experimental", details));
  }

  /** The answer to Shift+Tab, or null if there is none. It is the same at each level of detail. */
  @Nullable DisplayData inspect(String code, int cursor, boolean detailed) {
    return attempt(() -> new Inspection(code, scope()).at(cursor))
        .map(Output::asBundle)
        .orElse(null);
  }

  /** The error to show for a cell. Its message goes into the reply, which nbconvert prints. */
  PublishError explain(String cell, CellFailure failure) {
    boolean wasQuick = System.nanoTime() - snippetBegan < QUICK.toNanos();
    FailureReport report =
        FailureReport.of(failure, attempt(() -> Advice.on(cell, failure, scope(), wasQuick)));
    return new PublishError(report.name(), report.message(), report.lines());
  }

  private void warn(String text) {
    String style = "border-left:4px solid #e69f00;padding:0.4em 0.8em";
    String html = "<div style=\"" + style + "\">" + Html.escape(text) + "</div>";
    DisplayData bundle = new Output(text, html, null).asBundle();
    bundle.putMetaData("qcs_warning", true);
    kernel.display(bundle);
  }

  private CellScope scope() {
    return new CellScope(shell);
  }

  /** Help is a guess about broken code. If the guess fails, the cell must go on without it. */
  private static <T> Optional<T> attempt(Supplier<Optional<T>> guess) {
    try {
      return guess.get();
    } catch (RuntimeException | StackOverflowError | InternalError failed) {
      Logger.getLogger(Assistance.class.getName()).log(Level.WARNING, "Help failed", failed);
      return Optional.empty();
    }
  }
}
