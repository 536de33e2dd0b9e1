package qcs.kernel.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message from a client. The identities say where its reply goes. */
record Request(
    List<byte[]> identities,
    JsonObject header,
    JsonObject metadata,
    JsonObject content,
    List<byte[]> buffers) {
  String type() {
    return header.get("msg_type").getAsString();
  }

  String replyType() {
    return type().replace("_request", "_reply");
  }

  /** A field of the content, or null if it is missing or null. */
  @Nullable JsonElement field(String name) {
    JsonElement value = content.get(name);
    return value == null || value.isJsonNull() ? null : value;
  }

  String text(String name) {
    JsonElement value = field(name);
    if (value == null) {
      throw new IllegalArgumentException(type() + " must have the field " + name);
    }
    return value.getAsString();
  }

  String text(String name, String otherwise) {
    return field(name) == null ? otherwise : text(name);
  }

  boolean flag(String name, boolean otherwise) {
    return field(name) instanceof JsonPrimitive value ? value.getAsBoolean() : otherwise;
  }

  int number(String name, int otherwise) {
    JsonElement value = field(name);
    return value == null ? otherwise : value.getAsInt();
  }
}
