package qcs.chart.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.chart.common.Pen;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.diagram.Diagram.Arrow;
import qcs.work.Cancellation;

/** Gives each arrow, and then each label, the first of a few places that is least in the way. */
final class ArrowPaths {
  private record Caption(Text text, Rectangle2D box) {}

  /** A curve's middle may lie so far to its left. The first is tried first. */
  private static final double[] BENDS = {0, 16, 40, -40, 64, -64, 90, -90, 120, -120, 160};

  /** These are in eighths of a turn from the side that is preferred. */
  private static final double[] TURNS = {0, 2, -2, 4, 1, -1, 3, -3};

  private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};
  private static final double STUB = 62;
  private static final double CLEARANCE = 8;

  /** Crossing a node or a label is as bad as passing so many points of other arrows. */
  private static final int COLLISION = 100;

  private static final Shape NOTHING = new Rectangle2D.Double();

  private final List<Shape> nodes;
  private final List<Bezier> curves = new ArrayList<>();
  private final List<Point2D> inked = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();

  ArrowPaths(List<Shape> nodes, List<Arrow> arrows) {
    this.nodes = nodes;
    List<Arrow> ordered =
        arrows.stream().sorted(Comparator.comparing(one -> !one.joinsTwo())).toList();
    for (Arrow arrow : ordered) {
      Cancellation.check();
      Bezier curve = arrow.joinsTwo() ? link(arrow, arrows) : beside(arrow);
      curves.add(curve);
      inked.addAll(curve.samples());
    }
    for (int i = 0; i < ordered.size(); i++) {
      if (!ordered.get(i).label().isEmpty()) {
        captions.add(caption(ordered.get(i), curves.get(i)));
      }
    }
  }

  /** Returns the box around the nodes, the arrows and the labels. */
  Rectangle2D bounds() {
    Rectangle2D all = nodes.isEmpty() ? new Rectangle2D.Double() : nodes.get(0).getBounds2D();
    nodes.forEach(node -> all.add(node.getBounds2D()));
    inked.forEach(all::add);
    captions.forEach(caption -> all.add(caption.box));
    return all;
  }

  void paint(Pen pen) {
    for (Bezier curve : curves) {
      pen.draw(curve.shape(), Theme.CHARCOAL, Theme.solid(1.1));
      pen.fill(head(curve), Theme.CHARCOAL);
    }
    for (Caption caption : captions) {
      pen.fill(caption.box, Color.WHITE);
      pen.text(caption.text, caption.box.getCenterX(), caption.box.getCenterY(), Pen.CENTER);
    }
  }

  /** Two opposite arrows each bend to their own left, and so keep apart. */
  private Bezier link(Arrow arrow, List<Arrow> all) {
    boolean opposed =
        all.stream().anyMatch(one -> one.from() == arrow.to() && one.to() == arrow.from());
    Shape from = nodes.get(arrow.from());
    Shape to = nodes.get(arrow.to());
    Stream<Bezier> candidates =
        DoubleStream.of(BENDS)
            .filter(bend -> bend > 0 || !opposed)
            .mapToObj(bend -> Bezier.bent(centre(from), centre(to), bend));
    return least(candidates, curve -> nodesCrossed(curve, from, to)).outside(from, to);
  }

  /** Places an arrival at the left, an exit at the right or a loop above, if there is room. */
  private Bezier beside(Arrow arrow) {
    Shape node = nodes.get(Math.max(arrow.from(), arrow.to()));
    double liked = arrow.from() == arrow.to() ? 2 : arrow.from() == Diagram.OUTSIDE ? 4 : 0;
    Stream<Bezier> candidates =
        DoubleStream.of(TURNS).mapToObj(turn -> beside(arrow, node, (liked + turn) * Math.PI / 4));
    return least(
        candidates,
        curve ->
            COLLISION * nodesCrossed(curve, node, node)
                + curve.samples().stream()
                    .mapToDouble(at -> inkIn(around(at, 3 * CLEARANCE, 3 * CLEARANCE)))
                    .sum());
  }

  private static Bezier beside(Arrow arrow, Shape node, double angle) {
    Point2D centre = centre(node);
    Point2D edge =
        Bezier.bent(centre, Bezier.towards(centre, angle, 2 * STUB), 0)
            .outside(node, NOTHING)
            .start();
    if (arrow.from() == arrow.to()) {
      double reach = 1.6 * (centre.distance(edge) + STUB / 2);
      return new Bezier(
              centre,
              Bezier.towards(centre, angle + 0.55, reach),
              Bezier.towards(centre, angle - 0.55, reach),
              centre)
          .outside(node, node);
    }
    Point2D far = Bezier.towards(edge, angle, STUB);
    return arrow.from() == Diagram.OUTSIDE ? Bezier.bent(far, edge, 0) : Bezier.bent(edge, far, 0);
  }

  /** An arrival's label stands at its tail, and any other on its arrow. */
  private Caption caption(Arrow arrow, Bezier curve) {
    Text text = Text.of(arrow.label(), Theme.SMALL + 0.5);
    DoubleStream places =
        arrow.from() == Diagram.OUTSIDE ? DoubleStream.of(0) : DoubleStream.of(LABEL_PLACES);
    List<Point2D> own = curve.samples();
    Rectangle2D best =
        least(
            places.mapToObj(t -> around(curve.at(t), text.width() + 4, text.size() + 1)),
            box -> {
              Stream<Shape> taken =
                  Stream.concat(nodes.stream(), captions.stream().map(Caption::box));
              long others = inkIn(box) - own.stream().filter(box::contains).count();
              return (double) COLLISION * taken.filter(shape -> shape.intersects(box)).count()
                  + others;
            });
    return new Caption(text, best);
  }

  private double nodesCrossed(Bezier curve, Shape from, Shape to) {
    List<Rectangle2D> path =
        curve.samples().stream().map(at -> around(at, 2 * CLEARANCE, 2 * CLEARANCE)).toList();
    return (double)
        nodes.stream()
            .filter(
                node ->
                    !node.equals(from)
                        && !node.equals(to)
                        && path.stream().anyMatch(node::intersects))
            .count();
  }

  private long inkIn(Rectangle2D box) {
    return inked.stream().filter(box::contains).count();
  }

  private static <T> T least(Stream<T> candidates, ToDoubleFunction<T> cost) {
    List<T> all = candidates.toList();
    T best = all.get(0);
    double least = cost.applyAsDouble(best);
    for (int i = 1; i < all.size() && least > 0; i++) {
      double own = cost.applyAsDouble(all.get(i));
      if (own < least) {
        best = all.get(i);
        least = own;
      }
    }
    return best;
  }

  private static Shape head(Bezier curve) {
    Point2D tip = curve.end();
    Point2D behind = curve.at(0.93);
    double angle = Math.atan2(tip.getY() - behind.getY(), behind.getX() - tip.getX());
    Path2D head = new Path2D.Double();
    head.moveTo(tip.getX(), tip.getY());
    for (double side : new double[] {-0.35, 0.35}) {
      Point2D corner = Bezier.towards(tip, angle + side, 9);
      head.lineTo(corner.getX(), corner.getY());
    }
    return head;
  }

  private static Rectangle2D around(Point2D at, double width, double height) {
    return new Rectangle2D.Double(at.getX() - width / 2, at.getY() - height / 2, width, height);
  }

  private static Point2D centre(Shape node) {
    return new Point2D.Double(node.getBounds2D().getCenterX(), node.getBounds2D().getCenterY());
  }
}
