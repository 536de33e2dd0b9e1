package qcs.chart.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import qcs.chart.common.Body;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/**
 * Nodes and the arrows between them, which lay themselves out.
 *
 * @param notes lines above the drawing, which say how to read it
 */
public record Diagram(List<Vertex> vertices, List<Arrow> arrows, List<String> notes) {
  /**
   * A node: a disc with its name, or a box if it has details too.
   *
   * @param details lines under the name
   * @param marked whether it has a thick red edge
   */
  public record Vertex(String name, List<String> details, Color fill, boolean marked) {}

  /** An arrow between the vertices with these indices, of which one may be {@link #OUTSIDE}. */
  public record Arrow(int from, int to, String label) {
    boolean joinsTwo() {
      return from != to && from != OUTSIDE && to != OUTSIDE;
    }
  }

  /** Arrivals come from this vertex, and exits go to it. */
  public static final int OUTSIDE = -1;

  /** Vertices past this many are left out, and a note says so. */
  public static final int MOST_VERTICES = 40;

  private static final int MOST_LABELS = 100;
  private static final double DISC = 38;
  private static final double WIDEST_NAME = 130;
  private static final double MARGIN = 4;
  private static final double WIDEST = 900;

  /** A diagram shrinks to its box only as far as its text stays legible. */
  private static final double LEAST_SCALE = Theme.SMALLEST / Theme.SMALL;

  /** The vertices and arrows, placed. */
  private record PlacedDiagram(List<Vertex> shown, List<Shape> shapes, ArrowPaths paths) {
    double width() {
      return paths.bounds().getWidth() + 2 * MARGIN;
    }

    double height() {
      return paths.bounds().getHeight() + 2 * MARGIN;
    }

    void paintIn(Pen pen, Rectangle2D box) {
      double scale = Math.min(1, Math.min(box.getWidth() / width(), box.getHeight() / height()));
      NoRoomException.unless(scale >= LEAST_SCALE, "the diagram");
      var place = new AffineTransform(scale, 0, 0, scale, box.getCenterX(), box.getCenterY());
      place.translate(-paths.bounds().getCenterX(), -paths.bounds().getCenterY());
      pen.moved(
          place,
          moved -> {
            paths.paint(moved);
            for (int i = 0; i < shown.size(); i++) {
              paint(moved, shown.get(i), shapes.get(i));
            }
          });
    }
  }

  /** Returns the diagram under its notes. A line of vertices turns where the width ends. */
  public Scene scene() {
    List<Vertex> shown = vertices.stream().limit(MOST_VERTICES).toList();
    List<Arrow> among =
        arrows.stream().filter(one -> Math.max(one.from, one.to) < shown.size()).toList();
    List<String> lines = new ArrayList<>(notes);
    if (shown.size() < vertices.size()) {
      lines.add("Only the first " + shown.size() + " are drawn.");
    }
    boolean labelled = among.size() <= MOST_LABELS;
    if (!labelled) {
      lines.add("The arrows are too many to label.");
    }
    List<Arrow> drawn =
        labelled ? among : among.stream().map(one -> new Arrow(one.from, one.to, "")).toList();
    // Placing the arrows is slow, and most widths give the vertices the same places.
    Map<List<Shape>, PlacedDiagram> placements = new HashMap<>();
    DoubleFunction<PlacedDiagram> within =
        room ->
            placements.computeIfAbsent(
                shapes(shown, drawn, room),
                shapes -> new PlacedDiagram(shown, shapes, new ArrowPaths(shapes, drawn)));
    PlacedDiagram natural = within.apply(WIDEST);
    DoubleFunction<PlacedDiagram> at =
        width -> width >= LEAST_SCALE * natural.width() ? natural : within.apply(width);
    Body body =
        new Body.Drawing(
            LEAST_SCALE * natural.width(),
            width -> at.apply(width).height() * Math.min(1, width / at.apply(width).width()) + 1,
            (pen, box) -> at.apply(box.getWidth()).paintIn(pen, box));
    List<Text> subtitles =
        lines.stream().map(line -> Text.of(line, Theme.SMALL).in(Theme.MUTED)).toList();
    double notesWidth = subtitles.stream().mapToDouble(Text::width).max().orElse(0);
    return Scene.of(
        body, Math.max(natural.width(), Math.min(WIDEST, notesWidth)) + 1, "", subtitles);
  }

  private static List<Shape> shapes(List<Vertex> shown, List<Arrow> drawn, double room) {
    int details = shown.stream().mapToInt(vertex -> vertex.details.size()).max().orElse(0);
    double widest =
        shown.stream()
            .flatMap(vertex -> texts(vertex).stream())
            .mapToDouble(Text::width)
            .max()
            .orElse(0);
    double width = Math.max(DISC, widest + 18);
    double height =
        Math.max(DISC, shown.stream().mapToDouble(Diagram::heightOf).max().orElse(0) + 14);
    double corner = details == 0 ? DISC : 12;
    List<Shape> shapes = new ArrayList<>();
    for (Point2D at : DiagramLayout.centres(shown.size(), drawn, width, height, room)) {
      shapes.add(
          new RoundRectangle2D.Double(
              at.getX() - width / 2, at.getY() - height / 2, width, height, corner, corner));
    }
    return shapes;
  }

  private static void paint(Pen pen, Vertex vertex, Shape shape) {
    pen.outlined(shape, vertex.fill);
    if (vertex.marked) {
      pen.draw(shape, Theme.RED, Theme.solid(3));
    }
    Rectangle2D box = shape.getBounds2D();
    double y = box.getCenterY() - heightOf(vertex) / 2;
    for (Text text : texts(vertex)) {
      pen.text(
          text.in(Theme.inkOn(vertex.fill)), box.getCenterX(), y + text.height() / 2, Pen.CENTER);
      y += text.height();
    }
  }

  private static double heightOf(Vertex vertex) {
    return texts(vertex).stream().mapToDouble(Text::height).sum();
  }

  private static List<Text> texts(Vertex vertex) {
    List<Text> texts =
        new ArrayList<>(List.of(Text.of(vertex.name, Theme.TITLE).wrapped(WIDEST_NAME)));
    vertex.details.forEach(line -> texts.add(Text.of(line, Theme.SMALL).wrapped(WIDEST_NAME)));
    return texts;
  }
}
