package qcs.kernel.help;

import java.util.List;
import java.util.function.Consumer;
import qcs.kernel.display.Html;
import qcs.kernel.display.Output;

/** Help as it is written down, in plain text and HTML at once. It takes the theme's colours. */
final class Sheet {
  private static final String RULE = "rgba(128,128,128,0.4)";

  private final StringBuilder text = new StringBuilder();
  private final StringBuilder html = new StringBuilder();

  Sheet heading(String title) {
    text.append('\n').append(title).append('\n');
    html.append("<div style=\"margin-top:0.6em\"><b>" + Html.escape(title) + "</b></div>");
    return this;
  }

  Sheet line(String sentence) {
    return line(sentence, Html.escape(sentence));
  }

  Sheet line(String plain, String markup) {
    if (!plain.isEmpty()) {
      text.append(plain).append('\n');
      html.append("<div>" + markup + "</div>");
    }
    return this;
  }

  Sheet prose(Prose prose) {
    return line(prose.text(), prose.html()).examples(prose.examples());
  }

  Sheet examples(List<String> examples) {
    for (String example : examples) {
      text.append(("Example: " + example).indent(2));
      html.append("<pre style=\"margin:0.3em 0;padding-left:0.6em;white-space:pre-wrap;")
          .append("border-left:3px solid " + RULE + "\">" + Html.escape(example) + "</pre>");
    }
    return this;
  }

  /** All that is known of each form of a word. */
  Sheet words(List<Word> forms) {
    for (Word form : forms) {
      Meaning meaning = Meaning.of(form);
      heading(form.heading()).line(meaning.description().text(), meaning.description().html());
      meaning.details().forEach(this::detail);
      examples(meaning.description().examples());
    }
    return this;
  }

  /** The words in one paragraph, after the title. Under the pointer each shows what it means. */
  Sheet list(String title, List<Word> words) {
    StringBuilder plain = new StringBuilder(title);
    StringBuilder markup = new StringBuilder("<b>" + Html.escape(title) + "</b>");
    for (Word word : words) {
      String shown = word.isStatic() ? word.usage() : word.name();
      String summary = Html.escape(Meaning.of(word).description().summary());
      plain.append("  ").append(shown);
      markup
          .append(" <code style=\"white-space:nowrap;font-size:12px\" title=\"")
          .append(summary.replaceAll("</?span>", "") + "\">" + Html.escape(shown) + "</code>");
    }
    return line(plain.toString().strip(), "<div style=\"margin-top:0.4em\">" + markup + "</div>");
  }

  /** One line, which a click opens. Plain text has no clicks, so it gets the content instead. */
  Sheet folded(String code, String summary, Consumer<Sheet> content) {
    html.append("<details style=\"margin:0\"><summary style=\"cursor:pointer\">")
        .append(Prose.code(code) + " " + Html.escape(summary))
        .append("</summary><div style=\"margin:0 0 0.8em 1.5em\">");
    content.accept(this);
    html.append("</div></details>");
    return this;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  Output output() {
    return new Output(
        text.toString().strip(),
        "<div class=\"qcs-help\" style=\"line-height:1.5\">" + html + "</div>",
        null);
  }

  private void detail(String name, Prose meaning) {
    text.append("  " + name + ": " + meaning.text() + "\n");
    html.append("<div style=\"margin-left:1.2em\"><i>" + name + "</i>: " + meaning.html())
        .append("</div>");
  }
}
