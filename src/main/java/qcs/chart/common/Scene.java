package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A figure that is ready to lay out at any size: its body, and what stands around that.
 *
 * @param size its width on the screen, and the least height that it has there
 * @param subtitles lines under the title, which say what a drawing shows
 * @param labels the texts of its panels and its axes
 * @param outside how many points its axes cut off
 */
public record Scene(
    Body body,
    Size size,
    String title,
    List<Text> subtitles,
    Legend legend,
    @Nullable ColorBar bar,
    List<String> labels,
    long outside) {
  /** Paints within a box. */
  public interface Painter {
    /** Draws with the pen, and stays inside the box. */
    void paint(Pen pen, Rectangle2D box);
  }

  private static final double GAP = 3;

  private static final double LEGEND_GAP = 6;

  /** A colour bar stands beside the data if they can spare this much width, and else below. */
  private static final double BAR_BESIDE = 100;

  /** Returns a drawing of this width on the screen, with no legend yet. */
  public static Scene of(Body drawing, double width, String title, List<Text> subtitles) {
    Size size = new Size((int) Math.ceil(width + 2 * Page.PADDING), 0);
    return new Scene(drawing, size, title, subtitles, Legend.NONE, null, List.of(), 0);
  }

  /** Returns the same scene under another title. */
  public Scene titled(String other) {
    return new Scene(body, size, other, subtitles, legend, bar, labels, outside);
  }

  /** Returns the same scene with another legend and colour bar. */
  public Scene explainedBy(Legend otherLegend, @Nullable ColorBar otherBar) {
    return new Scene(body, size, title, subtitles, otherLegend, otherBar, labels, outside);
  }

  /**
   * Returns the titles of the figure, of its panels and of its axes, and the names in its legends.
   */
  public List<String> titles() {
    List<String> all = new ArrayList<>(List.of(title));
    all.addAll(labels);
    legend.entries().forEach(entry -> all.add(entry.name()));
    return all.stream().filter(text -> !text.isBlank()).map(Markup::typed).distinct().toList();
  }

  /** Returns the height that suits a data area of this width, in a box of that one. */
  double height(double boxWidth, double width) {
    boolean beside = legend.position() == Legend.Position.RIGHT || legend.position().isInside();
    double legendHeight = legendIn(boxWidth).height();
    return Math.max(body.height(width), beside ? legendHeight + 2 * GAP : legendHeight);
  }

  /** Returns the room around a data area of this size, in a box of that width. */
  Margins margins(double boxWidth, double width, double height) {
    return body.margins(width, height).plus(around(boxWidth, width, height));
  }

  void paint(Pen pen, Rectangle2D box, Rectangle2D data) {
    Rectangle2D rest = around(box.getWidth(), data.getWidth(), data.getHeight()).inside(box);
    Rectangle2D area = body.paint(pen, rest, data);
    double y = box.getY();
    for (Text heading : headings(box.getWidth())) {
      double left = centred(heading.width(), area, box);
      // A panel's letter with no title stands in the corner.
      left = heading.whole().matches("\\(\\p{Lower}+\\)") ? box.getX() : left;
      pen.text(heading, left + heading.width() / 2, y + heading.height() / 2, Pen.CENTER);
      y += heading.heightWith(GAP);
    }
    if (bar != null && isBarBelow(box.getWidth())) {
      bar.paintBelow(pen, rest.getMaxY(), area, data);
    } else if (bar != null) {
      // The labels at the bar's ends stick out by half their height.
      Rectangle2D within = new Margins(0, LEGEND_GAP, 0, LEGEND_GAP).inside(rest);
      bar.paintBeside(pen, rest.getMaxX(), area.createIntersection(within), data);
    }
    paintLegend(pen, box, area, y);
  }

  private void paintLegend(Pen pen, Rectangle2D box, Rectangle2D area, double top) {
    LegendLayout table = legendIn(box.getWidth());
    double left = centred(table.width(), area, box);
    switch (legend.position()) {
      case TOP -> table.paint(pen, left, top);
      case BOTTOM -> table.paint(pen, left, box.getMaxY() - table.height());
      case RIGHT -> {
        NoRoomException.unless(area.getY() + table.height() <= box.getMaxY(), "the legend");
        table.paint(pen, box.getMaxX() - table.width(), area.getY());
      }
      case NONE -> {}
      default -> table.paintInCorner(pen, Margins.all(GAP).inside(area), legend.position());
    }
  }

  private Margins around(double boxWidth, double width, double height) {
    double headings = headings(boxWidth).stream().mapToDouble(text -> text.heightWith(GAP)).sum();
    LegendLayout table = legendIn(boxWidth);
    double gap = table.height() > 0 ? body instanceof PanelGrid ? LEGEND_GAP : GAP : 0;
    Margins margins =
        switch (legend.position()) {
          case TOP -> new Margins(0, headings + table.height() + gap, 0, 0);
          case BOTTOM -> new Margins(0, headings, 0, table.height() + gap);
          case RIGHT -> new Margins(0, headings, table.width() + 3 * gap, 0);
          default -> new Margins(0, headings, 0, 0);
        };
    if (bar == null) {
      return margins;
    }
    return margins.plus(
        isBarBelow(boxWidth)
            ? new Margins(0, 0, 0, bar.heightBelow(width))
            : new Margins(0, 0, bar.widthBeside(height), 0));
  }

  private boolean isBarBelow(double boxWidth) {
    return boxWidth < body.leastWidth() + BAR_BESIDE;
  }

  private List<Text> headings(double room) {
    List<Text> headings = new ArrayList<>(List.of(Text.of(title, Theme.TITLE).within(room)));
    subtitles.forEach(subtitle -> headings.add(subtitle.within(room)));
    return headings;
  }

  private LegendLayout legendIn(double boxWidth) {
    return switch (legend.position()) {
      case TOP, BOTTOM -> LegendLayout.rows(legend.entries(), boxWidth);
      case NONE -> LegendLayout.column(List.of(), boxWidth);
      case RIGHT -> LegendLayout.column(legend.entries(), 0.4 * boxWidth);
      default -> LegendLayout.column(legend.entries(), 0.6 * boxWidth);
    };
  }

  /** Returns the left edge of something so wide: centred on the data, as far as the box allows. */
  private static double centred(double width, Rectangle2D area, Rectangle2D box) {
    return Math.max(box.getX(), Math.min(area.getCenterX() - width / 2, box.getMaxX() - width));
  }
}
