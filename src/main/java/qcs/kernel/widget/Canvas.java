package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Output;
import qcs.kernel.display.Outputs;

/** Collects one drawing of a panel: what its function shows, then returns, then claims. */
public final class Canvas {
  private static final ThreadLocal<@Nullable Canvas> CURRENT = new ThreadLocal<>();

  /** One output. A claim keeps its own bundle, whose metadata the notebook runner reads. */
  record Part(Output output, @Nullable DisplayData original) {
    DisplayData bundle() {
      return original == null ? output.asBundle() : original;
    }
  }

  private final List<Part> shown = new ArrayList<>();
  private final List<Part> claims = new ArrayList<>();
  private final @Nullable Consumer<List<Part>> previews;

  /** Previews are not even drawn if nothing takes them. */
  Canvas(@Nullable Consumer<List<Part>> previews) {
    this.previews = previews;
  }

  /** The canvas that this thread draws on, if it runs the function of a panel. */
  public static Optional<Canvas> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  /** Adds a value, or each of a list of charts and tables. */
  public void show(@Nullable Object value) {
    shown.addAll(partsOf(value));
  }

  /** Adds a verdict, to stand below all else. */
  public void claim(DisplayData verdict) {
    claims.addAll(partsOf(verdict));
  }

  /** Shows the value until the drawing is complete. */
  public void preview(@Nullable Object value) {
    if (previews != null) {
      List<Part> parts = new ArrayList<>(shown);
      parts.addAll(partsOf(value));
      previews.accept(parts);
    }
  }

  /** Runs the function on this canvas, and gives the drawing. */
  List<Part> draw(Supplier<?> view) {
    Canvas outer = CURRENT.get();
    CURRENT.set(this);
    try {
      Object value = view.get();
      if (value != null || (shown.isEmpty() && claims.isEmpty())) {
        show(value);
      }
    } finally {
      CURRENT.set(outer);
    }
    shown.addAll(claims);
    return shown;
  }

  /** As {@link #draw}, but a failure takes the place of the result and of the claims. */
  List<Part> drawOrFail(Supplier<?> view) {
    try {
      return draw(view);
    } catch (RuntimeException | Error thrown) {
      shown.add(new Part(Output.failure(thrown), null));
      return shown;
    }
  }

  private static List<Part> partsOf(@Nullable Object value) {
    if (value instanceof List<?> list && list.stream().anyMatch(Outputs::knows)) {
      return list.stream().flatMap(element -> partsOf(element).stream()).toList();
    }
    if (value instanceof DisplayData bundle) {
      String text = bundle.getData(MIMEType.TEXT_PLAIN) instanceof String plain ? plain : "";
      String html = bundle.getData(MIMEType.TEXT_HTML) instanceof String markup ? markup : null;
      return List.of(new Part(new Output(text, html, null), bundle));
    }
    return List.of(new Part(Outputs.of(value), null));
  }
}
