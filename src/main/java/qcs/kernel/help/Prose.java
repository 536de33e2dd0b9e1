package qcs.kernel.help;

import com.github.therapi.runtimejavadoc.Comment;
import com.github.therapi.runtimejavadoc.CommentElement;
import com.github.therapi.runtimejavadoc.CommentText;
import com.github.therapi.runtimejavadoc.InlineLink;
import com.github.therapi.runtimejavadoc.InlineTag;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import qcs.kernel.display.Html;

/**
 * A Javadoc comment, ready to show.
 *
 * @param text its sentences as plain text
 * @param html the same as HTML
 * @param examples the code that it sets apart in {@code pre}
 */
record Prose(String text, String html, List<String> examples) {
  static final Prose NONE = new Prose("", "", List.of());

  static Prose of(Comment comment) {
    StringBuilder html = new StringBuilder();
    List<String> examples = new ArrayList<>();
    String begun = null;
    for (CommentElement element : comment) {
      if (element instanceof CommentText text) {
        int end = begun == null ? 0 : Math.max(0, text.getValue().indexOf("</pre>"));
        if (begun != null) {
          // The library ends a tag at its first closing brace, which may be the example's own.
          String whole = begun + "}" + text.getValue().substring(0, end);
          examples.add(whole.substring(0, whole.lastIndexOf('}')).stripIndent().strip());
          begun = null;
        }
        html.append(text.getValue().substring(end));
      } else if (element instanceof InlineLink link) {
        html.append(code(link.getLink().getLabel().replaceFirst("^#", "").replace('#', '.')));
      } else if (element instanceof InlineTag tag) {
        if (html.toString().stripTrailing().endsWith("<pre>")) {
          begun = tag.getValue();
        } else {
          html.append(code(tag.getValue()));
        }
      }
    }
    String flowing =
        html.toString()
            .replaceAll("\\s+", " ")
            .replaceAll("<pre> ?</pre>", "")
            .replaceAll(" *<p>", "<br>")
            .strip();
    String text = flowing.replaceAll("<br>|<li>", "\n").replaceAll("</?[a-z][^>]*>", "");
    return new Prose(StringEscapeUtils.unescapeHtml4(text), flowing, examples);
  }

  /** The first sentence, as plain text. */
  String summary() {
    return text.split("(?<=\\.)\\s", 2)[0];
  }

  static String code(String text) {
    return "<code>" + Html.escape(text) + "</code>";
  }
}
