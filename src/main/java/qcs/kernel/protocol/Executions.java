package qcs.kernel.protocol;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.List;
import qcs.kernel.display.Json;
import qcs.kernel.display.ProgressBar;
import qcs.kernel.ijava.IJavaAdapter;
import qcs.kernel.protocol.Interpreter.CellResult;

/** Answers {@code execute_request}. */
final class Executions {
  private final Interpreter interpreter;
  private final IopubPublisher publisher;
  private final StdinSocket stdinSocket;
  private final Comms comms;
  private final CellHistory history;
  private int count;

  Executions(
      Interpreter interpreter,
      IopubPublisher publisher,
      StdinSocket stdinSocket,
      Comms comms,
      CellHistory history) {
    this.interpreter = interpreter;
    this.publisher = publisher;
    this.stdinSocket = stdinSocket;
    this.comms = comms;
    this.history = history;
  }

  /** The number of the latest cell that was counted. */
  int count() {
    return count;
  }

  /** Runs the cell, publishes its output, and gives the reply. */
  JsonObject execute(Request request) {
    String code = request.text("code");
    boolean stored = !request.flag("silent", false) && request.flag("store_history", true);
    CellChannel cell = new CellChannel(request, publisher, stdinSocket);
    if (stored) {
      count++;
    }
    cell.publish("execute_input", Json.object("code", code, "execution_count", count));
    comms.enterCell(cell.getContext());
    CellStreams.giveTo(cell);
    IJavaAdapter.enterCell(interpreter.kernel().getIO(), cell);
    try {
      CellResult result = interpreter.execute(code);
      System.out.flush();
      System.err.flush();
      if (stored) {
        DisplayData value = result.value();
        Object text = value == null ? null : value.getData(MIMEType.TEXT_PLAIN);
        history.add(count, code, text == null ? null : text.toString());
      }
      return report(result, cell, request);
    } finally {
      ProgressBar.clearCell();
      cell.resolveDeferrals();
      IJavaAdapter.leaveCell(interpreter.kernel().getIO(), cell);
      publisher.flush();
    }
  }

  private JsonObject report(CellResult result, CellChannel cell, Request request) {
    if (result.error() != null) {
      cell.publish("error", MessageConverter.json(result.error()));
      return content(result);
    }
    if (result.value() != null) {
      JsonObject value = MessageConverter.json(result.value());
      value.addProperty("execution_count", count);
      cell.publish("execute_result", value);
    }
    JsonObject values = new JsonObject();
    if (request.field("user_expressions") instanceof JsonObject expressions) {
      for (String name : expressions.keySet()) {
        values.add(name, content(interpreter.execute(expressions.get(name).getAsString())));
      }
    }
    return Json.object("status", "ok", "payload", List.of(), "user_expressions", values);
  }

  private static JsonObject content(CellResult result) {
    boolean failed = result.error() != null;
    JsonObject content =
        MessageConverter.json(
            result.error() != null ? result.error() : DisplayData.emptyIfNull(result.value()));
    content.addProperty("status", failed ? "error" : "ok");
    return content;
  }
}
