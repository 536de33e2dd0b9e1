package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Output;
import qcs.kernel.display.Outputs;
import qcs.work.Tex;

/** One output of a drawing. A verdict keeps its bundle, whose metadata the runner reads. */
record PanelOutput(Output output, @Nullable DisplayData original) {
  static final PanelOutput EMPTY = new PanelOutput(new Output("", "", null));

  PanelOutput(Output output) {
    this(output, null);
  }

  /** Returns the output for a value, or one for each of a list of charts and tables. */
  static List<PanelOutput> allOf(@Nullable Object value) {
    if (value instanceof List<?> list && list.stream().anyMatch(Outputs::knows)) {
      return list.stream().flatMap(element -> allOf(element).stream()).toList();
    }
    if (value instanceof DisplayData bundle) {
      String text = bundle.getData(MIMEType.TEXT_PLAIN) instanceof String plain ? plain : "";
      String html = bundle.getData(MIMEType.TEXT_HTML) instanceof String markup ? markup : null;
      String latex = bundle.getData(MIMEType.TEXT_LATEX) instanceof String tex ? tex : null;
      return List.of(new PanelOutput(new Output(text, html, null, latex), bundle));
    }
    return List.of(new PanelOutput(Outputs.of(value)));
  }

  /** Returns the outputs one below the other, as one. */
  static PanelOutput joined(List<PanelOutput> outputs) {
    if (outputs.size() == 1) {
      return outputs.get(0);
    }
    List<Output> parts = outputs.stream().map(PanelOutput::output).toList();
    String text = String.join("\n", parts.stream().map(Output::text).toList());
    String latex =
        parts.stream()
            .map(one -> Objects.requireNonNullElse(one.latex(), Tex.escapeForExport(one.text())))
            .collect(Collectors.joining("\n\n"));
    return new PanelOutput(new Output(text, Output.stacked(parts), null, latex));
  }

  static String html(List<PanelOutput> outputs) {
    return Output.stacked(outputs.stream().map(PanelOutput::output).toList());
  }

  DisplayData bundle() {
    return original == null ? output.asBundle() : original;
  }
}
