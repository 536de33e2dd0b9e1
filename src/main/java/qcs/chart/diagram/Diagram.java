package qcs.chart.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/**
 * Nodes and the arrows between them, which lay themselves out.
 *
 * @param notes lines under the drawing, which say how to read it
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

  /** Where arrivals come from, and exits go. */
  public static final int OUTSIDE = -1;

  /** Vertices past this many are left out, and a note says so. */
  public static final int MOST_VERTICES = 40;

  private static final int MOST_LABELS = 100;
  private static final double DISC = 38;
  private static final double WIDEST_NAME = 130;
  private static final double LINE = 16;
  private static final double MARGIN = 12;
  private static final double WIDEST = 920;

  /** The diagram at its natural size. */
  public Scene scene() {
    List<Vertex> shown = vertices.stream().limit(MOST_VERTICES).toList();
    List<Arrow> drawn =
        arrows.stream().filter(one -> Math.max(one.from, one.to) < shown.size()).toList();
    List<String> lines = new ArrayList<>(notes);
    if (shown.size() < vertices.size()) {
      lines.add("Only the first " + shown.size() + " are drawn.");
    }
    if (drawn.size() > MOST_LABELS) {
      lines.add("The arrows are too many to label.");
      drawn = drawn.stream().map(one -> new Arrow(one.from, one.to, "")).toList();
    }
    List<Shape> shapes = shapes(shown, drawn);
    ArrowPaths paths = new ArrowPaths(shapes, drawn);
    Rectangle2D bounds = paths.bounds();
    double widestNote = lines.stream().mapToDouble(line -> note(line).width()).max().orElse(0);
    double width = bounds.getWidth() + 2 * MARGIN;
    // The notes keep their size where a wide drawing is shrunk to fit a notebook.
    double scale = Math.min(1, WIDEST / Math.max(width, bounds.getHeight()));
    double bottom = scale * bounds.getHeight() + 2 * MARGIN;
    Size size =
        new Size(
            (int) Math.max(scale * width, widestNote + 2 * MARGIN),
            (int) (bottom + LINE * lines.size() + MARGIN));
    AffineTransform place = new AffineTransform(scale, 0, 0, scale, size.width() / 2.0, MARGIN);
    place.translate(-bounds.getCenterX(), -bounds.getY());
    return Scene.scalable(
        size,
        pen -> {
          pen.moved(place, paths::paint);
          for (int i = 0; i < shown.size(); i++) {
            int index = i;
            pen.moved(place, moved -> paint(moved, shown.get(index), shapes.get(index)));
          }
          for (int i = 0; i < lines.size(); i++) {
            pen.text(note(lines.get(i)), size.width() / 2.0, bottom + LINE * (i + 0.5), Pen.CENTER);
          }
        });
  }

  private static List<Shape> shapes(List<Vertex> shown, List<Arrow> drawn) {
    int details = shown.stream().mapToInt(vertex -> vertex.details.size()).max().orElse(0);
    double widest =
        shown.stream()
            .flatMap(vertex -> texts(vertex).stream())
            .mapToDouble(Text::width)
            .max()
            .orElse(0);
    double width = Math.max(DISC, widest + 18);
    double height = DISC + (LINE - 3) * details;
    double corner = details == 0 ? DISC : 12;
    List<Shape> shapes = new ArrayList<>();
    for (Point2D at : DiagramLayout.centres(shown.size(), drawn, width, height)) {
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
    double y = box.getCenterY() - LINE * vertex.details.size() / 2;
    for (Text text : texts(vertex)) {
      pen.text(text.in(Theme.inkOn(vertex.fill)), box.getCenterX(), y, Pen.CENTER);
      y += LINE;
    }
  }

  private static List<Text> texts(Vertex vertex) {
    List<Text> texts =
        new ArrayList<>(List.of(Text.of(vertex.name, Theme.TITLE).within(WIDEST_NAME)));
    vertex.details.forEach(line -> texts.add(Text.of(line, Theme.SMALL).within(WIDEST_NAME)));
    return texts;
  }

  private static Text note(String line) {
    return Text.of(line, Theme.SMALL).in(Theme.MUTED).within(WIDEST - 2 * MARGIN);
  }
}
