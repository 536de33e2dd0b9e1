package qcs.chart;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Frame;
import qcs.chart.common.Legend;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.work.Require;

/**
 * What a user asked of a figure, whatever it shows. A null or a 0 is something not asked for.
 *
 * @param letter the number of its first panel's letter, from 1
 * @param centimetres its width on paper
 * @param points the size of its axes' titles
 */
record Finish(
    String title,
    Legend.@Nullable Position legend,
    int letter,
    @Nullable Size size,
    double centimetres,
    double points) {
  static final Finish NONE = new Finish("", null, 0, null, 0, 0);

  /** A usual size for the lettering of a journal's figures. */
  private static final double POINTS_ON_PAPER = 9;

  /** CSS has 96 pixels and 72 points to the inch. */
  private static final double PIXELS_A_POINT = 96.0 / 72;

  private static final double PIXELS_A_CENTIMETRE = 96 / 2.54;
  private static final double TITLE_HEIGHT = 22;
  private static final double MARGIN = 10;

  Finish titled(String text) {
    return new Finish(Require.present("title", text), legend, letter, size, centimetres, points);
  }

  Finish withLegend(Legend.@Nullable Position place) {
    return new Finish(title, place, letter, size, centimetres, points);
  }

  Finish letteredFrom(int first) {
    return new Finish(title, legend, first, size, centimetres, points);
  }

  Finish sized(int width, int height) {
    return new Finish(title, legend, letter, Size.chosen(width, height), centimetres, points);
  }

  Finish withWidth(double width) {
    if (!(width >= 3 && width <= 100)) {
      throw Require.refusal("width", "from 3 to 100 cm (size(width, height) takes pixels)", width);
    }
    return new Finish(title, legend, letter, size, width, points);
  }

  Finish withFont(double font) {
    if (!(font >= 4 && font <= 40)) {
      throw Require.refusal("fontSize", "from 4 to 40 points", font);
    }
    return new Finish(title, legend, letter, size, centimetres, font);
  }

  /** Whether the user gave it a size, which panels then leave alone. */
  boolean isSized() {
    return size != null || centimetres > 0;
  }

  Frame.Trim trim() {
    return new Frame.Trim(Objects.requireNonNullElse(legend, Legend.Position.TOP), letter > 0);
  }

  /**
   * The scene at its size, under its title, with its text at the chosen size.
   *
   * @param tag the number of the letter before the title, or 0 for none
   */
  Scene applyTo(Scene scene, int tag) {
    Scene sized = size == null ? scene : scene.resized(size);
    double zoom = points > 0 ? points / Theme.LABEL : 1;
    if (centimetres > 0) {
      zoom = PIXELS_A_POINT * (points > 0 ? points : POINTS_ON_PAPER) / Theme.LABEL;
      int width = (int) Math.round(PIXELS_A_CENTIMETRE * centimetres);
      Size shape = size == null ? scene.atWidth((int) (width / zoom)).size() : size;
      sized = scene.resized(new Size(width, Math.max(1, width * shape.height() / shape.width())));
    }
    Scene whole = title.isEmpty() && tag == 0 ? sized : headed(sized, tag);
    return zoom == 1 ? whole : whole.paintedBy(zoomed(whole.painter(), zoom));
  }

  private Scene headed(Scene scene, int tag) {
    Text mark = Text.of(tag == 0 ? "" : Wording.letter(tag), Theme.TITLE);
    Scene.Painter painter =
        (pen, box) -> {
          double top = box.getY() + TITLE_HEIGHT;
          var below = new Rectangle2D.Double(box.getX(), top, box.getWidth(), box.getMaxY() - top);
          scene.painter().paint(pen, below);
          double left = box.getX() + MARGIN + (tag == 0 ? 0 : mark.width() + MARGIN / 2);
          Text name = Text.of(title, Theme.TITLE).within(box.getMaxX() - MARGIN - left);
          pen.text(mark, box.getX() + MARGIN, top - 4, Pen.LEFT);
          pen.text(name, Math.max(left, box.getCenterX() - name.width() / 2), top - 4, Pen.LEFT);
        };
    List<String> titles =
        Stream.concat(Stream.of(title), scene.titles().stream()).filter(t -> !t.isEmpty()).toList();
    return new Scene(scene.size(), painter, titles, scene.outside());
  }

  private static Scene.Painter zoomed(Scene.Painter painter, double zoom) {
    return (pen, box) -> {
      var inner = new Rectangle2D.Double(0, 0, box.getWidth() / zoom, box.getHeight() / zoom);
      var place = new AffineTransform(zoom, 0, 0, zoom, box.getX(), box.getY());
      pen.moved(place, moved -> painter.paint(moved, inner));
    };
  }
}
