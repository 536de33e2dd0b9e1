package qcs.kernel.widget;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.comm.Comm;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommMsgCommand;
import java.util.List;
import qcs.kernel.display.Json;

/** Tells a page that was reloaded the state of every widget. */
final class ControlChannel extends Comm {
  private final CommManager comms;

  private ControlChannel(CommManager comms, String id, String target) {
    super(comms, id, target);
    this.comms = comms;
  }

  static void listenOn(CommManager comms) {
    comms.registerTarget(
        "jupyter.widget.control",
        (manager, id, target, opening) -> new ControlChannel(manager, id, target));
  }

  /** The only message that the protocol has is request_states. */
  @Override
  protected void onMessage(Message<CommMsgCommand> message) {
    JsonObject states = new JsonObject();
    for (Comm comm : comms) {
      if (comm instanceof Widget widget) {
        JsonObject state = widget.state();
        states.add(
            widget.getID(),
            Json.object(
                "model_name",
                state.get("_model_name"),
                "model_module",
                Widget.MODULE,
                "model_module_version",
                Widget.MODULE_VERSION,
                "state",
                state));
      }
    }
    comms.setMessageContext(message);
    send(Json.object("method", "update_states", "states", states, "buffer_paths", List.of()));
  }

  @Override
  protected void onClose(Message<CommCloseCommand> message, boolean sending) {
    // It holds nothing.
  }
}
