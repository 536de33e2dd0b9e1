package qcs.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import qcs.kernel.display.Json;

/** The sockets of one connection file, and the signed frames that a message travels as. */
final class Wire {
  static final String VERSION = "5.3";
  static final Gson GSON = new Gson();
  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);
  private static final DateTimeFormatter MICROSECONDS =
      new DateTimeFormatterBuilder().appendInstant(6).toFormatter();

  /** The header, its parent, the metadata and the content. */
  private static final int SIGNED_FRAMES = 4;

  private final KernelConnectionProperties properties;
  private final HMACGenerator signer;
  private final ZMQ.Context context = ZMQ.context(1);

  /** The same in every message: JupyterLab takes a change for a restart, and drops messages. */
  private final String session = UUID.randomUUID().toString();

  Wire(KernelConnectionProperties properties) throws GeneralSecurityException {
    this.properties = properties;
    signer = properties.createHMACGenerator();
  }

  ZMQ.Context context() {
    return context;
  }

  ZMQ.Socket bind(SocketType type, int port) {
    ZMQ.Socket socket = context.socket(type);
    // At its limit a socket drops messages without a word.
    socket.setSndHWM(0);
    if (type == SocketType.ROUTER) {
      // A reloaded page may come back under the name that it had.
      socket.setRouterHandover(true);
    }
    String separator = properties.getTransport().equals("ipc") ? "-" : ":";
    socket.bind(properties.getTransport() + "://" + properties.getIp() + separator + port);
    return socket;
  }

  /** The next message, or null if none came in time, or it is forged or malformed. */
  @Nullable Request receive(ZMQ.Socket socket) {
    byte[] first = socket.recv();
    if (first == null) {
      return null;
    }
    List<byte[]> frames = new ArrayList<>(List.of(first));
    while (socket.hasReceiveMore()) {
      frames.add(socket.recv());
    }
    try {
      return decode(frames);
    } catch (JsonParseException | IllegalArgumentException unreadable) {
      CellStreams.log("A message was ignored: " + unreadable.getMessage());
      return null;
    }
  }

  /** The frames of a message to the client that made the request. */
  List<byte[]> answer(Request request, String type, JsonObject content) {
    return encode(request.identities(), type, request.header(), new JsonObject(), content);
  }

  List<byte[]> encode(
      List<byte[]> route, String type, JsonObject parent, JsonObject metadata, JsonObject content) {
    JsonObject header =
        Json.object(
            "msg_id",
            UUID.randomUUID().toString(),
            "session",
            session,
            "username",
            "kernel",
            "date",
            MICROSECONDS.format(Instant.now()),
            "msg_type",
            type,
            "version",
            VERSION);
    List<byte[]> signed = new ArrayList<>();
    for (JsonObject part : List.of(header, parent, metadata, content)) {
      signed.add(part.toString().getBytes(UTF_8));
    }
    List<byte[]> frames = new ArrayList<>(route);
    frames.add(DELIMITER);
    frames.add(signature(signed));
    frames.addAll(signed);
    return frames;
  }

  static void send(ZMQ.Socket socket, List<byte[]> frames) {
    for (int i = 0; i < frames.size(); i++) {
      socket.send(frames.get(i), i + 1 < frames.size() ? ZMQ.SNDMORE : 0);
    }
  }

  private Request decode(List<byte[]> frames) {
    int delimiter = 0;
    while (delimiter < frames.size() && !Arrays.equals(frames.get(delimiter), DELIMITER)) {
      delimiter++;
    }
    int end = delimiter + 2 + SIGNED_FRAMES;
    if (end > frames.size()) {
      throw new IllegalArgumentException("it has too few frames");
    }
    List<byte[]> signed = frames.subList(delimiter + 2, end);
    byte[] expected = signature(signed);
    if (expected.length > 0 && !MessageDigest.isEqual(expected, frames.get(delimiter + 1))) {
      throw new IllegalArgumentException("its signature is wrong");
    }
    JsonObject header = object(signed.get(0));
    if (!header.has("msg_type") || !header.get("msg_type").isJsonPrimitive()) {
      throw new IllegalArgumentException("it has no type");
    }
    return new Request(
        frames.subList(0, delimiter),
        header,
        object(signed.get(2)),
        object(signed.get(3)),
        frames.subList(end, frames.size()));
  }

  private byte[] signature(List<byte[]> signed) {
    String digits = signer.calculateSignature(signed.toArray(byte[][]::new));
    return Objects.requireNonNullElse(digits, "").getBytes(UTF_8);
  }

  private static JsonObject object(byte[] frame) {
    JsonObject object = GSON.fromJson(new String(frame, UTF_8), JsonObject.class);
    return object == null ? new JsonObject() : object;
  }
}
