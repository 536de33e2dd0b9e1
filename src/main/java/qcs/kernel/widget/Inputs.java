package qcs.kernel.widget;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import qcs.kernel.display.Html;
import qcs.kernel.display.Json;

/** The widgets that a reader operates: sliders, lists and a box for an answer. */
final class Inputs {
  private static final List<String> CLASSES = List.of("qcs-control");

  private Inputs() {}

  /** A widget for each dial, with their names in one column. */
  static List<Widget> of(Panel panel, List<Dial> dials, Redraws<Double> redraws) {
    int longestName = dials.stream().mapToInt(dial -> dial.name().length()).max().orElse(0);
    Widget style =
        panel.open("SliderStyle", Json.object("description_width", (longestName + 2) + "ch"));
    List<Widget> controls = new ArrayList<>();
    for (Dial dial : dials) {
      int index = controls.size();
      DoubleConsumer moved = position -> redraws.move(index, position);
      JsonObject state =
          Json.object(
              "description",
              Html.escape(dial.name()),
              "description_allow_html",
              true,
              "style",
              style.reference(),
              "_dom_classes",
              CLASSES);
      controls.add(
          dial instanceof Scale scale && scale.startsOnAStep()
              ? slider(panel, scale, state, moved)
              : selection(panel, dial, state, moved));
    }
    return controls;
  }

  /** A box and a button. The text is handed in with Enter, the button, or by leaving the box. */
  static Widget answerBox(Panel panel, String placeholder, Consumer<String> handedIn) {
    Widget box =
        panel.open(
            "Text",
            Json.object(
                "value",
                "",
                "description",
                "Answer",
                "placeholder",
                placeholder,
                "continuous_update",
                false));
    Widget button = panel.open("Button", Json.object("description", "Check"));
    Runnable handIn = () -> handedIn.accept(box.state().get("value").getAsString());
    box.onText(handIn);
    box.onEvent(handIn);
    button.onEvent(handIn);
    return panel.open(
        "HBox",
        Json.object(
            "children", List.of(box.reference(), button.reference()), "_dom_classes", CLASSES));
  }

  private static Widget slider(Panel panel, Scale scale, JsonObject state, DoubleConsumer moved) {
    state.addProperty("min", scale.min());
    state.addProperty("max", scale.nearest(scale.max()));
    state.addProperty("step", scale.step());
    state.addProperty("value", scale.start());
    state.addProperty("readout_format", scale.whole() ? "d" : "." + scale.decimals() + "f");
    Widget slider = panel.open(scale.whole() ? "IntSlider" : "FloatSlider", state);
    slider.onNumber("value", sent -> moved.accept(scale.nearest(sent)));
    return slider;
  }

  /** A list; or a slider along one, since a browser would move a plain slider onto a step. */
  private static Widget selection(Panel panel, Dial dial, JsonObject state, DoubleConsumer moved) {
    List<Double> positions = dial.positions();
    JsonArray labels = new JsonArray();
    positions.forEach(position -> labels.add(dial.label(position)));
    state.add("_options_labels", labels);
    state.addProperty("index", positions.indexOf(dial.start()));
    Widget list = panel.open(dial instanceof Scale ? "SelectionSlider" : "Dropdown", state);
    list.onNumber(
        "index",
        sent ->
            moved.accept(positions.get((int) Math.max(0, Math.min(positions.size() - 1, sent)))));
    return list;
  }
}
