package qcs;

import org.jspecify.annotations.Nullable;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.circuit.GraphSpec;
import qcs.network.Attenuation;
import qcs.network.CodedLoss;
import qcs.network.FixedSuccess;
import qcs.network.StarQueue;
import qcs.network.StarSpec;
import qcs.search.DesignSearch;
import qcs.search.Goal;
import qcs.solve.Solution;
import qcs.star.ResolvedStar;
import qcs.star.StarText;
import qcs.table.Row;
import qcs.table.RuleTables;
import qcs.table.Simulable;
import qcs.table.SimulatedStar;
import qcs.table.StarRows;
import qcs.table.Tables;
import qcs.work.Notes;
import qcs.work.Require;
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
  /** Kept unless the loss is a user's lambda, which may change its mind. Any thread may set it. */
  private @Nullable ResolvedStar known;

  Star(StarSpec spec) {
    super(spec);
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
    return RuleTables.of(resolved().rule(), stations());
  }

  /**
   * The probability p that a packet gets from user to user.
   *
   * <pre>{@code
   * star(10, 7.5, 0).successProbability()
   * }</pre>
   */
  public double successProbability() {
    return spec.loss() instanceof CodedLoss code
        ? Code.noted(code, "success probability", code.successInterval(distance(), repeaters()))
        : spec.network().success();
  }

  /**
   * The load ρ = λE[T]/⌊k/m⌋ with λ = λ₀u(u − 1)/2, at the mean demand. The star serves if ρ &lt;
   * 1.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).load()
   * }</pre>
   */
  public double load() {
    ResolvedStar star = resolved();
    if (star.fixedBatch().isPresent()) {
      return star.network().load(star.batch());
    }
    Notes.say("Under an adaptive rule the load is simulated: the busy share of the stations.");
    return star.solution().run().load();
  }

  /**
   * The mean service time E[T] = 2L/c + t_fwd(2N + E[B]), in µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).meanService()
   * }</pre>
   */
  public double meanService() {
    ResolvedStar star = resolved();
    return star.fixedBatch().isPresent()
        ? star.network().meanService(star.batch())
        : Solution.noted("mean service time", star.solution().run().all().meanService());
  }

  /**
   * C² = Var[T] / E[T]² of the service time; infinite if no request can succeed.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).serviceScv()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive
   */
  public double serviceScv() {
    StarQueue network = spec.network();
    return network.feasible(batch()) ? network.service(batch()).scv() : Double.POSITIVE_INFINITY;
  }

  /**
   * The most users with ρ &lt; 1, all else as it is; 1 if not even a pair is served.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).criticalUsers()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive, or more users are served than an
   *     int can count
   */
  public int criticalUsers() {
    return ResolvedStar.criticalUsers(spec, spec.network())
        .orElseThrow(
            () ->
                Require.refusal(
                    "the request rate of criticalUsers()",
                    "high enough that 2,147,483,646 users, where the search ends, overload the star",
                    rate()));
  }

  /**
   * The longest arm in km with ρ &lt; 1, all else as it is; 0 if no distance serves.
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
    return ResolvedStar.criticalDistance(spec);
  }

  /**
   * The forwarding stations in the whole network, k(uN + 1).
   *
   * <pre>{@code
   * star(10, 15, 1).stations(12).cost()
   * }</pre>
   */
  public long cost() {
    return spec.cost();
  }

  /**
   * One row for each kind of request, with its service, wait and sojourn time.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.9), kind(7, 8, 0.1)).byKind()
   * }</pre>
   */
  public Table byKind() {
    ResolvedStar star = resolved();
    Solution solution = star.solution();
    return solution.isSimulated()
        ? new SimulationResult(this, solution.run()).byKind()
        : Tables.of(toString(), StarRows.byKind(star, solution));
  }

  /**
   * The simulated mean sojourn time through the period of its demand, by time of arrival.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5).byTime()
   * }</pre>
   *
   * @throws IllegalArgumentException unless it has a {@code demand}
   */
  public Table byTime() {
    return simulate().byTime();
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
    return new WindowLaw(spec.network().problem(spec.onlyKind("batches()"), batch()));
  }

  /**
   * Its M/G/s queue, with times in µs and without the control time.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).queue()
   * }</pre>
   *
   * @throws IllegalArgumentException if the strategy is adaptive, the demand changes, or m exceeds
   *     the stations
   */
  public QueueModel queue() {
    if (spec.demand().varies()) {
      throw Require.refusal("the demand of a star for queue()", "steady", "one that changes");
    }
    return new QueueModel(spec.network().queue(fittingBatch()), spec.waitFormula());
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
    return new Star(DesignSearch.cheapest(spec, Goal.MEAN, meanSojourn));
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
    return new Star(DesignSearch.cheapest(spec, Goal.quantile(level), sojourn));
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
    return tradeOff(Goal.MEAN);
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
    return tradeOff(Goal.quantile(level));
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
    return Charts.network(users(), distance(), repeaters(), stations(), fittingBatch());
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
    return Charts.queue(
        stations() / fittingBatch(),
        batch(),
        spec.network().meanArrivalRate(),
        controlTime(),
        meanWait(),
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
    return new Network(GraphSpec.of(spec));
  }

  @Override
  Star self() {
    return this;
  }

  @Override
  Row inputs() {
    return StarRows.inputs(resolved());
  }

  @Override
  Row rareInputs() {
    return StarRows.rareInputs(spec);
  }

  @Override
  Row results() {
    ResolvedStar star = resolved();
    Solution solution = star.solution();
    return solution.isSimulated()
        ? new SimulatedStar(star).results(solution.run())
        : StarRows.results(star, solution);
  }

  @Override
  Solution solution() {
    return resolved().solution();
  }

  @Override
  Simulable simulable() {
    return new SimulatedStar(resolved());
  }

  private Table tradeOff(Goal goal) {
    return StarRows.tradeOff(DesignSearch.tradeOff(spec, goal), goal);
  }

  private ResolvedStar resolved() {
    ResolvedStar star = known == null ? ResolvedStar.of(spec) : known;
    if (spec.loss() instanceof Attenuation || spec.loss() instanceof FixedSuccess) {
      known = star;
    }
    return star;
  }

  /** m, where there must be at least one server. */
  private int fittingBatch() {
    return (int) Require.between("batch size m, to fit the stations,", batch(), 1, stations());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Star star && spec.equals(star.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return StarText.of(spec);
  }
}
