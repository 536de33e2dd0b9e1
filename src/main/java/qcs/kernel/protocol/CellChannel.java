package qcs.kernel.protocol;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;

/** Where one cell's output goes, and its input comes from. A silent cell's output goes nowhere. */
final class CellChannel extends ShellReplyEnvironment {
  private static final String END_OF_INPUT = "\u0004";

  private final Request request;
  private final IopubPublisher publisher;
  private final StdinSocket stdinSocket;
  private final boolean silent;

  CellChannel(Request request, IopubPublisher publisher, StdinSocket stdinSocket) {
    super(null, null, null, MessageConverter.wrap(request, MessageType.EXECUTE_REQUEST));
    this.request = request;
    this.publisher = publisher;
    this.stdinSocket = stdinSocket;
    silent = request.flag("silent", false);
  }

  void print(String stream, String text) {
    if (!silent) {
      publisher.print(request.header(), stream, text);
    }
  }

  void publish(String type, JsonObject content) {
    if (!silent) {
      publisher.publish(request.header(), type, content);
    }
  }

  @Override
  public void publish(Message<?> message) {
    if (!silent) {
      MessageConverter.publish(message, publisher);
    }
  }

  /** A line with its end, or nothing at the end of the input, or if the client cannot be asked. */
  @Override
  public String readFromStdIn() {
    if (!request.flag("allow_stdin", false)) {
      return "";
    }
    publisher.flush();
    String line = stdinSocket.ask(request);
    return line.equals(END_OF_INPUT) ? "" : line + "\n";
  }
}
