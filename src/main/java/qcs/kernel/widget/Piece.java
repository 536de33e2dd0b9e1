package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.kernel.display.Output;
import qcs.kernel.display.Outputs;

/** One output of a drawing. A verdict keeps its bundle, whose metadata the runner reads. */
record Piece(Output output, @Nullable DisplayData original) {
  static final Piece EMPTY = new Piece(new Output("", "", null));

  Piece(Output output) {
    this(output, null);
  }

  /** The piece for a value, or one for each of a list of charts and tables. */
  static List<Piece> allOf(@Nullable Object value) {
    if (value instanceof List<?> list && list.stream().anyMatch(Outputs::knows)) {
      return list.stream().flatMap(element -> allOf(element).stream()).toList();
    }
    if (value instanceof DisplayData bundle) {
      String text = bundle.getData(MIMEType.TEXT_PLAIN) instanceof String plain ? plain : "";
      String html = bundle.getData(MIMEType.TEXT_HTML) instanceof String markup ? markup : null;
      return List.of(new Piece(new Output(text, html, null), bundle));
    }
    return List.of(new Piece(Outputs.of(value)));
  }

  /** The pieces one below the other, as one. */
  static Piece joined(List<Piece> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    List<Output> outputs = pieces.stream().map(Piece::output).toList();
    String text = String.join("\n", outputs.stream().map(Output::text).toList());
    return new Piece(new Output(text, Output.stacked(outputs), null));
  }

  static String html(List<Piece> pieces) {
    return Output.stacked(pieces.stream().map(Piece::output).toList());
  }

  DisplayData bundle() {
    return original == null ? output.asBundle() : original;
  }
}
