package qcs.chart;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Data;
import qcs.chart.common.Outline;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Wording;

/**
 * The words that plots and heat maps share.
 *
 * @param <F> the kind of figure itself
 */
public abstract sealed class AxesWords<F> extends Figure permits Plot, Heatmap {
  final Data data;
  final Outline outline;

  AxesWords(
      String what, Supplier<Scene> composer, Data data, Outline outline, @Nullable Size size) {
    super(Wording.titled(what, outline.title()), composer, 1, size);
    this.data = data;
    this.outline = outline;
  }

  /** One panel for each value of the column, with shared axes, colours and legend. */
  public F facet(String column) {
    return with(outline.faceted(data, column));
  }

  /** A grid of panels: the values of one column down, and those of another across. */
  public F facet(String rowColumn, String columnColumn) {
    return with(outline.faceted(data, rowColumn, columnColumn));
  }

  /** The title above the chart, shown as typed. */
  public F title(String text) {
    return with(outline.titled(text));
  }

  /** A title that ends with the values that these columns have in the data. */
  public F title(String text, String... columns) {
    return title(Wording.title(text, data, columns));
  }

  /** The x axis's title, in the place of the column's name and unit. */
  public F xLabel(String text) {
    return with(outline.withX(outline.x().labelled(text)));
  }

  /** The y axis's title, in the place of the column's name and unit. */
  public F yLabel(String text) {
    return with(outline.withY(outline.y().labelled(text)));
  }

  abstract F with(Outline changed);
}
