package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import qcs.kernel.display.Output;
import qcs.kernel.display.Screen;
import qcs.work.Cancellation;

/** The live slider panels of a kernel. Running a cell again closes those that it had opened. */
public final class Widgets {
  private static final int MOST_PANELS = 50;

  /** Hides Jupyter's complaint about a widget whose kernel is gone. */
  private static final String STILL_STYLE =
      "<style class=\"qcs-still\">.jp-OutputArea-child:has(+ .jp-OutputArea-child .qcs-still)"
          + ":not(:has(.qcs-panel)) { display: none; }</style>";

  private record Opened(CellRun run, Panel panel) {}

  private final CommManager comms;
  private final Screen screen;
  private final Deque<Opened> opened = new ArrayDeque<>();

  /** Starts to answer the browser's questions about widgets. */
  public Widgets(CommManager comms, Screen screen) {
    this.comms = comms;
    this.screen = screen;
    ControlChannel.listenOn(comms);
  }

  /** Shows sliders with what the view gives for their values; to a script, only a still of it. */
  public void open(List<Dial> dials, Function<List<Double>, ?> view) {
    List<Double> start = dials.stream().map(Dial::start).toList();
    Output caption = Output.note(stillCaption(dials));
    if (!screen.isLive()) {
      screen.show(caption.asBundle());
      new Canvas(null).draw(() -> view.apply(start)).forEach(part -> screen.show(part.bundle()));
      return;
    }
    List<Output> first = Panel.outputs(new Canvas(null).drawOrFail(() -> view.apply(start)));
    Cancellation.check();
    Panel panel = new Panel(comms, dials, first, view);
    remember(new Opened(CellRun.current(comms), panel));
    screen.show(panel.view(dials));
    screen.show(still(caption, first).asBundle());
  }

  private synchronized void remember(Opened latest) {
    for (Opened earlier : List.copyOf(opened)) {
      if (latest.run().repeats(earlier.run()) || opened.size() >= MOST_PANELS) {
        earlier.panel().close();
        opened.remove(earlier);
      }
    }
    opened.add(latest);
  }

  private static Output still(Output caption, List<Output> outputs) {
    return new Output(
        outputs.stream().map(Output::text).collect(Collectors.joining("\n")),
        STILL_STYLE + caption.html() + Output.stacked(outputs),
        outputs.stream().map(Output::picture).filter(Objects::nonNull).findFirst().orElse(null));
  }

  private static String stillCaption(List<Dial> dials) {
    return dials.stream()
        .map(dial -> dial.name() + " = " + dial.label(dial.start()))
        .collect(Collectors.joining(", ", "A still at ", ". Run the cell to get the sliders."));
  }
}
