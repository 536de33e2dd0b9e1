package qcs.kernel.widget;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import qcs.kernel.display.Html;
import qcs.kernel.display.Json;
import qcs.kernel.display.Output;

/** The widgets of one {@code interact}: its sliders, and what they draw. */
final class Panel {
  /** Hides the still picture, which follows as an ordinary output, while the widgets are alive. */
  private static final String STYLE =
      """
      <style>
      .jp-OutputArea-child:has(.qcs-panel) + .jp-OutputArea-child { display: none; }
      .qcs-panel .widget-slider { width: 40em; max-width: 95%; }
      .qcs-panel .widget-html-content { line-height: normal; overflow-x: auto; }
      </style>""";

  private static final String PENDING =
      "<div class=\"qcs-pending\">Pending: the rest is being computed…</div>";

  private final CommManager comms;
  private final List<Widget> widgets = new ArrayList<>();
  private final Redraws redraws;
  private final Widget box;

  Panel(CommManager comms, List<Dial> dials, List<Output> first, Function<List<Double>, ?> view) {
    this.comms = comms;
    Widget picture = open("HTML", Json.object("value", page(first)));
    Widget progress = open("HTML", Json.object("value", ""));
    redraws =
        new Redraws(
            dials.stream().map(Dial::start).toList(),
            at ->
                outputs(
                    new Canvas(parts -> picture.setValue(page(outputs(parts)) + PENDING))
                        .drawOrFail(() -> view.apply(at))),
            outputs -> picture.setValue(page(outputs)),
            bar -> progress.setValue(Output.stacked(List.of(bar))));
    int longestName = dials.stream().mapToInt(dial -> dial.name().length()).max().orElse(0);
    Widget style = open("SliderStyle", Json.object("description_width", (longestName + 2) + "ch"));
    List<String> children = new ArrayList<>();
    for (Dial dial : dials) {
      int index = children.size();
      Widget control =
          dial instanceof Scale scale
              ? open(scale.whole() ? "IntSlider" : "FloatSlider", stateOf(scale, style))
              : open(
                  "Dropdown",
                  Json.object(
                      "description",
                      Html.escape(dial.name()),
                      "description_allow_html",
                      true,
                      "_options_labels",
                      ((Options) dial).labels(),
                      "index",
                      (int) dial.start(),
                      "style",
                      style.reference()));
      control.onChange(
          dial instanceof Scale ? "value" : "index",
          sent -> redraws.move(index, dial.nearest(sent)));
      children.add(control.reference());
    }
    children.add(picture.reference());
    children.add(progress.reference());
    box = open("VBox", Json.object("children", children, "_dom_classes", List.of("qcs-panel")));
  }

  DisplayData view(List<Dial> dials) {
    DisplayData bundle =
        new DisplayData(dials.stream().map(Dial::toString).collect(Collectors.joining("\n")));
    bundle.putData(
        "application/vnd.jupyter.widget-view+json",
        Json.object("version_major", 2, "version_minor", 0, "model_id", box.getID()));
    return bundle;
  }

  void close() {
    redraws.stop();
    // The box goes first, so that no widget outlives one that it refers to.
    Lists.reverse(widgets).forEach(Widget::close);
  }

  private Widget open(String kind, JsonObject state) {
    Widget widget = Widget.open(comms, kind, state);
    widgets.add(widget);
    return widget;
  }

  private static JsonObject stateOf(Scale scale, Widget style) {
    return Json.object(
        "description", Html.escape(scale.name()),
        "description_allow_html", true,
        "min", scale.min(),
        "max", scale.nearest(scale.max()),
        "step", scale.step(),
        "value", scale.start(),
        "readout_format", scale.whole() ? "d" : "." + scale.decimals() + "f",
        "continuous_update", true,
        "style", style.reference());
  }

  static List<Output> outputs(List<Canvas.Part> parts) {
    return parts.stream().map(Canvas.Part::output).toList();
  }

  private static String page(List<Output> outputs) {
    return STYLE + "<div class=\"jp-RenderedHTMLCommon\">" + Output.stacked(outputs) + "</div>";
  }
}
