package qcs.kernel.display;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Locale;
import qcs.work.Tex;

/** The outcome of a claim or an exercise. The notebook runner reads it from the metadata. */
public enum Verdict {
  HOLDS("✓", "$\\checkmark$ Holds:", "009e73"),
  FAILS("✗", "$\\times$ Fails:", "d55e00"),
  INAPPLICABLE("–", "--", "888888"),
  UNANSWERED("?", "?", "888888"),
  RIGHT("✓", "$\\checkmark$", "009e73"),
  WRONG("→", "$\\to$", "e69f00");

  private final String mark;

  /** The fonts of an export to PDF have no tick and no cross, so it gets LaTeX and a word. */
  private final String latexMark;

  private final String colour;

  Verdict(String mark, String latexMark, String colour) {
    this.mark = mark;
    this.latexMark = latexMark;
    this.colour = colour;
  }

  /** Returns the verdict on the subject (a claim, or an exercise's title), worded as the text. */
  public DisplayData on(String subject, String text) {
    String html =
        "<div style=\"white-space:pre-wrap\"><b style=\"color:#%s\">%s</b> %s</div>"
            .formatted(colour, mark, Html.escape(text));
    String latex =
        "\\noindent\\textcolor[HTML]{%s}{\\textbf{%s}} %s\\par"
            .formatted(colour.toUpperCase(Locale.ROOT), latexMark, Tex.escapeForExport(text));
    DisplayData bundle = new Output(mark + " " + text, html, null, latex).asBundle();
    bundle.putMetaData(
        "qcs", Json.object("subject", subject, "verdict", name().toLowerCase(Locale.ROOT)));
    return bundle;
  }
}
