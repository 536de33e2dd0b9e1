package qcs.kernel.display;

import com.google.common.io.Resources;
import com.google.common.net.PercentEscaper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import qcs.chart.Picture;

/**
 * An animation as HTML. It is an image, which plays even where scripts are stripped, as in a
 * notebook that is not trusted. Where they are not, the image's handler adds the controls.
 */
final class Player {
  /** Escaping only what a URL must is a quarter shorter than base 64. */
  private static final PercentEscaper DATA_URL = new PercentEscaper(" '=;:,./()+-", false);

  private Player() {}

  static String html(Picture picture, String svg) {
    return ("<div><img alt=\"An animation\" style=\"max-width:100%%;height:auto\" width=\"%s\""
            + " height=\"%s\" onload=\"%s\" src=\"data:image/svg+xml;charset=utf-8,%s\">"
            + "<div style=\"opacity:0.75\">To pause it, trust the notebook or export it"
            + " unsanitised.</div></div>")
        .formatted(picture.width(), picture.height(), Html.escape(script()), DATA_URL.escape(svg));
  }

  private static String script() {
    try {
      return Resources.toString(
          Resources.getResource(Player.class, "player.js"), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
