package qcs.kernel.display;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.chart.Picture;

/**
 * One thing to show: always as plain text, and perhaps as HTML, a picture or LaTeX too. A front end
 * or an export takes one of those forms, so each must be the whole thing.
 */
public record Output(
    String text, @Nullable String html, @Nullable Picture picture, @Nullable String latex) {
  /** Takes the place of something that is to vanish. */
  static final Output NOTHING = new Output("", "", null);

  /** An output that an export to LaTeX shows as its picture, or else as its text. */
  public Output(String text, @Nullable String html, @Nullable Picture picture) {
    this(text, html, picture, null);
  }

  static Output plain(String text) {
    return new Output(text, null, null);
  }

  /** A remark in a quiet colour. */
  public static Output note(String text) {
    return new Output(text, Html.block("opacity:0.75", text), null);
  }

  /** A failure, shown in the place of a result. */
  public static Output failure(Throwable thrown) {
    String text =
        thrown instanceof IllegalArgumentException && thrown.getMessage() != null
            ? thrown.getMessage()
            : thrown.toString();
    return new Output(
        text, Html.block("border-left:4px solid #d55e00;padding:0.4em 0.8em", text), null);
  }

  /** The outputs one below the other, as HTML. */
  public static String stacked(List<Output> outputs) {
    StringBuilder html = new StringBuilder();
    outputs.forEach(output -> html.append(output.asHtml()));
    return html.toString();
  }

  /** As Jupyter's bundle of MIME types. */
  public DisplayData asBundle() {
    DisplayData bundle = new DisplayData(text);
    if (html != null) {
      bundle.putHTML(html);
    }
    if (latex != null) {
      bundle.putLatex(latex);
    }
    if (picture != null) {
      bundle.putData("image/png", base64(picture));
      bundle.putMetaData(
          "image/png", Json.object("width", picture.width(), "height", picture.height()));
      // The notebook runner cannot read pixels.
      bundle.putMetaData(
          "qcs_figure", Json.object("titles", picture.titles(), "outside", picture.outside()));
    }
    return bundle;
  }

  private String asHtml() {
    if (picture != null && html == null) {
      return "<img alt=\"chart\" style=\"max-width:100%;height:auto\" width=\""
          + picture.width()
          + "\" height=\""
          + picture.height()
          + "\" src=\"data:image/png;base64,"
          + base64(picture)
          + "\">";
    }
    return html != null ? html : Html.block("font-family:monospace", text);
  }

  private static String base64(Picture picture) {
    return Base64.getEncoder().encodeToString(picture.png());
  }
}
