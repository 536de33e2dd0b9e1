package qcs.chart;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.PanelGrid;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Theme;
import qcs.work.Require;

/**
 * What a user asked of a figure, whatever it shows. A null or a 0 is something not asked for.
 *
 * @param letter the number of its first panel's letter, from 1
 * @param centimetres its width on paper
 * @param points the size of its axes' titles
 */
record FigureOptions(
    @Nullable String title,
    Legend.@Nullable Position legend,
    int letter,
    @Nullable Size size,
    double centimetres,
    double points) {
  static final FigureOptions NONE = new FigureOptions(null, null, 0, null, 0, 0);
  static final double WIDEST = 100;

  /** This is a usual size for the lettering of a journal's figures. */
  private static final double POINTS_ON_PAPER = 9;

  FigureOptions titled(String text) {
    return new FigureOptions(text, legend, letter, size, centimetres, points);
  }

  FigureOptions withLegend(Legend.@Nullable Position place) {
    return new FigureOptions(title, place, letter, size, centimetres, points);
  }

  FigureOptions letteredFrom(int first) {
    return new FigureOptions(title, legend, first, size, centimetres, points);
  }

  FigureOptions sized(int width, int height) {
    return new FigureOptions(
        title, legend, letter, Size.chosen(width, height), centimetres, points);
  }

  FigureOptions withWidth(double width) {
    if (!(width >= 3 && width <= WIDEST)) {
      throw Require.refusal("width", "from 3 to 100 cm (size(width, height) takes pixels)", width);
    }
    return new FigureOptions(title, legend, letter, size, width, points);
  }

  FigureOptions withFont(double font) {
    if (!(font >= 4 && font <= 40)) {
      throw Require.refusal("fontSize", "from 4 to 40 points", font);
    }
    return new FigureOptions(title, legend, letter, size, centimetres, font);
  }

  String titleOrEmpty() {
    return Objects.requireNonNullElse(title, "");
  }

  Legend.Position legendOrTop() {
    return Objects.requireNonNullElse(legend, Legend.Position.TOP);
  }

  double pointsOrDefault() {
    return points > 0 ? points : centimetres > 0 ? POINTS_ON_PAPER : Theme.LABEL;
  }

  /**
   * Returns the scene with the chosen title in the place of its own, and its legend in the chosen
   * place.
   *
   * @param tag the number of the letter before the title, or 0 for none
   */
  Scene applyTo(Scene scene, int tag) {
    String text = Objects.requireNonNullElse(title, scene.title());
    Scene titled = scene.titled(tag == 0 ? text : (Labels.letter(tag) + " " + text).strip());
    // The legend that panels share stands where they put it.
    return legend == null || scene.body() instanceof PanelGrid
        ? titled
        : titled.explainedBy(scene.legend().at(legend), scene.bar());
  }
}
