package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import qcs.kernel.display.Screen;
import qcs.kernel.display.Verdict;
import qcs.work.Cancellation;

/** The live panels of a kernel. Running a cell again closes those that it had opened. */
public final class Widgets {
  private static final int MOST_PANELS = 100;

  private final CommManager comms;
  private final Screen screen;
  private final Deque<Panel> opened = new ArrayDeque<>();

  /** Starts to answer the browser's questions about widgets. */
  public Widgets(CommManager comms, Screen screen) {
    this.comms = comms;
    this.screen = screen;
    ControlChannel.listenOn(comms);
  }

  /** Shows controls with what the view gives for their values; to a script, only a still of it. */
  public void open(List<Dial> dials, Function<List<Double>, ?> view) {
    refuseInsidePanel("interact");
    if (!screen.isLive()) {
      Stills.open(screen, dials, view);
      return;
    }
    List<Double> start = dials.stream().map(Dial::start).toList();
    Panel panel = newPanel(drawInCell(() -> view.apply(start)));
    RedrawLoop<Double> redraws =
        new RedrawLoop<>(panel, start, view, at -> Stills.caption(dials, at));
    String text = dials.stream().map(Dial::toString).collect(Collectors.joining("\n"));
    panel.show(screen, Inputs.of(panel, dials, redraws), text, Stills.caption(dials, start));
  }

  /** Shows a box with the verdict on what is typed into it; to a script, only how to get one. */
  public void ask(String title, String placeholder, Function<String, DisplayData> verdict) {
    refuseInsidePanel("ask");
    if (!screen.isLive()) {
      screen.show(
          Verdict.UNANSWERED.on(title, title + ": to get a box for your answer, " + Panel.RUN_ALL));
      return;
    }
    Panel panel = newPanel(PanelOutput.allOf(verdict.apply("")));
    RedrawLoop<String> redraws =
        new RedrawLoop<>(panel, List.of(""), typed -> verdict.apply(typed.get(0)), typed -> "");
    Widget box = Inputs.answerBox(panel, placeholder, typed -> redraws.move(0, typed));
    panel.show(screen, List.of(box), "Answer: " + placeholder, "");
  }

  /** Returns the code of the cell that is running. */
  public String runningCode() {
    return CellRun.current(comms).code();
  }

  /** Returns the first drawing. Its previews stand in the cell, since the panel is not open yet. */
  private List<PanelOutput> drawInCell(Supplier<?> view) {
    CellRun run = CellRun.current(comms);
    List<DisplayHandles> previews = new ArrayList<>();
    List<PanelOutput> outputs =
        new Canvas(
                preview -> {
                  previews.forEach(earlier -> earlier.fill(List.of()));
                  previews.add(
                      new DisplayHandles(
                          screen, run, List.of(PanelOutput.joined(RedrawLoop.pending(preview)))));
                })
            .drawOrFail(view);
    Cancellation.check();
    previews.forEach(preview -> preview.fill(List.of()));
    return outputs;
  }

  private synchronized Panel newPanel(List<PanelOutput> first) {
    CellRun run = CellRun.current(comms);
    for (Panel earlier : List.copyOf(opened)) {
      if (run.repeats(earlier.run()) || opened.size() >= MOST_PANELS) {
        earlier.close();
        opened.remove(earlier);
      }
    }
    Panel panel = new Panel(comms, run, first);
    opened.add(panel);
    return panel;
  }

  private static void refuseInsidePanel(String word) {
    if (Canvas.current().isPresent()) {
      throw new IllegalArgumentException(
          word + "(…) cannot stand inside the function of a panel: give it a cell of its own");
    }
  }
}
