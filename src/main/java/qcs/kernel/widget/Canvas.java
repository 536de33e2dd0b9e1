package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.FoldedNotes;
import qcs.kernel.display.Output;

/**
 * Collects one drawing of a panel: what its function shows and prints, then what it returns, then
 * its claims, and last the notes on its numbers.
 */
public final class Canvas {
  /** It is inherited, so that what the workers of a sweep print is collected too. */
  private static final ThreadLocal<@Nullable Canvas> CURRENT = new InheritableThreadLocal<>();

  private final List<PanelOutput> shown = new ArrayList<>();
  private final List<PanelOutput> claims = new ArrayList<>();
  private final CapturedOutput captured = new CapturedOutput();
  private final Consumer<Supplier<List<PanelOutput>>> previews;
  private volatile boolean finished;

  /** A preview is drawn only if its taker asks for it. */
  Canvas(Consumer<Supplier<List<PanelOutput>>> previews) {
    this.previews = previews;
  }

  /** Returns the canvas that this thread draws on, if it runs the function of a panel. */
  public static Optional<Canvas> current() {
    return Optional.ofNullable(CURRENT.get()).filter(canvas -> !canvas.finished);
  }

  /** Adds a value, or each of a list of charts and tables. */
  public void show(@Nullable Object value) {
    add(PanelOutput.allOf(value));
  }

  /** Adds a verdict, to stand below the value. */
  public synchronized void claim(DisplayData verdict) {
    claims.addAll(PanelOutput.allOf(verdict));
  }

  /** Offers the value as a stand-in until the drawing is complete. */
  public void preview(@Nullable Object value) {
    List<PanelOutput> outputs = add(List.of());
    previews.accept(
        () -> {
          outputs.addAll(PanelOutput.allOf(value));
          return outputs;
        });
  }

  CapturedOutput captured() {
    return captured;
  }

  /** Runs the function on this canvas, and gives the drawing. */
  List<PanelOutput> draw(Supplier<?> view) {
    CapturedOutput.intercept();
    CURRENT.set(this);
    try {
      List<Output> notes =
          FoldedNotes.after(
              () -> {
                showResult(view.get());
                return List.of();
              });
      add(claims);
      return add(notes.stream().map(PanelOutput::new).toList());
    } finally {
      finished = true;
      CURRENT.remove();
    }
  }

  /** Works as {@link #draw} does, but a failure takes the place of the result and of the claims. */
  List<PanelOutput> drawOrFail(Supplier<?> view) {
    try {
      return draw(view);
    } catch (RuntimeException | Error thrown) {
      return add(List.of(new PanelOutput(Output.failure(thrown))));
    }
  }

  /** A function that has shown all that it wants to returns null. */
  private void showResult(@Nullable Object value) {
    if (value != null || (add(List.of()).isEmpty() && claims.isEmpty())) {
      show(value);
    }
  }

  /** Adds the outputs after what was printed meanwhile, and gives a copy of all so far. */
  private synchronized List<PanelOutput> add(List<PanelOutput> outputs) {
    captured.take().ifPresent(text -> shown.addAll(PanelOutput.allOf(text)));
    shown.addAll(outputs);
    return new ArrayList<>(shown);
  }
}
