package qcs.chart.map;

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
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.circuit.Equipment;
import qcs.circuit.Loads;
import qcs.graph.Link;
import qcs.graph.Topology;
import qcs.work.Numbers;

/** Users as squares, and repeaters as discs or along their links, coloured by load. */
public final class NetworkMap {
  private static final int WIDTH = 720;
  private static final double MARGIN = 16;
  private static final double HEAD = 50;
  private static final double FOOT = 44;

  /** Room around the outermost nodes for their names. */
  private static final double SIDE = 70;

  private static final double ABOVE = 26;

  /** Beyond so many nodes only the busiest are named. */
  private static final int MOST_NAMED = 80;

  private static final int NAMED_IN_A_CROWD = 30;
  private static final int MOST_MEASURED_LINKS = 20;
  private static final double LONGEST_NAME = 150;

  private final Equipment network;
  private final Topology topology;
  private final Loads loads;
  private final Set<String> users;
  private final Atlas atlas;
  private final MapKey key;

  /** For each pool; NaN for one that no route passes. */
  private final double[] load;

  private final int bottleneck;
  private final double diameter;
  private final Rectangle2D field;
  private final List<Point2D> points;

  /** Lays the network out. */
  public NetworkMap(Equipment network, Loads loads) {
    this.network = network;
    this.loads = loads;
    topology = network.topology();
    users = Set.copyOf(network.users());
    atlas = new Atlas(topology);
    load = new double[network.pools()];
    Arrays.fill(load, Double.NaN);
    loads.pools().forEach(pool -> load[pool] = loads.load(pool));
    key = MapKey.upTo(Arrays.stream(load).filter(Double::isFinite).max().orElse(0));
    bottleneck = loads.bottleneck().orElse(-1);
    int nodes = topology.nodes().size();
    diameter = Math.max(3, Math.min(20, 85 / Math.sqrt(nodes) + 1.5));
    double width = WIDTH - 2 * SIDE;
    double tallest = Math.min(700, 220 + 60 * Math.sqrt(nodes));
    double height = Math.max(40, Math.min(tallest, width * atlas.aspect()));
    field = new Rectangle2D.Double(SIDE, HEAD + ABOVE, width, height);
    points = atlas.within(field, 1.15 * diameter);
  }

  /** The size of a network, in words. */
  public static String description(Equipment network) {
    return String.join(
        ", ",
        Wording.count(network.topology().nodes().size(), "node"),
        Wording.count(network.topology().links().size(), "link"),
        Wording.count(network.users().size(), "user"));
  }

  /** The map at its natural size. */
  public Scene scene() {
    return Scene.scalable(new Size(WIDTH, (int) (field.getMaxY() + ABOVE + FOOT)), this::paint);
  }

  private void paint(Pen pen) {
    double room = WIDTH - 2 * MARGIN;
    pen.text(Text.of(verdict(), Theme.TITLE).within(room), WIDTH / 2.0, 17, Pen.CENTER);
    pen.text(
        Text.of(facts(), Theme.LABEL).in(Theme.MUTED).within(room), WIDTH / 2.0, 37, Pen.CENTER);
    int firstLink = network.poolOf(0);
    if (bottleneck >= firstLink) {
      pen.draw(line(bottleneck - firstLink), Theme.RED, Theme.solid(thickness() + 6));
      pen.draw(line(bottleneck - firstLink), Color.WHITE, Theme.solid(thickness() + 2));
    }
    byLoad(firstLink, load.length).forEach(pool -> paintLink(pen, pool - firstLink));
    byLoad(0, firstLink).forEach(node -> paintNode(pen, node));
    if (bottleneck >= 0 && bottleneck < firstLink) {
      Point2D at = points.get(bottleneck);
      pen.draw(
          Symbol.DOT.at(at.getX(), at.getY(), 2 * reach(bottleneck) - 2),
          Theme.RED,
          Theme.solid(2));
    }
    paintNames(pen);
    double baseline = field.getMaxY() + ABOVE + FOOT / 2;
    key.paint(pen, MARGIN, baseline, topology.guesses() > 0);
    if (atlas.isToScale()) {
      MapKey.paintScale(pen, WIDTH - MARGIN, baseline, atlas.scale(field));
    }
  }

  private String verdict() {
    if (bottleneck < 0) {
      return "No request holds a station";
    }
    return "Busiest: "
        + network.name(bottleneck)
        + ", at load "
        + Numbers.rounded(load[bottleneck], 3);
  }

  private String facts() {
    int unserved = loads.infeasible().size();
    return description(network)
        + (unserved == 0 ? "" : "; " + Wording.count(unserved, "pair") + " cannot be served")
        + (atlas.isToScale() ? "" : "; not to scale");
  }

