package qcs.kernel.widget;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import qcs.kernel.display.Errand;
import qcs.kernel.display.Output;
import qcs.kernel.display.ProgressBar;

/** Draws a panel for its latest values only, on a thread that exists while there is work. */
final class Redraws {
  /** A stale drawing younger than this is finished, or a steady drag would show nothing. */
  private static final Duration PATIENCE = Duration.ofMillis(500);

  private final Function<List<Double>, List<Output>> draw;
  private final Consumer<List<Output>> picture;
  private final Consumer<Output> progress;
  private final List<Double> values;
  private volatile boolean stale;
  private volatile boolean stopped;
  private boolean drawing;

  Redraws(
      List<Double> start,
      Function<List<Double>, List<Output>> draw,
      Consumer<List<Output>> picture,
      Consumer<Output> progress) {
    this.values = new ArrayList<>(start);
    this.draw = draw;
    this.picture = picture;
    this.progress = progress;
  }

  synchronized void move(int slider, double value) {
    values.set(slider, value);
    stale = true;
    if (!drawing) {
      drawing = true;
      Errand.daemon("qcs-slider", this::drawUntilCurrent).start();
    }
  }

  void stop() {
    stopped = true;
  }

  private void drawUntilCurrent() {
    while (true) {
      List<Double> latest;
      synchronized (this) {
        drawing = stale && !stopped;
        if (!drawing) {
          return;
        }
        stale = false;
        latest = List.copyOf(values);
      }
      Errand.run(
              () -> {
                ProgressBar.redirectTo(progress);
                return draw.apply(latest);
              },
              spent -> stopped || (stale && spent.compareTo(PATIENCE) > 0))
          .ifPresentOrElse(picture, this::reportInterrupt);
    }
  }

  private void reportInterrupt() {
    if (!stale) {
      picture.accept(List.of(Output.note("Interrupted. Move a slider to draw again.")));
    }
  }
}
