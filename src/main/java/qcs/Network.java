package qcs;

import java.util.List;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.model.Settings;
import qcs.model.network.Equipment;
import qcs.model.network.NetworkText;
import qcs.model.network.PoolLoads;
import qcs.model.network.ResolvedNetwork;
import qcs.solve.PlainNumbers;
import qcs.solve.Result;
import qcs.system.Quantity;
import qcs.table.GainTables;
import qcs.table.NetworkTables;
import qcs.table.PairTable;
import qcs.table.Row;
import qcs.work.Notes;
import tech.tablesaw.api.Table;

/**
 * A network of any shape under quantum circuit switching. Times are in µs, distances in km and
 * rates per µs. A request takes the shortest route between its two users, and holds m stations in
 * every repeater between them, all at once.
 *
 * <p>Each setting gives a new network, and settings commute. So a name is looked up only when a
 * result is asked for, which is refused if there is no such node, link or pair.
 */
public final class Network extends NetworkSettings {
  Network(Settings settings) {
    super(settings);
  }

  /**
   * The names of its nodes.
   *
   * <pre>{@code
   * ring(7, 2, 4).nodes()
   * }</pre>
   */
  public List<String> nodes() {
    return Equipment.topologyOf(settings).nodes();
  }

  /**
   * One row for each link: {@code from}, {@code to}, {@code km}, its own {@code repeaters}, and
   * whether its length is {@code guessed}.
   *
   * <pre>{@code
   * ring(7, 2, 4).links()
   * }</pre>
   */
  public Table links() {
    return NetworkTables.links(Equipment.topologyOf(settings));
  }

  /**
   * The load of the busiest repeater, Σ λE[T]/⌊k/m⌋ over the requests that pass it. A load below 1
   * does not prove the network stable: see {@code headroom()}. With several {@code routes} it is
   * measured.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).load()
   * }</pre>
   */
  public double load() {
    ResolvedNetwork network = noted();
    return network.loads().hasFallbacks()
        ? new PlainNumbers(PoolLoads.of(network).result()).get(Quantity.LOAD)
        : network.loads().load();
  }

  /**
   * The mean service time over all requests in µs, with T = d/c + t_fwd(R + B − 1) on a route of d
   * km and R repeaters; infinite if some can never succeed.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).meanService()
   * }</pre>
   */
  public double meanService() {
    return resolved().loads().hasFallbacks() && resolved().warning().isEmpty()
        ? numbers().get(Quantity.SERVICE)
        : noted().loads().meanService();
  }

  /**
   * The probability p that a packet gets from user to user, over all requests on their first
   * routes.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).successProbability()
   * }</pre>
   */
  public double successProbability() {
    return resolved().loads().meanSuccess();
  }

  /**
   * The forwarding stations in all the repeaters that lie on some pair's route.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).cost()
   * }</pre>
   */
  public long cost() {
    return resolved().loads().cost();
  }

  /**
   * The factor by which all rates can grow before FIFO is overloaded; below 1 if it is. It is
   * simulated to 0.3%, and exact for a network that is one queue.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).headroom()
   * }</pre>
   */
  public Estimate headroom() {
    return new Estimate(Result.of(noted().endless()).get(Quantity.HEADROOM));
  }

  /**
   * One row for each pair of users: its route, p, service, wait and sojourn time, and its status.
   * With no queue it has the pair's blocking too, and Erlang's {@code fixed_point} beside that.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).byPair()
   * }</pre>
   *
   * @throws IllegalArgumentException if more than 50,000 routes would have to be simulated
   */
  public Table byPair() {
    ResolvedNetwork network = resolved();
    return PairTable.of(network, Result.of(network.feasiblePart(false)));
  }

  /**
   * The load of each node that a route passes, and of each link's own repeaters, the busiest first.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).byRepeater()
   * }</pre>
   */
  public Table byRepeater() {
    return tables().byRepeater();
  }

  /**
   * Where one more station helps most: the {@code gain} in mean sojourn time, or with no queue in
   * blocking, from one more server in each repeater. A server is a batch of stations. Of more than
   * 24 repeaters, the most promising are tried.
   *
   * <pre>{@code
   * line(4, 2, 4).stations(3).rate(3e-4).noQueue().sensitivity()
   * }</pre>
   *
   * @throws IllegalArgumentException if it is overloaded, or no request can succeed
   */
  public Table sensitivity() {
    return GainTables.sensitivity(resolved());
  }

  /**
   * Searches how to spread so many stations over the repeaters, for the least mean sojourn time or,
   * with no queue, the least blocking. The stations that it has do not count.
   *
   * <pre>{@code
   * line(4, 2, 4).rate(3e-4).noQueue().spread(12)
   * }</pre>
   *
   * @param budget the stations in all, as {@code cost()} counts them; from a batch for each
   *     repeater to 1,000,000
   * @throws IllegalArgumentException for a value outside that range, or if no request can succeed
   */
  public Investment spread(long budget) {
    return new Investment(this, budget);
  }

  /**
   * A map where the nodes have positions, and a tidy layout otherwise, with the repeaters coloured
   * by load.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).draw()
   * }</pre>
   */
  public Figure draw() {
    return Charts.map(resolved());
  }

  @Override
  Network self() {
    return this;
  }

  @Override
  String caption() {
    return tables().caption();
  }

  @Override
  Row rareInputs() {
    return NetworkTables.rareInputs(settings);
  }

  @Override
  Network with(Settings changed) {
    return new Network(changed);
  }

  @Override
  NetworkTables tables() {
    return new NetworkTables(resolved());
  }

  @Override
  PlainNumbers numbers() {
    return new PlainNumbers(Result.of(noted().problem(false)));
  }

  private ResolvedNetwork resolved() {
    return ResolvedNetwork.of(settings);
  }

  /** A plain number has no caption in which to say that some pairs cannot be served. */
  private ResolvedNetwork noted() {
    ResolvedNetwork network = resolved();
    network.warning().ifPresent(warning -> Notes.say(warning + "; see byPair()."));
    return network;
  }

  @Override
  public String toString() {
    return NetworkText.of(settings);
  }
}