  /** The busiest last, so that they are drawn on top. */
  private List<Integer> byLoad(int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .sorted(Comparator.comparingDouble(pool -> Double.isNaN(load[pool]) ? -1 : load[pool]))
        .toList();
  }

  /** A link's own repeaters are beads on it, or its colour where they would run together. */
  private void paintLink(Pen pen, int number) {
    Link link = topology.links().get(number);
    Line2D line = line(number);
    double own = load[network.poolOf(number)];
    double bead = 0.55 * diameter;
    double pitch = line.getP1().distance(line.getP2()) / (link.repeaters() + 1);
    boolean beads = topology.links().size() <= MOST_MEASURED_LINKS && pitch > 1.5 * bead;
    if (Double.isNaN(own) || beads) {
      pen.draw(line, Theme.SILVER, stroke(link, Math.max(1, 0.5 * thickness())));
    } else {
      pen.draw(line, Theme.darker(key.colorOf(own)), stroke(link, 1.3 * thickness()));
      pen.draw(line, key.colorOf(own), stroke(link, thickness()));
    }
    for (int i = 1; beads && i <= link.repeaters(); i++) {
      Point2D at = along(line, i / (link.repeaters() + 1.0));
      Color fill = Double.isNaN(own) ? Color.WHITE : key.colorOf(own);
      pen.outlined(Symbol.DOT.at(at.getX(), at.getY(), bead), fill);
    }
  }

  private static BasicStroke stroke(Link link, double width) {
    return link.guessed() ? Theme.dashed(width, 0) : Theme.solid(width);
  }

  private double thickness() {
    return Math.max(1.5, Math.min(4, 0.26 * diameter));
  }

  private void paintNode(Pen pen, int node) {
    boolean idle = Double.isNaN(load[node]);
    pen.outlined(mark(node), idle ? Color.WHITE : key.colorOf(load[node]));
  }

  private Shape mark(int node) {
    Point2D at = points.get(node);
    return users.contains(topology.nodes().get(node))
        ? Symbol.SQUARE.at(at.getX(), at.getY(), 0.92 * diameter)
        : Symbol.DOT.at(at.getX(), at.getY(), Double.isNaN(load[node]) ? diameter / 2 : diameter);
  }

  /** From a node's centre to where its name may start. */
  private double reach(int node) {
    return node == bottleneck ? 0.62 * diameter + 5 : diameter / 2 + 1;
  }

  private void paintNames(Pen pen) {
    int nodes = points.size();
    List<Line2D> lines = IntStream.range(0, topology.links().size()).mapToObj(this::line).toList();
    List<Rectangle2D> marks =
        IntStream.range(0, nodes).mapToObj(n -> mark(n).getBounds2D()).toList();
    Rectangle2D page = new Rectangle2D.Double(2, HEAD, WIDTH - 4, field.getHeight() + 2 * ABOVE);
    Labeller labels = new Labeller(pen, page, lines, marks);
    double size = nodes <= 25 ? Theme.LABEL : 10.5;
    int[] ends =
        bottleneck < 0
            ? new int[0]
            : bottleneck < nodes ? new int[] {bottleneck} : endsOf(bottleneck - nodes);
    for (int node : ends) {
      labels.insist(name(node, Theme.LABEL).in(Theme.RED), points.get(node), reach(node));
    }
    List<Integer> rest = new ArrayList<>(byLoad(0, nodes));
    IntStream.of(ends).forEach(node -> rest.remove(Integer.valueOf(node)));
    int left = nodes <= MOST_NAMED ? nodes : NAMED_IN_A_CROWD;
    for (int i = rest.size() - 1; i >= 0 && left > 0; i--) {
      int node = rest.get(i);
      left -= labels.offer(name(node, size), points.get(node), reach(node)) ? 1 : 0;
    }
    boolean measured = !atlas.isToScale() && lines.size() <= MOST_MEASURED_LINKS;
    for (int link = 0; measured && link < lines.size(); link++) {
      String km = Numbers.rounded(topology.links().get(link).km(), 3) + " km";
      labels.offer(Text.of(km, 10.5).in(Theme.MUTED), along(lines.get(link), 0.5), 0.3 * diameter);
    }
  }

  private Text name(int node, double size) {
    return Text.of(topology.nodes().get(node), size).within(LONGEST_NAME);
  }

  private int[] endsOf(int number) {
    Link link = topology.links().get(number);
    return new int[] {topology.number(link.from()), topology.number(link.to())};
  }

  private Line2D line(int link) {
    int[] ends = endsOf(link);
    return new Line2D.Double(points.get(ends[0]), points.get(ends[1]));
  }

  private static Point2D along(Line2D line, double share) {
    return new Point2D.Double(
        line.getX1() + share * (line.getX2() - line.getX1()),
        line.getY1() + share * (line.getY2() - line.getY1()));
  }
}
