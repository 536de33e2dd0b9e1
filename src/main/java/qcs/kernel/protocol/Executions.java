package qcs.kernel.protocol;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.JupyterIO;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.lang.reflect.Method;
import java.util.List;
import qcs.kernel.display.Json;
import qcs.kernel.display.ProgressBar;
import qcs.kernel.protocol.Interpreter.Ending;

/** Answers {@code execute_request}. */
final class Executions {
  private final Interpreter interpreter;
  private final Broadcast broadcast;
  private final Prompter prompter;
  private final Comms comms;
  private final CellHistory history;
  private int count;

  Executions(
      Interpreter interpreter,
      Broadcast broadcast,
      Prompter prompter,
      Comms comms,
      CellHistory history) {
    this.interpreter = interpreter;
    this.broadcast = broadcast;
    this.prompter = prompter;
    this.comms = comms;
    this.history = history;
  }

  /** The number of the latest cell that was counted. */
  int count() {
    return count;
  }

  /** Runs the cell, publishes its output, and gives the reply. */
  JsonObject execute(Request request) throws ReflectiveOperationException {
    String code = request.text("code");
    boolean stored = !request.flag("silent", false) && request.flag("store_history", true);
    CellChannel cell = new CellChannel(request, broadcast, prompter);
    if (stored) {
      count++;
    }
    cell.publish("execute_input", Json.object("code", code, "execution_count", count));
    comms.enterCell(cell.getContext());
    CellStreams.giveTo(cell);
    tellDisplay("setEnv", cell);
    try {
      Ending ending = interpreter.execute(code);
      System.out.flush();
      System.err.flush();
      if (stored) {
        DisplayData value = ending.value();
        Object text = value == null ? null : value.getData(MIMEType.TEXT_PLAIN);
        history.add(count, code, text == null ? null : text.toString());
      }
      return report(ending, cell, request);
    } finally {
      ProgressBar.clearCell();
      cell.resolveDeferrals();
      tellDisplay("retractEnv", cell);
      broadcast.flush();
    }
  }

  private JsonObject report(Ending ending, CellChannel cell, Request request) {
    if (ending.error() != null) {
      cell.publish("error", Envelopes.json(ending.error()));
      return content(ending);
    }
    if (ending.value() != null) {
      JsonObject result = Envelopes.json(ending.value());
      result.addProperty("execution_count", count);
      cell.publish("execute_result", result);
    }
    JsonObject values = new JsonObject();
    if (request.field("user_expressions") instanceof JsonObject expressions) {
      for (String name : expressions.keySet()) {
        values.add(name, content(interpreter.execute(expressions.get(name).getAsString())));
      }
    }
    return Json.object("status", "ok", "payload", List.of(), "user_expressions", values);
  }

  private static JsonObject content(Ending ending) {
    boolean failed = ending.error() != null;
    JsonObject content =
        Envelopes.json(
            ending.error() != null ? ending.error() : DisplayData.emptyIfNull(ending.value()));
    content.addProperty("status", failed ? "error" : "ok");
    return content;
  }

  /** IJava lets only its own request loop say which cell the display belongs to. */
  private void tellDisplay(String method, CellChannel cell) throws ReflectiveOperationException {
    Method tell = JupyterIO.class.getDeclaredMethod(method, ShellReplyEnvironment.class);
    tell.setAccessible(true);
    tell.invoke(interpreter.kernel().getIO(), cell);
  }
}
