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

  private final CommManager comms;
  private final List<Widget> widgets = new ArrayList<>();
  private final Redraws redraws;
  private final Widget box;

  Panel(
      CommManager comms,
      List<Scale> scales,
      List<Output> first,
      Function<List<Double>, List<Output>> draw) {
    this.comms = comms;
    Widget picture = open("HTML", Json.object("value", page(first)));
    Widget progress = open("HTML", Json.object("value", ""));
    redraws =
        new Redraws(
            scales.stream().map(Scale::start).toList(),
            draw,
            outputs -> picture.setValue(page(outputs)),
            bar -> progress.setValue(Output.stacked(List.of(bar))));
    int longestName = scales.stream().mapToInt(scale -> scale.name().length()).max().orElse(0);
    Widget style = open("SliderStyle", Json.object("description_width", (longestName + 2) + "ch"));
    List<String> children = new ArrayList<>();
    for (Scale scale : scales) {
      int index = children.size();
      Widget slider = open(scale.whole() ? "IntSlider" : "FloatSlider", stateOf(scale, style));
      slider.onValue(value -> redraws.move(index, scale.nearest(value)));
      children.add(slider.reference());
    }
    children.add(picture.reference());
    children.add(progress.reference());
    box = open("VBox", Json.object("children", children, "_dom_classes", List.of("qcs-panel")));
  }

  DisplayData view(List<Scale> scales) {
    DisplayData bundle =
        new DisplayData(scales.stream().map(Scale::toString).collect(Collectors.joining("\n")));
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

  private static String page(List<Output> outputs) {
    return STYLE + "<div class=\"jp-RenderedHTMLCommon\">" + Output.stacked(outputs) + "</div>";
  }
}
