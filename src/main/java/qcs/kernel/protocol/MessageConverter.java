package qcs.kernel.protocol;

import com.google.gson.JsonObject;
import com.google.gson.reflect.TypeToken;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.KernelTimestamp;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Converts between our messages and IJava's, which its displays and comms are written in. */
final class MessageConverter {
  private MessageConverter() {}

  static <T> Message<T> wrap(Request request, MessageType<T> type) {
    return new Message<>(
        request.identities(),
        new OriginalHeader<>(request.header(), type),
        null,
        Wire.GSON.fromJson(request.metadata(), new TypeToken<Map<String, Object>>() {}.getType()),
        Wire.GSON.fromJson(request.content(), type.getContentType()),
        request.buffers());
  }

  static void publish(Message<?> message, IopubPublisher publisher) {
    publisher.publish(
        message.getParentHeader() instanceof OriginalHeader<?> parent
            ? parent.json
            : new JsonObject(),
        message.getHeader().getType().getName(),
        json(message.getNonNullMetadata()),
        json(message.getContent()),
        Objects.requireNonNullElse(message.getBlobs(), List.of()));
  }

  static JsonObject json(Object content) {
    return Wire.GSON.toJsonTree(content).getAsJsonObject();
  }

  /** A parent header must be a copy of the request's, with fields that IJava does not know. */
  private static final class OriginalHeader<T> extends Header<T> {
    private final JsonObject json;

    OriginalHeader(JsonObject json, MessageType<T> type) {
      super(json.get("msg_id").getAsString(), "", "", KernelTimestamp.now(), type, Wire.VERSION);
      this.json = json;
    }
  }
}
