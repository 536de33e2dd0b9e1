package qcs.kernel.display;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Locale;

/** The outcome of a claim or an exercise. The notebook runner reads it from the metadata. */
public enum Verdict {
  HOLDS("✓", "#009e73"),
  FAILS("✗", "#d55e00"),
  INAPPLICABLE("–", "#888888"),
  UNANSWERED("?", "#888888"),
  RIGHT("✓", "#009e73"),
  WRONG("→", "#e69f00");

  private final String mark;
  private final String colour;

  Verdict(String mark, String colour) {
    this.mark = mark;
    this.colour = colour;
  }

  /** The verdict on the subject (a claim, or an exercise's title), worded as the text. */
  public DisplayData on(String subject, String text) {
    String html =
        "<div style=\"white-space:pre-wrap\"><b style=\"color:%s\">%s</b> %s</div>"
            .formatted(colour, mark, Html.escape(text));
    DisplayData bundle = new Output(mark + " " + text, html, null).asBundle();
    bundle.putMetaData(
        "qcs", Json.object("subject", subject, "verdict", name().toLowerCase(Locale.ROOT)));
    return bundle;
  }
}
