package qcs.kernel.widget;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Errand;
import qcs.kernel.display.Output;
import qcs.kernel.display.ProgressBar;

/**
 * Draws a panel for its latest values only, on a thread that exists while there is work.
 *
 * @param <T> what a control holds
 */
final class RedrawLoop<T> {
  private static final String PENDING_TEXT = "Pending: the rest is being computed…";

  /** This stands below a preview. */
  private static final PanelOutput PENDING =
      new PanelOutput(
          new Output(
              PENDING_TEXT, "<div class=\"qcs-pending\"><i>" + PENDING_TEXT + "</i></div>", null));

  /** A stale drawing younger than this is finished, or a steady drag would show nothing. */
  private static final Duration GRACE_PERIOD = Duration.ofMillis(500);

  private final Panel panel;
  private final Function<List<T>, ?> view;
  private final Function<List<T>, String> caption;
  private final List<T> values;
  private volatile boolean stale;
  private boolean drawing;

  RedrawLoop(
      Panel panel, List<T> start, Function<List<T>, ?> view, Function<List<T>, String> caption) {
    this.panel = panel;
    this.values = new ArrayList<>(start);
    this.view = view;
    this.caption = caption;
  }

  synchronized void move(int control, T value) {
    values.set(control, value);
    stale = true;
    if (!drawing) {
      drawing = true;
      Errand.daemon("qcs-slider", this::drawUntilCurrent).start();
    }
  }

  private void drawUntilCurrent() {
    while (true) {
      List<T> latest;
      synchronized (this) {
        drawing = stale && !panel.isClosed();
        if (!drawing) {
          return;
        }
        stale = false;
        latest = List.copyOf(values);
      }
      new Attempt().draw(latest);
    }
  }

  /** One drawing. The thread that waits for it draws its preview, so a quick one pays for none. */
  private final class Attempt {
    private final AtomicReference<@Nullable Supplier<List<PanelOutput>>> preview =
        new AtomicReference<>();
    private volatile boolean computed;
    private boolean previewed;
    private boolean announced;

    void draw(List<T> at) {
      Optional<List<PanelOutput>> drawn = Errand.run(() -> compute(at), this::isGivenUp);
      if (drawn.isPresent() || !stale) {
        List<PanelOutput> outputs =
            drawn.orElseGet(
                () ->
                    List.of(
                        new PanelOutput(Output.note("Interrupted. Use a control to try again."))));
        panel.draw(outputs);
        if (!stale) {
          panel.keep(caption.apply(at), outputs);
        }
      }
      if (announced) {
        panel.report(PanelOutput.EMPTY.output());
      }
    }

    private List<PanelOutput> compute(List<T> at) {
      ProgressBar.redirectTo(panel::report);
      return new Canvas(preview::set)
          .drawOrFail(
              () -> {
                Object value = view.apply(at);
                computed = true;
                return value;
              });
    }

    private boolean isGivenUp(Duration spent) {
      Supplier<List<PanelOutput>> offered = preview.getAndSet(null);
      if (offered != null && !computed) {
        panel.draw(pending(offered));
        previewed = true;
      }
      boolean slow = spent.compareTo(GRACE_PERIOD) > 0;
      if (slow && !announced && !previewed) {
        panel.report(Output.note("Computing…"));
        announced = true;
      }
      // Once a preview is up, a drag has something to show.
      return panel.isClosed() || (stale && (slow || previewed));
    }
  }

  /** Returns the outputs of a preview, marked as pending. */
  static List<PanelOutput> pending(Supplier<List<PanelOutput>> preview) {
    List<PanelOutput> outputs = new ArrayList<>();
    try {
      outputs.addAll(preview.get());
    } catch (RuntimeException | Error thrown) {
      outputs.add(new PanelOutput(Output.failure(thrown)));
    }
    outputs.add(PENDING);
    return outputs;
  }
}
