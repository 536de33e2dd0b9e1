package qcs.kernel.display;

/** Text inside HTML. */
public final class Html {
  private Html() {}

  /**
   * HTML that shows the text as typed. MathJax looks for its delimiters after entities are decoded,
   * but never across elements, so each dollar and backslash gets an element of its own.
   */
  public static String escape(String text) {
    StringBuilder html = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      switch (character) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        case '\'' -> html.append("&#39;");
        case '$' -> html.append("<span>&#36;</span>");
        case '\\' -> html.append("<span>&#92;</span>");
        default -> html.append(character);
      }
    }
    return html.toString();
  }

  /** A block of text in the given CSS style, with its line breaks kept. */
  static String block(String style, String text) {
    return "<div style=\"white-space:pre-wrap;" + style + "\">" + escape(text) + "</div>";
  }
}
