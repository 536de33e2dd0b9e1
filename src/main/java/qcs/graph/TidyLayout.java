package qcs.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import qcs.work.Cancellation;

/**
 * Places nodes so that their distances on paper follow those along the links, by stochastic descent
 * on the stress. It untangles rings and trees that JGraphT's spring layouts leave crossed. The same
 * graph always gets the same layout.
 */
public final class TidyLayout {
  private static final int SWEEPS = 40;
  private static final int MOST_SPRINGS = 400_000;

  /** A link is drawn as the root of its length, and within these multiples of a typical one. */
  private static final double SHORTEST = 0.7;

  private static final double LONGEST = 2;

  /** The last sweep closes this share of the error of the shortest spring. */
  private static final double LAST_STEP = 0.02;

  private record Spring(int from, int to, double length) {}

  private final double[] x;
  private final double[] y;

  private TidyLayout(int nodes, Random random) {
    x = random.doubles(nodes).toArray();
    y = random.doubles(nodes).toArray();
  }

  /** A place for each node, with the longest extent across. */
  public static List<Place> of(Topology topology) {
    Random random = new Random(1);
    TidyLayout layout = new TidyLayout(topology.nodes().size(), random);
    List<Spring> springs = springs(evened(topology), random);
    DoubleSummaryStatistics lengths =
        springs.stream().mapToDouble(Spring::length).summaryStatistics();
    double first = lengths.getMax() * lengths.getMax();
    double last = LAST_STEP * lengths.getMin() * lengths.getMin();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Cancellation.check();
      double step = first * Math.pow(last / first, sweep / (SWEEPS - 1.0));
      Collections.rotate(springs, random.nextInt(springs.size()));
      springs.forEach(spring -> layout.relax(spring, step));
    }
    return layout.levelled();
  }

  private static Topology evened(Topology topology) {
    double[] sorted = topology.links().stream().mapToDouble(Link::km).sorted().toArray();
    double typical = Math.max(Double.MIN_NORMAL, sorted[sorted.length / 2]);
    List<Link> links = new ArrayList<>();
    for (Link link : topology.links()) {
      double drawn = Math.max(SHORTEST, Math.min(LONGEST, Math.sqrt(link.km() / typical)));
      links.add(new Link(link.from(), link.to(), drawn, 0, false));
    }
    return new Topology(topology.nodes(), links, Map.of(), false);
  }

  /** Between all pairs; in a large graph, from some nodes to all, and along every link. */
  private static List<Spring> springs(Topology topology, Random random) {
    int nodes = topology.nodes().size();
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(order, random);
    Router router = new Router(topology);
    List<Spring> springs = new ArrayList<>();
    for (int i = 0; i < nodes && springs.size() < MOST_SPRINGS; i++) {
      Cancellation.check();
      int from = order.get(i);
      Router.Fan fan = router.from(from);
      order.subList(i + 1, nodes).forEach(to -> springs.add(new Spring(from, to, fan.km(to))));
    }
    for (Link link : topology.links()) {
      springs.add(new Spring(topology.number(link.from()), topology.number(link.to()), link.km()));
    }
    // Parts that no link joins lie side by side.
    double apart =
        springs.stream().mapToDouble(Spring::length).filter(Double::isFinite).max().orElseThrow();
    springs.replaceAll(s -> s.length() > apart ? new Spring(s.from(), s.to(), 0.7 * apart + 1) : s);
    Collections.shuffle(springs, random);
    return springs;
  }

  private void relax(Spring spring, double step) {
    double across = x[spring.to()] - x[spring.from()];
    double up = y[spring.to()] - y[spring.from()];
    double distance = Math.max(1e-9, Math.sqrt(across * across + up * up));
    double share = Math.min(1, step / (spring.length() * spring.length()));
    double pull = share * (distance - spring.length()) / (2 * distance);
    x[spring.from()] += pull * across;
    y[spring.from()] += pull * up;
    x[spring.to()] -= pull * across;
    y[spring.to()] -= pull * up;
  }

  /** Turned so that the principal axis is level, with the first node on the left. */
  private List<Place> levelled() {
    double meanX = IntStream.range(0, x.length).mapToDouble(i -> x[i]).sum() / x.length;
    double meanY = IntStream.range(0, x.length).mapToDouble(i -> y[i]).sum() / x.length;
    double slant = 0;
    double stretch = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] -= meanX;
      y[i] -= meanY;
      slant += 2 * x[i] * y[i];
      stretch += x[i] * x[i] - y[i] * y[i];
    }
    double axis = Math.atan2(slant, stretch) / 2;
    double turn = x[0] * Math.cos(axis) + y[0] * Math.sin(axis) > 0 ? axis + Math.PI : axis;
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    return IntStream.range(0, x.length)
        .mapToObj(i -> new Place(x[i] * cos + y[i] * sin, y[i] * cos - x[i] * sin))
        .toList();
  }
}
