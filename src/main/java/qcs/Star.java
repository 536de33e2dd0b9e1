package qcs;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.graph.RegularShape;
import qcs.model.CallText;
import qcs.model.CountSearch;
import qcs.model.Ordering;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.star.CriticalValues;
import qcs.model.star.DesignSearch;
import qcs.model.star.ResolvedStar;
import qcs.model.star.StarModel;
import qcs.network.Attenuation;
import qcs.network.CodedLoss;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.solve.Target;
import qcs.system.Quantity;
import qcs.table.Row;
import qcs.table.StarTables;
import qcs.work.Require;
import qcs.work.UserCode;
import tech.tablesaw.api.Table;

/**
 * A star network under quantum circuit switching (Iñesta, Choi, Englund and Wehner,
 * arXiv:2405.19049, "the paper"). Times are in µs, distances in km and rates per µs.
 *
 * <p>Each setting gives a new star, and settings commute. A value that can never be right is
 * refused at once; a star that cannot serve has infinite times. Each result comes by the best
 * method there is, which {@code metrics()} names.
 */
public final class Star extends StarSettings {
  /** It is kept unless it rests on a user's lambda, which may change. Any thread may set it. */
  private @Nullable ResolvedStar known;

  Star(Settings settings) {
    super(settings);
  }

  /**
   * The stations that a request takes, m.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).bestBatch().batch()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive
   */
  public int batch() {
    return resolved().batch();
  }

  /**
   * Its adaptive rule as a table: the {@code batch} by {@code waiting} and {@code free_stations}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).adaptive((waiting, free) -> Math.min(free, 4)).rule()
   * }</pre>
   *
   * @throws IllegalArgumentException unless the strategy is adaptive
   */
  public Table rule() {
    return tables().rule();
  }

  /**
   * The probability p that a packet gets from user to user.
   *
   * <pre>{@code
   * star(10, 7.5, 0).successProbability()
   * }</pre>
   */
  public double successProbability() {
    return settings.get(Setting.LOSS) instanceof CodedLoss code
        ? Code.noted(code, "success probability", code.successInterval(distance(), repeaters()))
        : StarModel.of(settings).success();
  }

  /**
   * The load, also called the utilisation or traffic intensity: the work that arrives, as a share
   * of what the stations can do. It is ρ = λE[T]/⌊k/m⌋ with λ = λ₀u(u − 1)/2, at the mean demand.
   * The star serves if ρ &lt; 1.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).load()
   * }</pre>
   */
  public double load() {
    return numbers().get(Quantity.LOAD);
  }

  /**
   * The mean service time, from a request's start until its last packet lands: E[T] = 2L/c +
   * t_fwd(2N + E[B]), in µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).meanService()
   * }</pre>
   */
  public double meanService() {
    ResolvedStar star = resolved();
    return star.fixedBatch().isPresent() && !star.model().dropsPackets(star.batch())
        ? star.model().meanService(star.batch())
        : numbers().get(Quantity.SERVICE);
  }

  /**
   * The squared coefficient of variation of the service time, C² = Var[T] / E[T]², which measures
   * its variability. It is infinite if no request can succeed.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).serviceScv()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive
   */
  public double serviceScv() {
    requireCircuits("serviceScv()");
    return resolved().model().isFeasible(batch())
        ? result().groups().service(Quantity.ALL).scv()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The most users for which the star is stable (ρ &lt; 1), with an endless and patient queue and
   * all else as it is; 1 if not even a pair is served.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).criticalUsers()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive, or more users are served than an
   *     int can count
   */
  public int criticalUsers() {
    return CriticalValues.users(settings);
  }

