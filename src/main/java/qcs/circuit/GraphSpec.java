package qcs.circuit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.Origin;
import qcs.graph.RegularShape;
import qcs.graph.Topology;
import qcs.network.Allocation;
import qcs.network.FixedSuccess;
import qcs.network.RequestKind;
import qcs.network.StarQueue;
import qcs.network.StarSpec;
import qcs.queueing.Order;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A network's settings as the user gave them. Nothing is derived and no name is looked up until a
 * result is asked for, so that they commute.
 *
 * @param links those added to the origin
 * @param users empty for the default
 * @param shared the settings that a star has too; its users, distance and repeaters are not used
 */
public record GraphSpec(
    Origin origin,
    List<Link> links,
    OptionalDouble spacing,
    List<String> users,
    StarSpec shared,
    Map<String, Integer> nodeStations,
    Map<Ends, Integer> linkStations,
    Map<Ends, Double> pairRates,
    Map<Ends, RequestKind> pairRequests) {

  /** Refuses what a star can do and a network cannot. */
  public GraphSpec {
    Require.count("the number of links", links.size(), 0, Limit.LINKS);
    if (shared.allocation() == Allocation.Named.ADAPTIVE
        || shared.allocation() instanceof Allocation.Ruled) {
      throw Require.refusal(
          "a network's strategy", "sequential, parallel, batch(m) or bestBatch", "adaptive");
    }
    if (shared.order() != Order.FIFO && shared.order() != Order.FIRST_FIT) {
      throw Require.refusal("a network's order", "FIFO or FIRST_FIT", shared.order());
    }
    if (shared.patience() != null) {
      throw Require.refusal("the patience of a network's requests", "endless", shared.patience());
    }
  }

  /** With the paper's values. */
  public static GraphSpec of(Origin origin) {
    return of(origin, StarSpec.DEFAULTS);
  }

  /**
   * The same star as a graph.
   *
   * @throws IllegalArgumentException if it has a setting or a size that no network has
   */
  public static GraphSpec of(StarSpec star) {
    return of(
        new RegularShape(
            RegularShape.Form.STAR, star.users(), star.distance(), 0, star.actualRepeaters()),
        star.withRepeaters(0)
            .with(
                unused -> {
                  unused.users = StarSpec.DEFAULTS.users();
                  unused.distance = StarSpec.DEFAULTS.distance();
                }));
  }

  private static GraphSpec of(Origin origin, StarSpec shared) {
    return new GraphSpec(
        origin,
        List.of(),
        OptionalDouble.empty(),
        List.of(),
        shared,
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of());
  }

  /** Its nodes and links, with the repeaters that the spacing asks for. */
  public Topology topology() {
    Topology given = origin.topology().plus(links);
    return spacing.isPresent() ? given.spaced(spacing.getAsDouble()) : given;
  }

  /** The kinds and the discipline, as a star works them out. The loss model is not asked. */
  StarQueue common() {
    return shared.with(star -> star.loss = new FixedSuccess(1)).network();
  }

  /** A copy with some settings changed. */
  public GraphSpec with(Consumer<Edits> change) {
    Edits changes = new Edits(this);
    change.accept(changes);
    return changes.toSpec();
  }

  /** A copy with some of the settings changed that a star has too. */
  public GraphSpec withShared(Consumer<StarSpec.Draft> change) {
    return with(changes -> changes.shared = shared.with(change));
  }

  /** A copy in which every request takes m stations. */
  public GraphSpec withBatch(int batch) {
    return withShared(star -> star.allocation = new Allocation.Fixed(batch));
  }

  /** A copy with one more link. */
  public GraphSpec withLink(Link link) {
    return with(c -> c.links = ImmutableList.<Link>builder().addAll(links).add(link).build());
  }

  /** A copy with every rate so many times as high. */
  public GraphSpec withRatesTimes(double factor) {
    Map<Ends, Double> scaled =
        pairRates.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, pair -> pair.getValue() * factor));
    return withShared(star -> star.rate *= factor).with(changes -> changes.pairRates = scaled);
  }

  /** A copy of a map with one entry set. */
  public static <K, V> Map<K, V> put(Map<K, V> map, K key, V value) {
    return ImmutableMap.<K, V>builder().putAll(map).put(key, value).buildKeepingLast();
  }

  /** The settings while {@link #with} changes them. */
  public static final class Edits {
    public Origin origin;
    public List<Link> links;
    public OptionalDouble spacing;
    public List<String> users;
    public StarSpec shared;
    public Map<String, Integer> nodeStations;
    public Map<Ends, Integer> linkStations;
    public Map<Ends, Double> pairRates;
    public Map<Ends, RequestKind> pairRequests;

    private Edits(GraphSpec spec) {
      origin = spec.origin;
      links = spec.links;
      spacing = spec.spacing;
      users = spec.users;
      shared = spec.shared;
      nodeStations = spec.nodeStations;
      linkStations = spec.linkStations;
      pairRates = spec.pairRates;
      pairRequests = spec.pairRequests;
    }

    private GraphSpec toSpec() {
      return new GraphSpec(
          origin,
          ImmutableList.copyOf(links),
          spacing,
          ImmutableList.copyOf(users),
          shared,
          ImmutableMap.copyOf(nodeStations),
          ImmutableMap.copyOf(linkStations),
          ImmutableMap.copyOf(pairRates),
          ImmutableMap.copyOf(pairRequests));
    }
  }
}
