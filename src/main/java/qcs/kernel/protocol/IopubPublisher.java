package qcs.kernel.protocol;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static com.google.common.util.concurrent.Uninterruptibles.putUninterruptibly;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import qcs.kernel.display.BackgroundTask;
import qcs.kernel.display.Json;

/**
 * The IOPub socket, open to any thread. One of its own does the sending, since ZeroMQ may drop half
 * a message from a thread that is interrupted.
 */
final class IopubPublisher {
  /** Prints this close together travel as one, or a loop of them would pass Jupyter's limit. */
  private static final long GATHERING_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final int MOST_WAITING = 1000;

  private record Printed(JsonObject parent, String stream, String text) {}

  private final Wire wire;
  private final ZMQ.Socket socket;

  /** Each is something printed, or a Runnable to run in its turn. */
  private final BlockingQueue<Object> waiting = new LinkedBlockingQueue<>(MOST_WAITING);

  private @Nullable Request running;

  IopubPublisher(Wire wire, int port) {
    this.wire = wire;
    socket = wire.bind(SocketType.PUB, port);
    BackgroundTask.daemon("jupyter-iopub", this::sendForever).start();
    status(new JsonObject(), "starting");
  }

  void publish(JsonObject parent, String type, JsonObject content) {
    publish(parent, type, new JsonObject(), content, List.of());
  }

  void publish(
      JsonObject parent,
      String type,
      JsonObject metadata,
      JsonObject content,
      List<byte[]> buffers) {
    List<byte[]> frames = encode(parent, type, metadata, content);
    frames.addAll(buffers);
    inTurn(() -> Wire.send(socket, frames));
  }

  void print(JsonObject parent, String stream, String text) {
    putUninterruptibly(waiting, new Printed(parent, stream, text));
  }

  /** Waits until all that was published has been sent. */
  void flush() {
    CountDownLatch sent = new CountDownLatch(1);
    inTurn(sent::countDown);
    awaitUninterruptibly(sent);
  }

  synchronized void busy(Request request) {
    if (request.type().equals("execute_request")) {
      running = request;
    }
    status(request.header(), "busy");
  }

  /** A page shows the last status that it heard, so a cell that still runs says so again. */
  synchronized void idle(Request request) {
    status(request.header(), "idle");
    if (request.equals(running)) {
      running = null;
    } else if (running != null) {
      status(running.header(), "busy");
    }
  }

  private void status(JsonObject parent, String state) {
    publish(parent, "status", Json.object("execution_state", state));
  }

  private void inTurn(Runnable action) {
    putUninterruptibly(waiting, action);
  }

  private List<byte[]> encode(
      JsonObject parent, String type, JsonObject metadata, JsonObject content) {
    return wire.encode(List.of(type.getBytes(UTF_8)), type, parent, metadata, content);
  }

  private void sendForever() {
    try {
      while (true) {
        Object next = waiting.take();
        while (next instanceof Printed first) {
          next = gatherAndSend(first);
        }
        if (next instanceof Runnable action) {
          action.run();
        }
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  /** Gives the item that ended the gathering, if one did. */
  private @Nullable Object gatherAndSend(Printed first) throws InterruptedException {
    StringBuilder text = new StringBuilder(first.text());
    long deadline = System.nanoTime() + GATHERING_NANOS;
    Object next = waiting.poll(GATHERING_NANOS, TimeUnit.NANOSECONDS);
    while (next instanceof Printed more
        && more.stream().equals(first.stream())
        && more.parent().equals(first.parent())
        && System.nanoTime() < deadline) {
      text.append(more.text());
      next = waiting.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
    JsonObject content = Json.object("name", first.stream(), "text", text.toString());
    Wire.send(socket, encode(first.parent(), "stream", new JsonObject(), content));
    return next;
  }
}
