package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qcs.kernel.display.Json;
import qcs.kernel.display.Output;
import qcs.kernel.display.Screen;

/** Panels as a script gets them: ordinary outputs alone. The notebook runner can move them. */
public final class Stills {
  private static final Deque<Still> NEWEST_FIRST = new ConcurrentLinkedDeque<>();

  private record Still(Screen screen, List<Dial> dials, Function<List<Double>, ?> view) {
    void show(List<Double> at) {
      String caption = caption(dials, at) + " To get the controls, " + Panel.RUN_ALL;
      DisplayData bundle = Output.note(caption).asBundle();
      bundle.putMetaData(
          "qcs_controls",
          dials.stream()
              .map(dial -> Json.object("name", dial.name(), "ends", dial.extremes()))
              .toList());
      screen.show(bundle);
      new Canvas(preview -> {})
          .draw(() -> view.apply(at))
          .forEach(output -> screen.show(output.bundle()));
    }
  }

  private Stills() {}

  /**
   * Shows the newest panel that has these controls, with each moved to the value that reads so.
   *
   * @throws IllegalArgumentException if no panel has them, or a control has no such value
   */
  public static void showAt(Map<String, String> labels) {
    Still still =
        NEWEST_FIRST.stream()
            .filter(s -> s.dials().stream().map(Dial::name).toList().containsAll(labels.keySet()))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("no panel has the controls " + labels.keySet()));
    still.show(still.dials().stream().map(dial -> moved(dial, labels)).toList());
  }

  static void open(Screen screen, List<Dial> dials, Function<List<Double>, ?> view) {
    Still still = new Still(screen, dials, view);
    NEWEST_FIRST.addFirst(still);
    still.show(dials.stream().map(Dial::start).toList());
  }

  static String caption(List<Dial> dials, List<Double> at) {
    return IntStream.range(0, dials.size())
        .mapToObj(i -> dials.get(i).name() + " = " + dials.get(i).label(at.get(i)))
        .collect(Collectors.joining(", ", "A still at ", "."));
  }

  private static double moved(Dial dial, Map<String, String> labels) {
    String label = labels.get(dial.name());
    return label == null ? dial.start() : dial.positionOf(label);
  }
}
