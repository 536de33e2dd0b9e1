package qcs.chart.map;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import qcs.chart.common.Body;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Margins;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.graph.Link;
import qcs.graph.Topology;
import qcs.model.network.Equipment;
import qcs.model.network.Loads;
import qcs.model.network.PoolLoads;
import qcs.work.Numbers;

/** Users as squares, and repeaters as discs or along their links, coloured by load. */
public final class NetworkMap {
  private static final double WIDTH = 760;
  private static final double NARROWEST = 300;

  /** The strip under the map holds its scale, and says if names are left out. */
  private static final double FOOT = 18;

  /** This much room is left above and below the outermost nodes for their names. */
  private static final double ABOVE = 24;

  private static final Scene.Painter RING =
      (pen, key) ->
          pen.draw(
              Symbol.DOT.at(key.getCenterX(), key.getCenterY(), 11), Theme.RED, Theme.solid(2));

  /** Beyond so many nodes only the busiest are named. */
  private static final int MOST_NAMED = 80;

  private static final int NAMED_IN_A_CROWD = 30;
  private static final int MOST_MEASURED_LINKS = 20;
  private static final double LONGEST_NAME = 110;
  private static final int LEADER_STEPS = 8;

  /** More bottlenecks than this are counted in the subtitle, and not named. */
  private static final int MOST_LISTED = 3;

  private final Equipment network;
  private final Topology topology;
  private final Loads loads;
  private final Set<String> users;
  private final NodeLayout layout;

  /** For each node and link; NaN for one that no route passes. */
  private final double[] load;

  /** The pools that tie as the busiest. */
  private final int[] bottlenecks;

  /** Lays the network out. */
  public NetworkMap(PoolLoads measured) {
    network = measured.network().equipment();
    loads = measured.network().loads();
    topology = network.topology();
    users = Set.copyOf(network.users());
    layout = new NodeLayout(topology);
    load = new double[network.poolOf(topology.links().size())];
    Arrays.fill(load, Double.NaN);
    // A user's own stations lie at its node, which shows the busier of the two.
    Lists.reverse(measured.busiestFirst())
        .forEach(pool -> load[network.place(pool)] = measured.of(pool).value());
    bottlenecks = measured.bottlenecks().map(network::place).distinct().toArray();
  }

  /** Returns the size of a network, in words. */
  public static String description(Equipment network) {
    return String.join(
        ", ",
        Labels.count(network.topology().nodes().size(), "node"),
        Labels.count(network.topology().links().size(), "link"),
        Labels.count(network.users().size(), "user"));
  }

  /** Returns the map, with its legend and its colour bar. */
  public Scene scene() {
    Body body =
        new Body.Drawing(NARROWEST, this::height, (pen, box) -> new MapLayout(box).paint(pen));
    List<Text> subtitles =
        List.of(Text.of(verdict(), Theme.LABEL), Text.of(facts(), Theme.SMALL).in(Theme.MUTED));
    return Scene.of(body, WIDTH, "", subtitles).explainedBy(legend(), LoadScale.BAR);
  }

  private double height(double width) {
    double tallest = Math.min(700, 200 + 55 * Math.sqrt(topology.nodes().size()));
    double toScale = (width - 2 * side(width)) * layout.aspect();
    return Math.max(100, Math.min(tallest, toScale)) + 2 * ABOVE + FOOT;
  }

  /** Returns the room beside the outermost nodes, for their names. */
  private static double side(double width) {
    return Math.min(70, 0.11 * width);
  }

  private Legend legend() {
    List<Legend.Entry> keys = new ArrayList<>();
    keys.add(Legend.Entry.of("user", new Legend.OutlinedKey(Symbol.SQUARE, Color.WHITE)));
    keys.add(Legend.Entry.of("repeater", new Legend.OutlinedKey(Symbol.DOT, Color.WHITE)));
    if (bottlenecks.length > 0) {
      keys.add(Legend.Entry.of("bottleneck", RING));
    }
    if (topology.guesses() > 0) {
      keys.add(
          Legend.Entry.of("guessed length", new Legend.LineKey(Theme.MUTED, Theme.dashed(1.5, 0))));
    }
    LoadScale.keys(load).forEach(keys::add);
    return new Legend(keys);
  }

