package qcs.kernel.protocol;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;

/** The shell or control socket. One thread may use a socket, so others leave their replies here. */
final class RequestSocket {
  private final Wire wire;
  private final ZMQ.Socket socket;
  private final Queue<List<byte[]>> replies = new ConcurrentLinkedQueue<>();
  private final Pipe doorbell = Pipe.open();

  RequestSocket(Wire wire, int port) throws IOException {
    this.wire = wire;
    socket = wire.bind(SocketType.ROUTER, port);
    doorbell.source().configureBlocking(false);
  }

  void reply(Request request, JsonObject content) {
    replies.add(wire.answer(request, request.replyType(), content));
    try {
      doorbell.sink().write(ByteBuffer.allocate(1));
    } catch (IOException closed) {
      throw new UncheckedIOException(closed);
    }
  }

  /** Passes on requests and sends replies, for as long as the process lives. */
  void serve(Consumer<Request> handler) {
    ZMQ.Poller poller = wire.context().poller(2);
    int incoming = poller.register(socket, ZMQ.Poller.POLLIN);
    poller.register(doorbell.source(), ZMQ.Poller.POLLIN);
    while (true) {
      poller.poll();
      try {
        doorbell.source().read(ByteBuffer.allocate(64));
      } catch (IOException closed) {
        throw new UncheckedIOException(closed);
      }
      while (!replies.isEmpty()) {
        Wire.send(socket, replies.remove());
      }
      Request request = poller.pollin(incoming) ? wire.receive(socket) : null;
      if (request != null) {
        handler.accept(request);
      }
    }
  }
}
