package qcs.kernel.protocol;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;

/** Where one cell's output goes, and its input comes from. A silent cell's output goes nowhere. */
final class CellChannel extends ShellReplyEnvironment {
  private static final String END_OF_INPUT = "\u0004";

  private final Request request;
  private final Broadcast broadcast;
  private final Prompter prompter;
  private final boolean silent;

  CellChannel(Request request, Broadcast broadcast, Prompter prompter) {
    super(null, null, null, Envelopes.wrap(request, MessageType.EXECUTE_REQUEST));
    this.request = request;
    this.broadcast = broadcast;
    this.prompter = prompter;
    silent = request.flag("silent", false);
  }

  void print(String stream, String text) {
    if (!silent) {
      broadcast.print(request.header(), stream, text);
    }
  }

  void publish(String type, JsonObject content) {
    if (!silent) {
      broadcast.publish(request.header(), type, content);
    }
  }

  @Override
  public void publish(Message<?> message) {
    if (!silent) {
      Envelopes.publish(message, broadcast);
    }
  }

  /** A line with its end, or nothing at the end of the input, or if the client cannot be asked. */
  @Override
  public String readFromStdIn() {
    if (!request.flag("allow_stdin", false)) {
      return "";
    }
    broadcast.flush();
    String line = prompter.ask(request);
    return line.equals(END_OF_INPUT) ? "" : line + "\n";
  }
}