  private String verdict() {
    if (bottlenecks.length == 0) {
      return "No request holds a station";
    }
    return "Busiest: "
        + (bottlenecks.length > MOST_LISTED
            ? bottlenecks.length + " that tie"
            : network.name(IntStream.of(bottlenecks)))
        + ", at load "
        + Numbers.rounded(load[bottlenecks[0]], 3);
  }

  private String facts() {
    int unserved = loads.infeasible().size();
    return description(network)
        + (unserved == 0 ? "" : "; " + Labels.count(unserved, "pair") + " cannot be served")
        + (layout.isToScale() ? "" : "; not to scale");
  }

  /** Puts the busiest last, so that they are drawn on top. */
  private List<Integer> byLoad(int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .sorted(Comparator.comparingDouble(pool -> Double.isNaN(load[pool]) ? -1 : load[pool]))
        .toList();
  }

  private static BasicStroke stroke(Link link, double width) {
    return link.guessed() ? Theme.dashed(width, 0) : Theme.solid(width);
  }

  private int[] endsOf(int number) {
    Link link = topology.links().get(number);
    return new int[] {topology.number(link.from()), topology.number(link.to())};
  }

  private static Point2D along(Line2D line, double share) {
    return new Point2D.Double(
        line.getX1() + share * (line.getX2() - line.getX1()),
        line.getY1() + share * (line.getY2() - line.getY1()));
  }

  /** The map in a box of one size. */
  private final class MapLayout {
    private final Rectangle2D page;
    private final Rectangle2D field;
    private final double diameter;
    private final List<Point2D> points;

    MapLayout(Rectangle2D box) {
      double side = side(box.getWidth());
      page = new Margins(0, 0, 0, FOOT).inside(box);
      field = new Margins(side, ABOVE, side, ABOVE).inside(page);
      NoRoomException.unless(box.getWidth() >= NARROWEST / 2 && field.getHeight() >= 30, "the map");
      double scale = Math.min(1, Math.sqrt(box.getWidth() / 640));
      diameter = Math.max(3, scale * Math.min(20, 85 / Math.sqrt(topology.nodes().size()) + 1.5));
      points = layout.within(field, 1.15 * diameter);
    }

    void paint(Pen pen) {
      int firstLink = network.poolOf(0);
      for (int bottleneck : IntStream.of(bottlenecks).filter(pool -> pool >= firstLink).toArray()) {
        pen.draw(line(bottleneck - firstLink), Theme.RED, Theme.solid(thickness() + 6));
        pen.draw(line(bottleneck - firstLink), Color.WHITE, Theme.solid(thickness() + 2));
      }
      byLoad(firstLink, load.length).forEach(pool -> paintLink(pen, pool - firstLink));
      byLoad(0, firstLink).forEach(node -> paintNode(pen, node));
      for (int bottleneck : IntStream.of(bottlenecks).filter(pool -> pool < firstLink).toArray()) {
        Point2D at = points.get(bottleneck);
        Shape ring = Symbol.DOT.at(at.getX(), at.getY(), 2 * reach(bottleneck) - 2);
        pen.draw(ring, Theme.RED, Theme.solid(2));
      }
      int named = paintNames(pen);
      double scaleWidth = layout.isToScale() ? paintScale(pen) : 0;
      if (named < points.size()) {
        Text note = Text.of(named + " of " + points.size() + " nodes are named", Theme.SMALL);
        NoRoomException.unless(note.width() + scaleWidth < page.getWidth() - 8, "the map");
        pen.text(note.in(Theme.MUTED), page.getX(), page.getMaxY() + FOOT / 2, Pen.LEFT);
      }
    }

    /** Paints a round number of km in the lower right corner, and returns how wide that is. */
    private double paintScale(Pen pen) {
      double most = Math.min(90, 0.2 * page.getWidth()) / layout.scale(field);
      double power = Math.pow(10, Math.floor(Math.log10(most)));
      double km = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
      double left = page.getMaxX() - km * layout.scale(field);
      double y = page.getMaxY() + FOOT / 2;
      pen.draw(new Line2D.Double(left, y, page.getMaxX() - 1, y), Theme.INK, Theme.solid(1.5));
      Text length = Text.of(Numbers.rounded(km, 1) + " km", Theme.SMALL);
      pen.text(length, left - 4, y, Pen.RIGHT);
      return page.getMaxX() - left + length.width();
    }

