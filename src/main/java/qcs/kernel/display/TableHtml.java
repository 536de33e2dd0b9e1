package qcs.kernel.display;

import java.util.List;
import qcs.kernel.display.ShownTable.Field;

/**
 * A table as HTML that travels. Its styles are inline, because Jupyter drops style sheets from a
 * notebook that it does not trust. Its header is not made of {@code th}, because nbconvert's
 * sanitiser prints that tag as text.
 */
final class TableHtml {
  private static final int LONGEST_UNWRAPPED = 40;
  private static final String SCROLLER = "overflow:auto;width:fit-content;max-width:100%;";
  private static final String HEIGHT = "max-height:30em";

  /** The header covers the rows that pass under it, in the theme's colour if there is a theme. */
  private static final String HEADER =
      "position:sticky;top:0;background:var(--jp-layout-color0,Canvas);"
          + "box-shadow:inset 0 -1px #999";

  private TableHtml() {}

  static String of(ShownTable table) {
    StringBuilder html = new StringBuilder();
    if (!table.caption().isBlank()) {
      html.append(Html.block("font-weight:bold;margin:0.3em 0", table.caption()));
    }
    if (table.isCard()) {
      table.groups().forEach(group -> card(group, html));
    } else {
      rows(table, html);
    }
    if (!table.footer().isEmpty()) {
      html.append(Html.block("opacity:0.75", table.footer()));
    }
    return html.toString();
  }

  /** Writes each value under its name. The pairs wrap like words, so they fit any window. */
  private static void card(List<Field> fields, StringBuilder html) {
    html.append("<div style=\"font-size:13px;border-top:1px solid #999;padding:0.2em 0\">");
    for (Field field : fields) {
      html.append(
              "<span style=\"display:inline-block;vertical-align:top;margin:0.3em 1.2em 0.3em 0\">")
          .append("<b style=\"display:block\">")
          .append(Html.escape(field.name()))
          .append("</b> ")
          .append(Html.escape(field.cells().get(0)))
          .append("</span> ");
    }
    html.append("</div>");
  }

  private static void rows(ShownTable table, StringBuilder html) {
    html.append("<div style=\"" + SCROLLER)
        .append(table.rows() > ShownTable.ROWS_IN_VIEW ? HEIGHT : "")
        .append("\"><table cellpadding=\"4\" style=\"margin:0;border-collapse:collapse;")
        .append("white-space:nowrap;text-align:right\"><tr style=\"" + HEADER + "\">");
    List<Field> fields = table.fields();
    List<String> styles = fields.stream().map(TableHtml::style).toList();
    for (int column = 0; column < fields.size(); column++) {
      html.append("<td role=\"columnheader\"").append(styles.get(column)).append("><b>");
      html.append(Html.escape(fields.get(column).name())).append("</b></td>");
    }
    html.append("</tr>");
    for (int row = 0; row < table.rows(); row++) {
      html.append("<tr>");
      for (int column = 0; column < fields.size(); column++) {
        html.append("<td").append(styles.get(column)).append('>');
        String cell = fields.get(column).cells().get(row);
        html.append(Html.escape(fields.get(column).numeric() ? padded(cell) : cell))
            .append("</td>");
      }
      html.append("</tr>");
    }
    html.append("</table></div>");
  }

  /** A browser drops the spaces after a number, but keeps those as wide as a point or a digit. */
  private static String padded(String number) {
    return (number.contains(".") ? number : number.replaceFirst(" ", "\u2008"))
        .replace(' ', '\u2007');
  }

  private static String style(Field field) {
    if (field.numeric()) {
      return "";
    }
    return field.width() > LONGEST_UNWRAPPED
        ? " style=\"text-align:left;white-space:normal;min-width:20em\""
        : " style=\"text-align:left\"";
  }
}
