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

  /** Returns a widget for each dial, with their names in one column. */
  static List<Widget> of(Panel panel, List<Dial> dials, RedrawLoop<Double> redraws) {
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
          dial instanceof Scale scale
              ? slider(panel, scale, state, moved)
              : dropdown(panel, (Options) dial, state, moved));
    }
    return controls;
  }

  /**
   * Returns a box and a button. The text is handed in with Enter, the button, or by leaving the
   * box.
   */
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

  /**
   * A browser moves a value that is typed into a slider's own readout onto a step. So a slider with
   * values between its steps has a box beside it instead, and its handle shows the nearest step.
   */
  private static Widget slider(Panel panel, Scale scale, JsonObject state, DoubleConsumer moved) {
    state.addProperty("min", scale.min());
    state.addProperty("max", scale.nearest(scale.max()));
    state.addProperty("step", scale.step());
    state.addProperty("value", scale.nearest(scale.start()));
    state.addProperty("readout", !scale.hasValuesBetweenSteps());
    Widget slider = panel.open(scale.whole() ? "IntSlider" : "FloatSlider", state);
    if (!scale.hasValuesBetweenSteps()) {
      slider.onNumber("value", sent -> moved.accept(scale.nearest(sent)));
      return slider;
    }
    Widget box = panel.open("FloatText", Json.object("value", scale.start(), "step", scale.step()));
    slider.onNumber(
        "value",
        sent -> {
          double step = scale.nearest(sent);
          double held = box.state().get("value").getAsDouble();
          // The browser may report the step to which a typed value has just moved the handle.
          if (held == step || scale.nearest(held) != step) {
            moved.accept(step);
            box.setValue(step);
          }
        });
    box.onNumber(
        "value",
        sent -> {
          double value = scale.typed(sent);
          box.setValue(value);
          slider.setValue(scale.nearest(value));
          moved.accept(value);
        });
    return panel.open(
        "HBox",
        Json.object(
            "children",
            List.of(slider.reference(), box.reference()),
            "_dom_classes",
            List.of("qcs-control", "qcs-slider-with-box")));
  }

  private static Widget dropdown(
      Panel panel, Options options, JsonObject state, DoubleConsumer moved) {
    JsonArray labels = new JsonArray();
    options.labels().forEach(labels::add);
    state.add("_options_labels", labels);
    state.addProperty("index", (int) options.start());
    Widget list = panel.open("Dropdown", state);
    list.onNumber(
        "index", sent -> moved.accept((int) Math.max(0, Math.min(labels.size() - 1, sent))));
    return list;
  }
}
