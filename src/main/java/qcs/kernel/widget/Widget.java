package qcs.kernel.widget;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.spencerpark.jupyter.kernel.comm.Comm;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommMsgCommand;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Json;

/** The kernel's half of one ipywidgets control, in version 2.1 of their protocol. */
final class Widget extends Comm {
  static final String MODULE = "@jupyter-widgets/controls";
  static final String MODULE_VERSION = "2.0.0";

  private record AttributeListener(
      String attribute, Predicate<JsonPrimitive> accepts, Consumer<JsonPrimitive> listener) {}

  private final CommManager comms;
  private final JsonObject state;
  private volatile @Nullable AttributeListener attributeListener;
  private volatile Runnable event = () -> {};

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

  /** Returns how another widget's state refers to this one. */
  String reference() {
    return "IPY_MODEL_" + getID();
  }

  /** Listens for each number that the browser gives the attribute. */
  void onNumber(String attribute, DoubleConsumer listener) {
    attributeListener =
        new AttributeListener(
            attribute, JsonPrimitive::isNumber, value -> listener.accept(value.getAsDouble()));
  }

  /** Listens for a new text from the browser. */
  void onText(Runnable listener) {
    attributeListener =
        new AttributeListener("value", JsonPrimitive::isString, value -> listener.run());
  }

  /** Listens for a button's click, or Enter in a box. */
  void onEvent(Runnable listener) {
    event = listener;
  }

  synchronized JsonObject state() {
    return state.deepCopy();
  }

  /** Gives it a text or a number. */
  synchronized void setValue(Object value) {
    JsonObject change = Json.object("value", value);
    state.add("value", change.get("value"));
    sendState("update", change);
  }

  @Override
  protected void onMessage(Message<CommMsgCommand> message) {
    comms.setMessageContext(message);
    AttributeListener current = attributeListener;
    JsonObject data = message.getContent().getData();
    if (new JsonPrimitive("request_state").equals(data.get("method"))) {
      sendState("update", state());
    } else if (new JsonPrimitive("custom").equals(data.get("method"))) {
      event.run();
    } else if (current != null
        && data.get("state") instanceof JsonObject changes
        && changes.get(current.attribute()) instanceof JsonPrimitive value
        && current.accepts().test(value)) {
      synchronized (this) {
        state.add(current.attribute(), value);
      }
      // The echo moves the control in every other window that shows it.
      sendState("echo_update", Json.object(current.attribute(), value));
      current.listener().accept(value);
    }
  }

  private void sendState(String method, JsonObject changes) {
    if (!isClosed()) {
      send(Json.object("method", method, "state", changes, "buffer_paths", List.of()));
    }
  }

  @Override
  protected void onClose(Message<CommCloseCommand> message, boolean sending) {
    attributeListener = null;
    event = () -> {};
  }
}
