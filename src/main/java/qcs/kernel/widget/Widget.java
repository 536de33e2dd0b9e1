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

  private record Watch(
      String attribute, Predicate<JsonPrimitive> accepts, Consumer<JsonPrimitive> listener) {}

  private final CommManager comms;
  private final JsonObject state;
  private volatile @Nullable Watch watch;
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

  /** How another widget's state refers to this one. */
  String reference() {
    return "IPY_MODEL_" + getID();
  }

  /** Hears each number that the browser gives the attribute. */
  void onNumber(String attribute, DoubleConsumer heard) {
    watch =
        new Watch(attribute, JsonPrimitive::isNumber, value -> heard.accept(value.getAsDouble()));
  }

  /** Hears that the browser has given the widget a new text. */
  void onText(Runnable heard) {
    watch = new Watch("value", JsonPrimitive::isString, value -> heard.run());
  }

  /** Hears a button's click, or Enter in a box. */
  void onEvent(Runnable heard) {
    event = heard;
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
    Watch watched = watch;
    JsonObject data = message.getContent().getData();
    if (new JsonPrimitive("request_state").equals(data.get("method"))) {
      sendState("update", state());
    } else if (new JsonPrimitive("custom").equals(data.get("method"))) {
      event.run();
    } else if (watched != null
        && data.get("state") instanceof JsonObject changes
        && changes.get(watched.attribute()) instanceof JsonPrimitive value
        && watched.accepts().test(value)) {
      synchronized (this) {
        state.add(watched.attribute(), value);
      }
      // The echo moves the control in every other window that shows it.
      sendState("echo_update", Json.object(watched.attribute(), value));
      watched.listener().accept(value);
    }
  }

  private void sendState(String method, JsonObject changes) {
    if (!isClosed()) {
      send(Json.object("method", method, "state", changes, "buffer_paths", List.of()));
    }
  }

  @Override
  protected void onClose(Message<CommCloseCommand> message, boolean sending) {
    watch = null;
    event = () -> {};
  }
}
