package qcs.kernel.widget;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.spencerpark.jupyter.kernel.comm.Comm;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommMsgCommand;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Json;

/** The kernel's half of one ipywidgets control, in version 2.1 of their protocol. */
final class Widget extends Comm {
  static final String MODULE = "@jupyter-widgets/controls";
  static final String MODULE_VERSION = "2.0.0";

  private final CommManager comms;
  private final JsonObject state;
  private volatile String watched = "value";
  private volatile DoubleConsumer listener = value -> {};

  private Widget(CommManager comms, String id, String target, JsonObject state) {
    super(comms, id, target);
    this.comms = comms;
    this.state = state;
  }

  /** Opens a control such as "IntSlider"; the browser knows the defaults of what is left out. */
  static Widget open(CommManager comms, String kind, JsonObject state) {
    boolean style = kind.endsWith("Style");
    state.addProperty("_model_name", kind + "Model");
    state.addProperty("_model_module", MODULE);
    state.addProperty("_model_module_version", MODULE_VERSION);
    state.addProperty("_view_name", style ? "StyleView" : kind + "View");
    state.addProperty("_view_module", style ? "@jupyter-widgets/base" : MODULE);
    state.addProperty("_view_module_version", MODULE_VERSION);
    return comms.openComm(
        "jupyter.widget",
        (manager, id, target, opening) -> {
          opening.getNonNullMetadata().put("version", "2.1.0");
          opening.getContent().getData().add("state", state.deepCopy());
          opening.getContent().getData().add("buffer_paths", new JsonArray());
          return new Widget(manager, id, target, state);
        });
  }

  /** How another widget's state refers to this one. */
  String reference() {
    return "IPY_MODEL_" + getID();
  }

  void onChange(String attribute, DoubleConsumer listener) {
    watched = attribute;
    this.listener = listener;
  }

  synchronized JsonObject state() {
    return state.deepCopy();
  }

  synchronized void setValue(String value) {
    state.addProperty("value", value);
    sendState("update", Json.object("value", value));
  }

  @Override
  protected void onMessage(Message<CommMsgCommand> message) {
    comms.setMessageContext(message);
    JsonObject data = message.getContent().getData();
    if (new JsonPrimitive("request_state").equals(data.get("method"))) {
      sendState("update", state());
    } else if (numberIn(data.get("state")) instanceof JsonPrimitive value) {
      synchronized (this) {
        state.add(watched, value);
      }
      // The echo moves the slider in every other window that shows it.
      sendState("echo_update", Json.object(watched, value));
      listener.accept(value.getAsDouble());
    }
  }

  private @Nullable JsonElement numberIn(@Nullable JsonElement update) {
    return update instanceof JsonObject changes
            && changes.get(watched) instanceof JsonPrimitive value
            && value.isNumber()
        ? value
        : null;
  }

  private void sendState(String method, JsonObject changes) {
    if (!isClosed()) {
      send(Json.object("method", method, "state", changes, "buffer_paths", List.of()));
    }
  }

  @Override
  protected void onClose(Message<CommCloseCommand> message, boolean sending) {
    listener = value -> {};
  }
}
