package qcs.kernel.display;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qcs.table.Tabular;
import qcs.work.Progress;

/** The output area of the running cell. */
public final class Screen {
  private static final Duration COMPUTING_BUDGET = Duration.ofMillis(1500);

  /** The first value also loads the libraries, which on a slow machine takes the usual budget. */
  private static final Duration FIRST_BUDGET = Duration.ofSeconds(6);

  private static final Duration DRAWING_BUDGET = Duration.ofSeconds(15);

  private final BaseKernel kernel;
  private final boolean live;
  private volatile boolean warm;

  private Screen(BaseKernel kernel, boolean live) {
    this.kernel = kernel;
    this.live = live;
  }

  /** Teaches the kernel to show our values, and the progress of our work. */
  public static Screen attachTo(BaseKernel kernel) {
    Screen screen = new Screen(kernel, System.getenv("QCS_BATCH") == null);
    Outputs.TYPES.forEach(screen::register);
    FoldedNotes.showUnderCells(kernel.getIO().display);
    if (screen.live) {
      Progress.observeWith(label -> ProgressBar.start(label, screen.newSlot()));
    }
    return screen;
  }

  /** False when a script runs the notebook: what is shown must then not depend on the clock. */
  public boolean isLive() {
    return live;
  }

  /** Shows any value, however long that takes. It is for a cell's thread, which can be stopped. */
  public void show(@Nullable Object value) {
    if (value instanceof DisplayData bundle) {
      kernel.display(bundle);
    } else if (value == null || Outputs.knows(value)) {
      kernel.display(Outputs.of(value).asBundle());
    } else {
      kernel.display(kernel.getRenderer().render(value));
    }
  }

  private <T> void register(Class<T> type) {
    kernel
        .getRenderer()
        .createRegistration(type)
        .preferring(MIMEType.TEXT_HTML, MIMEType.IMAGE_PNG)
        .supporting(MIMEType.TEXT_PLAIN)
        .register(
            (value, context) -> context.getOutputContainer().assign(inTime(value).asBundle()));
  }

  /** A cell's value is rendered on the thread that serves the notebook, which must not be held. */
  private Output inTime(Object value) {
    boolean computed = value instanceof Tabular;
    Duration budget = !computed ? DRAWING_BUDGET : warm ? COMPUTING_BUDGET : FIRST_BUDGET;
    if (computed) {
      warm = true;
    }
    String advice =
        computed
            ? "Its results take a while. Call metrics() to compute them; you can interrupt that."
            : "It takes a while to draw. Pass it to show(…); you can interrupt that.";
    return BackgroundTask.run(() -> Outputs.of(value), spent -> live && spent.compareTo(budget) > 0)
        .orElseGet(() -> Output.note(value + "\n" + advice));
  }

  /** A place in the cell's output, where each output replaces the one before. */
  private Consumer<Output> newSlot() {
    return new Consumer<>() {
      private @Nullable String id;

      @Override
      public void accept(Output output) {
        DisplayData bundle = output.asBundle();
        if (id == null) {
          id = UUID.randomUUID().toString();
          bundle.setDisplayId(id);
          kernel.display(bundle);
        } else {
          kernel.getIO().display.updateDisplay(id, bundle);
        }
      }
    };
  }
}