    /** Names the bottlenecks and then the busiest nodes, and returns how many it named. */
    private int paintNames(Pen pen) {
      int nodes = points.size();
      List<Line2D> lines =
          IntStream.range(0, topology.links().size()).mapToObj(this::line).toList();
      List<Rectangle2D> marks =
          IntStream.range(0, nodes).mapToObj(n -> mark(n).getBounds2D()).toList();
      LabelPlacer placer = new LabelPlacer(pen, page, lines, marks);
      double size = nodes <= 25 && page.getWidth() > 500 ? Theme.LABEL : 10.5;
      int[] ends =
          IntStream.of(bottlenecks)
              .flatMap(
                  pool -> pool < nodes ? IntStream.of(pool) : IntStream.of(endsOf(pool - nodes)))
              .distinct()
              .toArray();
      List<Integer> order = new ArrayList<>(byLoad(0, nodes));
      order.removeIf(node -> IntStream.of(ends).anyMatch(end -> end == node));
      IntStream.of(ends).forEach(order::add);
      boolean crowd = nodes > MOST_NAMED;
      int named = 0;
      for (int i = nodes - 1; i >= 0 && !(crowd && named == NAMED_IN_A_CROWD); i--) {
        int node = order.get(i);
        boolean busiest = i >= nodes - ends.length;
        Text name = Text.of(topology.nodes().get(node), size).wrapped(LONGEST_NAME);
        name = busiest ? name.in(Theme.RED) : name;
        int steps = busiest || !crowd ? LEADER_STEPS : 0;
        named += placer.place(name, points.get(node), reach(node), steps) ? 1 : 0;
      }
      boolean measured = !layout.isToScale() && lines.size() <= MOST_MEASURED_LINKS;
      for (int link = 0; measured && link < lines.size(); link++) {
        String km = Numbers.rounded(topology.links().get(link).km(), 3) + " km";
        Text length = Text.of(km, Theme.SMALLEST).in(Theme.MUTED);
        Point2D middle = along(lines.get(link), 0.5);
        NoRoomException.unless(
            placer.place(length, middle, 0.3 * diameter, LEADER_STEPS), "the links' lengths");
      }
      return named;
    }

    /** A link's own repeaters are beads on it, or its colour where they would run together. */
    private void paintLink(Pen pen, int number) {
      Link link = topology.links().get(number);
      Line2D line = line(number);
      double own = load[network.poolOf(number)];
      double pitch = line.getP1().distance(line.getP2()) / (link.repeaters() + 1);
      double bead = Math.min(0.55 * diameter, pitch / 1.5);
      boolean beads = topology.links().size() <= MOST_MEASURED_LINKS && bead >= 4;
      if (Double.isNaN(own) || beads) {
        pen.draw(line, Theme.SILVER, stroke(link, Math.max(1, 0.5 * thickness())));
      } else {
        pen.draw(line, Theme.CHARCOAL, stroke(link, thickness() + 1));
        pen.draw(line, LoadScale.colorOf(own), stroke(link, thickness()));
      }
      for (int i = 1; beads && i <= link.repeaters(); i++) {
        Point2D at = along(line, i / (link.repeaters() + 1.0));
        Color fill = Double.isNaN(own) ? Color.WHITE : LoadScale.colorOf(own);
        pen.outlined(Symbol.DOT.at(at.getX(), at.getY(), bead), fill);
      }
    }

    private double thickness() {
      return Math.max(1.5, Math.min(4, 0.26 * diameter));
    }

    private void paintNode(Pen pen, int node) {
      boolean idle = Double.isNaN(load[node]);
      pen.outlined(mark(node), idle ? Color.WHITE : LoadScale.colorOf(load[node]));
    }

    private Shape mark(int node) {
      Point2D at = points.get(node);
      return users.contains(topology.nodes().get(node))
          ? Symbol.SQUARE.at(at.getX(), at.getY(), 0.92 * diameter)
          : Symbol.DOT.at(at.getX(), at.getY(), Double.isNaN(load[node]) ? diameter / 2 : diameter);
    }

    /** Returns the distance from a node's centre to where its name may start. */
    private double reach(int node) {
      return Ints.contains(bottlenecks, node) ? 0.62 * diameter + 5 : diameter / 2 + 1;
    }

    private Line2D line(int link) {
      int[] ends = endsOf(link);
      return new Line2D.Double(points.get(ends[0]), points.get(ends[1]));
    }
  }
}
