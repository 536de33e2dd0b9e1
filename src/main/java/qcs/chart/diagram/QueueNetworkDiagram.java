package qcs.chart.diagram;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import qcs.chart.common.Labels;
import qcs.chart.common.Theme;
import qcs.chart.diagram.Diagram.Arrow;
import qcs.chart.diagram.Diagram.Vertex;

/** A network of queues: its nodes with their loads, its routes, and where jobs enter and leave. */
public final class QueueNetworkDiagram {
  /**
   * One queue of the network.
   *
   * @param servers {@link Integer#MAX_VALUE} if unlimited
   * @param load NaN if it is not known
   * @param arrivals the rate from outside
   */
  public record ServiceCentre(String name, int servers, double load, double arrivals) {}

  /** Shares that sum to 1 within this leave nothing for an exit. */
  private static final double ROUNDING = 1e-9;

  private QueueNetworkDiagram() {}

  /** The diagram, where {@code routes[i][j]} is the share of node i's jobs that go on to node j. */
  public static Diagram of(
      List<ServiceCentre> nodes, double[][] routes, List<Integer> bottlenecks) {
    List<Vertex> vertices = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from++) {
      ServiceCentre node = nodes.get(from);
      vertices.add(vertex(node, bottlenecks.contains(from)));
      if (node.arrivals > 0) {
        arrows.add(new Arrow(Diagram.OUTSIDE, from, "λ = " + Labels.number(node.arrivals)));
      }
      for (int to = 0; to < nodes.size(); to++) {
        if (routes[from][to] > 0) {
          arrows.add(route(from, to, routes[from][to]));
        }
      }
      double leaving = 1 - Arrays.stream(routes[from]).sum();
      if (leaving > ROUNDING) {
        arrows.add(route(from, Diagram.OUTSIDE, leaving));
      }
    }
    String names =
        bottlenecks.stream().map(node -> nodes.get(node).name).collect(Collectors.joining(" + "));
    return new Diagram(
        vertices,
        arrows,
        bottlenecks.isEmpty() ? List.of() : List.of("The bottleneck, in red, is " + names + "."));
  }

  private static Vertex vertex(ServiceCentre node, boolean bottleneck) {
    boolean unlimited = node.servers == Integer.MAX_VALUE;
    List<String> details = new ArrayList<>();
    details.add(unlimited ? "unlimited servers" : Labels.count(node.servers, "server"));
    if (unlimited || Double.isNaN(node.load)) {
      return new Vertex(node.name, details, Color.WHITE, bottleneck);
    }
    details.add("load " + Labels.number(node.load));
    return new Vertex(node.name, details, Theme.pale(Theme.ordered(node.load)), bottleneck);
  }

  private static Arrow route(int from, int to, double share) {
    return new Arrow(from, to, share < 1 ? Labels.number(100 * share) + "%" : "");
  }
}
