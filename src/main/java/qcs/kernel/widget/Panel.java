package qcs.kernel.widget;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Html;
import qcs.kernel.display.Json;
import qcs.kernel.display.Output;
import qcs.kernel.display.Screen;

/**
 * Controls, and what they draw.
 *
 * <p>The drawing follows the controls as ordinary outputs, its still, which every front end shows
 * and every export keeps. JupyterLab stops updating those when the page is reloaded or the cell is
 * moved. So a widget holds a copy, which is hidden unless a style that matches only in JupyterLab
 * shows it in the place of the still.
 */
final class Panel {
  static final String RUN_ALL = "choose \"Run All Cells\" in the Run menu.";

  private static final String STYLE = resource("panel.css");
  private static final String OUTPUT = ".jp-OutputArea-child";

  /**
   * Hides JupyterLab's complaint about a widget whose kernel is gone. It is a script, because a
   * sanitised export drops a script, but prints a style as text.
   */
  private static final String HIDE_DEAD_WIDGET =
      ("element.innerHTML = '<style class=\"qcs-still\">%1$s:has(.qcs-still),"
              + " %1$s:has(+ %1$s .qcs-still):not(:has(.qcs-panel)) { display: none; }</style>';")
          .formatted(OUTPUT);

  private final CommManager comms;
  private final CellRun run;
  private final List<Widget> widgets = new ArrayList<>();
  private final List<PanelOutput> first;
  private final Widget drawing;
  private final Widget progress;
  private @Nullable DisplayHandles still;
  private volatile boolean closed;

  Panel(CommManager comms, CellRun run, List<PanelOutput> first) {
    this.comms = comms;
    this.run = run;
    this.first = first;
    drawing = open("HTML", Json.object("value", page(first)));
    progress = open("HTML", Json.object("value", ""));
  }

  /** Opens a widget that lives as long as the panel. */
  Widget open(String kind, JsonObject state) {
    Widget widget = Widget.open(comms, kind, state);
    widgets.add(widget);
    return widget;
  }

  /** Shows the controls, or the text where there are no widgets, and then the still. */
  synchronized void show(Screen screen, List<Widget> controls, String text, String caption) {
    List<PanelOutput> outputs = captioned(caption, first);
    // A later drawing may have a output more, such as a note.
    outputs.add(PanelOutput.EMPTY);
    int outputsBelow = outputs.size() + 1;
    List<Widget> children = new ArrayList<>(controls);
    children.add(progress);
    children.add(drawing);
    children.add(
        open(
            "HTML",
            Json.object("value", footer(outputsBelow), "_dom_classes", List.of("qcs-footer"))));
    Widget box =
        open(
            "VBox",
            Json.object(
                "children", children.stream().map(Widget::reference).toList(),
                "_dom_classes", List.of("qcs-panel", "qcs-above-" + outputsBelow)));
    DisplayData view = new DisplayData(text);
    view.putData(
        "application/vnd.jupyter.widget-view+json",
        Json.object("version_major", 2, "version_minor", 0, "model_id", box.getID()));
    screen.show(view);
    DisplayData script = new DisplayData("");
    script.putJavaScript(HIDE_DEAD_WIDGET);
    screen.show(script);
    still = new DisplayHandles(screen, run, outputs);
  }

  void draw(List<PanelOutput> outputs) {
    drawing.setValue(page(outputs));
  }

  /** Brings the still up to date, so that the saved notebook holds what its reader last saw. */
  synchronized void keep(String caption, List<PanelOutput> outputs) {
    if (still != null && !closed) {
      still.fill(captioned(caption, outputs));
    }
  }

  void report(Output status) {
    progress.setValue(Output.stacked(List.of(status)));
  }

  CellRun run() {
    return run;
  }

  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
    // The box goes first, so that no widget outlives one that it refers to.
    Lists.reverse(widgets).forEach(Widget::close);
  }

  private static List<PanelOutput> captioned(String caption, List<PanelOutput> outputs) {
    List<PanelOutput> all = new ArrayList<>(outputs);
    all.add(
        0, new PanelOutput(Output.note((caption + " If nothing responds, " + RUN_ALL).strip())));
    return all;
  }

  private static String page(List<PanelOutput> outputs) {
    return copy("jp-RenderedHTMLCommon", PanelOutput.html(outputs));
  }

  /** The advice always stands there, because a kernel that is shut down leaves no mark. */
  private static String footer(int outputsBelow) {
    String still =
        IntStream.rangeClosed(1, outputsBelow)
            .mapToObj(n -> OUTPUT + ":has(.qcs-above-" + outputsBelow + ")" + " + *".repeat(n))
            .collect(Collectors.joining(", "));
    String swap =
        "%s { display: none; } %s:has(.qcs-panel) .qcs-copy { display: block !important; }"
            .formatted(still, OUTPUT);
    String advice =
        "<span class=\"qcs-running\">If nothing responds,</span>"
            + "<span class=\"qcs-stopped\">The kernel was restarted. To use this again,</span> ";
    return "<style>"
        + STYLE
        + swap
        + "</style>"
        + copy("qcs-advice", advice + Html.escape(RUN_ALL));
  }

  private static String copy(String cssClass, String html) {
    return "<div class=\"qcs-copy " + cssClass + "\" style=\"display:none\">" + html + "</div>";
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Panel.class, name), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
