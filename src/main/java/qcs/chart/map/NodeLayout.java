package qcs.chart.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qcs.graph.Place;
import qcs.graph.Placement;
import qcs.graph.TidyLayout;
import qcs.graph.Topology;
import qcs.work.Cancellation;

/** Where each node goes on the page: as on the Earth, as the file drew it, or by a tidy layout. */
final class NodeLayout {
  private static final int MOST_NUDGED = 1000;
  private static final int NUDGES = 30;

  /** Nodes in the very same place part in turn by the golden angle, and so in all directions. */
  private static final double GOLDEN_ANGLE = 2.399963;

  private final List<Place> places;
  private final Rectangle2D extent;
  private final boolean toScale;

  NodeLayout(Topology topology) {
    Map<String, Place> known = Placement.completed(topology);
    boolean placed =
        known.size() == topology.nodes().size()
            && known.values().stream().distinct().count() > 1
            && (topology.onEarth() || !hasUnplacedLeaf(topology));
    toScale = placed && topology.onEarth();
    List<Place> given =
        placed
            ? topology.nodes().stream().map(n -> Objects.requireNonNull(known.get(n))).toList()
            : TidyLayout.of(topology);
    places = toScale ? projected(given) : given;
    DoubleSummaryStatistics across = places.stream().mapToDouble(Place::x).summaryStatistics();
    DoubleSummaryStatistics up = places.stream().mapToDouble(Place::y).summaryStatistics();
    extent = new Rectangle2D.Double();
    extent.setFrameFromDiagonal(across.getMin(), up.getMin(), across.getMax(), up.getMax());
  }

  /** Such a node, as a user who is added to a star, would be drawn on top of its one neighbour. */
  private static boolean hasUnplacedLeaf(Topology topology) {
    return topology.nodes().stream()
        .filter(node -> !topology.places().containsKey(node))
        .anyMatch(node -> topology.degree(node) == 1);
  }

  /** The mean longitude is that of directions, so that a map can cross the date line. */
  private static List<Place> projected(List<Place> places) {
    double east = places.stream().mapToDouble(place -> Math.sin(Math.toRadians(place.x()))).sum();
    double out = places.stream().mapToDouble(place -> Math.cos(Math.toRadians(place.x()))).sum();
    double latitude = places.stream().mapToDouble(Place::y).average().orElseThrow();
    Place centre = new Place(Math.toDegrees(Math.atan2(east, out)), latitude);
    return places.stream().map(place -> place.seenFrom(centre)).toList();
  }

  /** Returns whether distances on the page are km. */
  boolean isToScale() {
    return toScale;
  }

  /** Returns its height over its width. */
  double aspect() {
    return extent.getHeight() / extent.getWidth();
  }

  /** Returns the pixels to one of its units, where it fills a box. */
  double scale(Rectangle2D box) {
    return Math.min(box.getWidth() / extent.getWidth(), box.getHeight() / extent.getHeight());
  }

  /** Returns the nodes within a box, nudged apart until none is hidden by another. */
  List<Point2D> within(Rectangle2D box, double gap) {
    double scale = scale(box);
    List<Point2D> points =
        places.stream()
            .<Point2D>map(
                place ->
                    new Point2D.Double(
                        box.getCenterX() + scale * (place.x() - extent.getCenterX()),
                        box.getCenterY() - scale * (place.y() - extent.getCenterY())))
            .toList();
    for (int round = 0; round < NUDGES && points.size() <= MOST_NUDGED; round++) {
      Cancellation.check();
      for (int i = 0; i < points.size(); i++) {
        for (int j = 0; j < i; j++) {
          part(points.get(i), points.get(j), gap, i * GOLDEN_ANGLE);
        }
      }
    }
    return points;
  }

  private static void part(Point2D one, Point2D other, double gap, double ifCoincident) {
    if (one.distanceSq(other) < gap * gap) {
      double angle =
          one.equals(other)
              ? ifCoincident
              : Math.atan2(one.getY() - other.getY(), one.getX() - other.getX());
      double half = (gap - one.distance(other)) / 2;
      double across = half * Math.cos(angle);
      double down = half * Math.sin(angle);
      one.setLocation(one.getX() + across, one.getY() + down);
      other.setLocation(other.getX() - across, other.getY() - down);
    }
  }
}
