package qcs.graph;

/** A way from one node to another, as the numbers of what it passes. */
public final class Route {
  private final int[] links;

  /** The node at the far end of each link. */
  private final int[] nodes;

  private final double km;

  Route(int[] links, int[] nodes, double km) {
    this.km = km;
    this.links = links;
    this.nodes = nodes;
  }

  /** Its length. */
  public double km() {
    return km;
  }

  /** How many links it has; one fewer nodes lie between its ends. */
  public int length() {
    return links.length;
  }

  /** The link of a step, counted from 0. */
  public int link(int step) {
    return links[step];
  }

  /** The node that a step reaches. */
  public int node(int step) {
    return nodes[step];
  }
}