  /**
   * The most users that meet a condition, all else as it is; 1 if not even a pair does. The search
   * ends at the first number that fails, and beyond 64 takes it that more never do better.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).criticalUsers(s -> s.sojournWithin(10_000) >= 0.99)
   * }</pre>
   *
   * @param condition from a star to whether it is good enough
   * @throws IllegalArgumentException if a million users still meet it
   */
  public int criticalUsers(Predicate<Star> condition) {
    Require.present("condition", condition);
    return CountSearch.mostUsers(
        count ->
            UserCode.call(
                () -> "the condition at " + count + " users", () -> condition.test(users(count))));
  }

  /**
   * The longest arm in km for which the star is stable (ρ &lt; 1), with an endless and patient
   * queue and all else as it is; 0 if no distance serves.
   *
   * <p>It takes it that p does not rise with distance. It is approximate if the law of B is sampled
   * there.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).criticalDistance()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive
   */
  public double criticalDistance() {
    return CriticalValues.distance(settings);
  }

  /**
   * The forwarding stations in the whole network, k(uN + 1).
   *
   * <pre>{@code
   * star(10, 15, 1).stations(12).cost()
   * }</pre>
   */
  public long cost() {
    return StarModel.cost(settings);
  }

  /**
   * One row for each kind of request, with its service, wait and sojourn time.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.9), kind(7, 8, 0.1)).byKind()
   * }</pre>
   */
  public Table byKind() {
    return byGroup(result(), Target.MEAN);
  }

  /**
   * As {@link #byKind()}, with each kind's {@code quantile_us} of the sojourn time, which is its
   * tail latency, and the interval of that.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.9), kind(7, 8, 0.1)).byKind(0.99)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public Table byKind(double level) {
    return byGroup(result(), Target.quantile(level));
  }

  /**
   * The law of B, the batches that a request needs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).batches()
   * }</pre>
   *
   * @throws IllegalArgumentException if there are several kinds of request, or the strategy is
   *     adaptive
   */
  public WindowLaw batches() {
    requireCircuits("batches()");
    return new WindowLaw(resolved().model().window(onlyKind("batches()"), batch()));
  }

  /**
   * Its M/G/s queue, with times in µs and without the control time. A service there lasts for as
   * long as the stations are held.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).queue()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive, or m exceeds the stations
   */
  public QueueModel queue() {
    return new QueueModel(resolved().model().asQueue(fittingBatch()));
  }

  /**
   * The star with the least {@link #cost()} that meets a mean sojourn time, by its choice of k, N
   * and m. A design that was judged by an approximation is confirmed by simulation. A note says if
   * the search reached its bounds.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).cheapestFor(1000)
   * }</pre>
   *
   * @param meanSojourn the target in µs, above 0
   * @throws IllegalArgumentException if no design within k ≤ 1,000 and N ≤ 100 meets it, or the
   *     demand changes
   */
  public Star cheapestFor(double meanSojourn) {
    return new Star(DesignSearch.cheapest(settings, Target.MEAN, meanSojourn));
  }

  /**
   * The star with the least {@link #cost()} that meets a share of its requests within a time.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).cheapestFor(0.9, 2000)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @param sojourn the target in µs, above 0
   * @throws IllegalArgumentException if no design within k ≤ 1,000 and N ≤ 100 meets it, or the
   *     demand changes
   */
  public Star cheapestFor(double level, double sojourn) {
    return new Star(DesignSearch.cheapest(settings, Target.quantile(level), sojourn));
  }

  /**
   * The designs whose mean sojourn time beats that of every cheaper one, by rising {@link #cost()}.
   * Like {@code cheapestFor}, it chooses k ≤ 1000, N ≤ 100 and m, and keeps everything else.
   *
   * <pre>{@code
   * star(10, 7.5, 0).lossless().tradeOff()
   * }</pre>
   *
   * @throws IllegalArgumentException if no design serves, or the demand changes
   */
  public Table tradeOff() {
    return tradeOff(Target.MEAN);
  }

  /**
   * The designs whose quantile of the sojourn time beats that of every cheaper one.
   *
   * <pre>{@code
   * star(10, 7.5, 0).lossless().tradeOff(0.99)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException if no design serves, or the demand changes
   */
  public Table tradeOff(double level) {
    return tradeOff(Target.quantile(level));
  }

