package qcs.kernel.protocol;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import qcs.kernel.display.BackgroundTask;
import qcs.kernel.display.Json;

/** The stdin socket, which asks the user for a line. */
final class StdinSocket {
  private static final int POLL_MILLIS = 20;

  private final Wire wire;
  private final ZMQ.Socket socket;

  StdinSocket(Wire wire, int port) {
    this.wire = wire;
    socket = wire.bind(SocketType.ROUTER, port);
  }

  /** Waits for the line. An interrupt ends the wait, and never reaches the socket. */
  String ask(Request cell) {
    AtomicBoolean wanted = new AtomicBoolean(true);
    FutureTask<String> line = new FutureTask<>(() -> exchange(cell, wanted));
    BackgroundTask.daemon("jupyter-stdin", line).start();
    try {
      return line.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failed) {
      throw new IllegalStateException("Jupyter gave no input", failed);
    } finally {
      wanted.set(false);
    }
  }

  private synchronized String exchange(Request cell, AtomicBoolean wanted) {
    socket.setReceiveTimeOut(0);
    while (socket.recv() != null) {
      // It is the late answer to a question that was interrupted.
    }
    Wire.send(
        socket, wire.answer(cell, "input_request", Json.object("prompt", "", "password", false)));
    socket.setReceiveTimeOut(POLL_MILLIS);
    while (wanted.get()) {
      Request reply = wire.receive(socket);
      if (reply != null) {
        return reply.text("value", "");
      }
    }
    return "";
  }
}
