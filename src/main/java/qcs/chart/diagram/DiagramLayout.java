package qcs.chart.diagram;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qcs.chart.diagram.Diagram.Arrow;

/** Places vertices as a textbook does: in columns along the flow, in a line, or on a circle. */
final class DiagramLayout {
  private static final double GAP_ACROSS = 66;
  private static final double GAP_DOWN = 58;

  private DiagramLayout() {}

  /**
   * Returns the centres of so many vertices of this size, with no line of them longer than the
   * room.
   */
  static List<Point2D> centres(
      int count, List<Arrow> arrows, double width, double height, double room) {
    boolean[][] joined = new boolean[count][count];
    arrows.stream().filter(Arrow::joinsTwo).forEach(one -> joined[one.from()][one.to()] = true);
    List<Integer> entries =
        arrows.stream().filter(one -> one.from() == Diagram.OUTSIDE).map(Arrow::to).toList();
    int[] column = columns(joined, entries);
    boolean single = Arrays.stream(column).distinct().count() == count;
    double across = width + GAP_ACROSS;
    double down = height + GAP_DOWN;
    boolean neighbourly =
        arrows.stream()
            .filter(Arrow::joinsTwo)
            .allMatch(one -> Math.abs(column[one.from()] - column[one.to()]) == 1);
    if (arrows.stream().noneMatch(Arrow::joinsTwo) && entries.isEmpty()) {
      return IntStream.range(0, count)
          .mapToObj(place -> inLine(place, count, across, down, room))
          .toList();
    }
    if (single && neighbourly) {
      return Arrays.stream(column)
          .mapToObj(place -> inLine(place, count, across, down, room))
          .toList();
    }
    boolean dense = arrows.size() > count * count / 3;
    if (single && entries.isEmpty()) {
      double pitch = across + (dense ? 10 * Math.min(count, 8) : 0);
      return Arrays.stream(column).mapToObj(place -> onCircle(place, count, pitch)).toList();
    }
    List<Point2D> centres = new ArrayList<>();
    for (int vertex = 0; vertex < count; vertex++) {
      int own = column[vertex];
      long above = Arrays.stream(column, 0, vertex).filter(other -> other == own).count();
      long all = Arrays.stream(column).filter(other -> other == own).count();
      centres.add(new Point2D.Double(own * across, (above - (all - 1) / 2.0) * down));
    }
    return centres;
  }

  /** Each vertex stands one column after the last of its neighbours that the flow meets earlier. */
  private static int[] columns(boolean[][] joined, List<Integer> entries) {
    List<Integer> order = alongTheFlow(joined, entries);
    int[] column = new int[joined.length];
    for (int i = 0; i < order.size(); i++) {
      int vertex = order.get(i);
      for (int earlier : order.subList(0, i)) {
        if (joined[earlier][vertex] || joined[vertex][earlier]) {
          column[vertex] = Math.max(column[vertex], column[earlier] + 1);
        }
      }
    }
    return column;
  }

  /**
   * Searches breadth first from the entries, and then from each vertex that they do not lead to.
   */
  private static List<Integer> alongTheFlow(boolean[][] joined, List<Integer> entries) {
    List<Integer> order = new ArrayList<>(entries);
    for (int next = 0; order.size() < joined.length; next++) {
      int[] unseen =
          IntStream.range(0, joined.length).filter(one -> !order.contains(one)).toArray();
      if (next == order.size()) {
        order.add(unseen[0]);
      }
      int from = order.get(next);
      Arrays.stream(unseen).filter(to -> joined[from][to]).forEach(order::add);
    }
    return order;
  }

  /** A line that is too long for a page turns at its ends. */
  private static Point2D inLine(int place, int count, double across, double down, double room) {
    int rows = (int) Math.ceil(count / Math.max(1, Math.floor(room / across)));
    int length = (count + rows - 1) / rows;
    int row = place / length;
    int along = row % 2 == 0 ? place % length : length - 1 - place % length;
    return new Point2D.Double(along * across, row * (down + GAP_DOWN / 3));
  }

  /** Places go clockwise, with the first two side by side at the top. */
  private static Point2D onCircle(int place, int count, double pitch) {
    double radius = pitch / 2 / Math.sin(Math.PI / count);
    double angle = Math.PI * (2 * place - 1) / count;
    return new Point2D.Double(radius * Math.sin(angle), -radius * Math.cos(angle));
  }
}