  /**
   * What each input does to the mean sojourn time, the greatest gain first. Each row moves one
   * input by a count of one, or by a tenth (for a probability, a tenth of the loss). The {@code
   * elasticity} is the change in the logarithm of the time over that of the input. Steps that leave
   * the star overloaded are ranked by their load.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).sensitivity()
   * }</pre>
   */
  public Table sensitivity() {
    return Sensitivity.of(this);
  }

  /**
   * A drawing of the network, with the stations that its requests hold.
   *
   * <pre>{@code
   * star(5, 15, 1).stations(4).batch(2).draw()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive, or m exceeds the stations
   */
  public Figure draw() {
    requireCircuits("draw()");
    return Charts.network(users(), distance(), repeaters(), stations(), fittingBatch());
  }

  /**
   * An animation of the first requests, from an empty start: they wait, take their stations, and
   * send packets, some of which are lost, until their windows fill. It shows {@code
   * simulation().packetByPacket().trace(requests)}. Animations in {@code panels} share one clock,
   * and {@code save("star.gif")} writes a GIF.
   *
   * <pre>{@code
   * star(5, 7.5, 0).stations(3).request(3, 4).rate(3e-4).animate(10)
   * }</pre>
   *
   * @param requests from 1 to 200
   * @throws IllegalArgumentException for a count outside that range, for over 60 users, or if no
   *     request can succeed
   */
  public Figure animate(int requests) {
    return Charts.animation(resolved(), requests);
  }

  /**
   * A drawing of the way that a request takes through the queue, with its mean times.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).drawQueue()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive, or m exceeds the stations
   */
  public Figure drawQueue() {
    resolved().model().requireOneQueue("drawQueue()", fittingBatch());
    return Charts.queue(
        queue().servers(),
        batch(),
        resolved().model().meanArrivalRate(),
        controlTime(),
        result().get(Quantity.WAIT).value(),
        meanService());
  }

  /**
   * The same star as a network, with the users U1, U2… around the node Hub.
   *
   * <pre>{@code
   * star(5, 7.5, 0).stations(12).request(7, 8).network().link("Far", "Hub", 40, 7)
   * }</pre>
   *
   * @throws IllegalArgumentException if it has over 1,000 users, or a setting that no network has,
   *     such as an adaptive strategy
   */
  public Network network() {
    RegularShape shape =
        new RegularShape(
            RegularShape.Form.STAR, users(), distance(), 0, settings.get(Setting.REPEATERS));
    return new Network(
        settings
            .without(Setting.USERS, Setting.DISTANCE, Setting.REPEATERS)
            .with(Setting.ORIGIN, shape));
  }

  @Override
  Star self() {
    return this;
  }

  @Override
  Row rareInputs() {
    return StarTables.rareInputs(settings);
  }

  @Override
  Star with(Settings changed) {
    return new Star(changed);
  }

  @Override
  StarTables tables() {
    return new StarTables(resolved());
  }

  private Table tradeOff(Target goal) {
    return StarTables.tradeOff(DesignSearch.tradeOff(settings, goal), goal);
  }

  private ResolvedStar resolved() {
    ResolvedStar star = known == null ? ResolvedStar.of(settings) : known;
    LossModel loss = settings.get(Setting.LOSS);
    if ((loss instanceof Attenuation || loss instanceof FixedSuccess)
        && settings.get(Setting.ORDER) instanceof Ordering.Constant) {
      known = star;
    }
    return star;
  }

  private void requireCircuits(String word) {
    if (resolved().model().dropsPackets(batch())) {
      resolved().model().requireOneQueue(word, batch());
    }
  }

  /** m, where there must be at least one server. */
  private int fittingBatch() {
    return (int) Require.between("batch size m, to fit the stations,", batch(), 1, stations());
  }

  @Override
  public String toString() {
    return CallText.ofStar(settings);
  }
}
