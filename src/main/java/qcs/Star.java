package qcs;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.network.Demand;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.Network;
import qcs.network.RequestKind;
import qcs.network.StarSpec;
import qcs.network.StarText;
import qcs.queueing.WaitFormula;
import qcs.search.DesignSearch;
import qcs.search.Goal;
import qcs.search.ResolvedStar;
import qcs.simulation.RunPlan;
import qcs.table.Distributions;
import qcs.table.Heading;
import qcs.table.Row;
import qcs.table.RuleTables;
import qcs.table.Simulable;
import qcs.table.SimulatedStar;
import qcs.table.StarRows;
import qcs.table.Tables;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * A star network under quantum circuit switching (Iñesta, Choi, Englund and Wehner,
 * arXiv:2405.19049, "the paper"). Times are in µs, distances in km and rates per µs.
 *
 * <p>Each setting gives a new star, and settings commute. A value that can never be right is
 * refused at once; a star that cannot serve has infinite times. A result that is a number comes
 * from a formula: where none holds it is refused, and a table is simulated instead.
 */
public final class Star extends Model<Star> {
  private final StarSpec spec;

  Star(StarSpec spec) {
    this.spec = spec;
  }

  /** With u users, each pair of which sends requests. */
  public Star users(int users) {
    return with(star -> star.users = users);
  }

  /** The number of users, u. */
  public int users() {
    return spec.users();
  }

  /** With L km between each user and the central repeater. */
  public Star distance(double kilometres) {
    return with(star -> star.distance = kilometres + 0.0);
  }

  /** L, in km. */
  public double distance() {
    return spec.distance();
  }

  /** With N repeaters on each arm, besides the central one. */
  public Star repeaters(int repeaters) {
    return new Star(spec.withRepeaters(repeaters));
  }

  /** The repeaters on each arm, N. */
  public int repeaters() {
    return spec.actualRepeaters();
  }

  /** With the N that has the least (2N + 1)/(Lp), following later changes to L and the loss. */
  public Star cheapestRepeaters() {
    return repeaters(0).with(star -> star.cheapestRepeaters = true);
  }

  /** With k forwarding stations in each repeater; 1 by default. */
  public Star stations(int stations) {
    return with(star -> star.stations = stations);
  }

  /** The forwarding stations in each repeater, k. */
  public int stations() {
    return spec.stations();
  }

  /** Each request takes one station, m = 1; the default. */
  public Star sequential() {
    return with(Allocation.Named.SEQUENTIAL);
  }

  /** Each request takes all the stations, m = k. */
  public Star parallel() {
    return with(Allocation.Named.PARALLEL);
  }

  /** Each request takes m stations, so that ⌊k/m⌋ are served at once. */
  public Star batch(int batch) {
    return with(new Allocation.Fixed(batch));
  }

  /** The stations that a request takes, m; refused if the strategy is adaptive. */
  public int batch() {
    return resolved().batch();
  }

  /**
   * Each request takes the fixed m with the least mean sojourn time, following later changes: the
   * smallest on a tie, and the one with the least load if none is stable.
   */
  public Star bestBatch() {
    return with(Allocation.Named.BEST);
  }

  /** Each request takes as many free stations as a rule says that is searched for this star. */
  public Star adaptive() {
    return with(Allocation.Named.ADAPTIVE);
  }

  /** Each request takes {@code rule(waiting, freeStations)} stations when it starts; 0 holds it. */
  public Star adaptive(BatchRule rule) {
    return with(new Allocation.Ruled(rule));
  }

  /**
   * Its adaptive rule as a table: the {@code batch} by {@code waiting} and {@code free_stations}.
   */
  public Table rule() {
    return RuleTables.of(resolved().rule(), stations());
  }

  /** A request needs n packets within w consecutive batches; 7 and {@code UNLIMITED} by default. */
  public Star request(int packets, int window) {
    return requests(new RequestKind(packets, window, 1));
  }

  /** A request needs n packets, however long they take. */
  public Star request(int packets) {
    return request(packets, Qcs.UNLIMITED);
  }

  /** Requests are of these kinds, in proportion to their shares, and wait in one queue. */
  public Star requests(RequestKind... kinds) {
    List<RequestKind> all =
        Arrays.stream(Require.present("kinds", kinds))
            .map(kind -> Require.present("kind", kind))
            .toList();
    return with(star -> star.kinds = all);
  }

  /** The kinds of request. */
  public List<RequestKind> requests() {
    return spec.kinds();
  }

  /** The packets that a request needs, n; refused if there are several kinds. */
  public int packets() {
    return spec.onlyKind("packets()").packets();
  }

  /** The window w in batches, or {@code UNLIMITED}; refused if there are several kinds. */
  public int window() {
    return spec.onlyKind("window()").window();
  }

  /** Each pair of users sends λ₀ requests per µs; 10⁻⁴ by default. */
  public Star rate(double perMicrosecond) {
    return with(star -> star.rate = perMicrosecond);
  }

  /** λ₀, per µs. */
  public double rate() {
    return spec.rate();
  }

  /**
   * The request rate is multiplied by {@code factor(time)}, with the time in [0, period) µs, again
   * and again. The function is read at once, at 25,200 evenly spaced times.
   */
  public Star demand(double period, DoubleUnaryOperator factor) {
    return with(star -> star.demand = Demand.of(period, factor));
  }

  /** A station takes so many µs to forward a packet; 100 by default. */
  public Star forwardingTime(double microseconds) {
    return with(star -> star.forwardingTime = microseconds);
  }

  /** The forwarding time, in µs. */
  public double forwardingTime() {
    return spec.forwardingTime();
  }

  /** Light travels so many km per µs; 0.2 by default. */
  public Star lightSpeed(double kilometresPerMicrosecond) {
    return with(star -> star.lightSpeed = kilometresPerMicrosecond);
  }

  /** c, in km per µs. */
  public double lightSpeed() {
    return spec.lightSpeed();
  }

  /** A request takes so many µs to reach the queue, holding no station; 0 by default. */
  public Star controlTime(double microseconds) {
    return with(star -> star.controlTime = microseconds + 0.0);
  }

  /** The control time, in µs. */
  public double controlTime() {
    return spec.controlTime();
  }

  /** Every packet arrives, p = 1. */
  public Star lossless() {
    return success(1);
  }

  /** A packet arrives with probability p, at any distance. */
  public Star success(double probability) {
    return loss(new FixedSuccess(probability));
  }

  /** A packet arrives as this model says; {@code allPhotonic()} by default. */
  public Star loss(LossModel model) {
    return with(star -> star.loss = model);
  }

  /** The loss model. */
  public LossModel loss() {
    return spec.loss();
  }

  /**
   * The wait at several servers is {@code INTERPOLATED} (the default) or by {@code LEE_LONGTON}.
   */
  public Star waitFormula(WaitFormula formula) {
    return with(star -> star.waitFormula = formula);
  }

  /** The formula for the wait at several servers. */
  public WaitFormula waitFormula() {
    return spec.waitFormula();
  }

  /** The probability p that a packet gets from user to user. */
  public double successProbability() {
    return spec.network().success();
  }

  /** ρ = λE[T]/⌊k/m⌋ with λ = λ₀u(u − 1)/2, at the mean demand. The star serves if ρ &lt; 1. */
  public double load() {
    return spec.network().load(batch());
  }

  /** E[T] = 2L/c + t_fwd(2N + E[B]) in µs, the paper's equation 3. */
  public double meanService() {
    return spec.network().meanService(batch());
  }

  /** C² = Var[T] / E[T]² of the service time; infinite if no request can succeed. */
  public double serviceScv() {
    Network network = spec.network();
    return network.feasible(batch()) ? network.service(batch()).scv() : Double.POSITIVE_INFINITY;
  }

  /** E[W] in µs: Pollaczek–Khinchine at one server, and the {@link WaitFormula} at several. */
  public double meanWait() {
    return resolved().meanWait();
  }

  /** Control time + E[W] + E[T], in µs. */
  public double meanSojourn() {
    return resolved().meanSojourn(meanWait());
  }

  /**
   * The least time in µs within which this share of the requests, such as 0.99, is met. It is exact
   * for one server and for constant service, and approximate otherwise.
   */
  public double sojournQuantile(double level) {
    Require.fraction("quantile level", level);
    ResolvedStar star = resolved();
    return star.serves()
        ? controlTime() + star.theory().sojourn().quantile(level)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * {@code time_us}, {@code cumulative}, {@code survival} and {@code method}, to the 0.9999
   * quantile.
   */
  public Table sojournDistribution() {
    ResolvedStar star = resolved();
    if (!star.hasFormula()) {
      return simulate().sojournDistribution();
    }
    return star.serves()
        ? Distributions.sojourn(Heading.TIME_US, star.theory(), controlTime())
        : Distributions.endless(Heading.TIME_US);
  }

  /** The most users with ρ &lt; 1, all else as it is; 1 if not even a pair is served. */
  public int criticalUsers() {
    return ResolvedStar.criticalUsers(spec);
  }

  /**
   * The L in km at which ρ reaches 1, all else as it is; 0 if no distance serves. It takes it that
   * p does not rise with distance. It is approximate if the law of B is sampled there.
   */
  public double criticalDistance() {
    return ResolvedStar.criticalDistance(spec);
  }

  /** The forwarding stations in the whole network, k(uN + 1). */
  public long cost() {
    return spec.cost();
  }

  /** One row for each kind of request, with its service, wait and sojourn time. */
  public Table byKind() {
    ResolvedStar star = resolved();
    return star.hasFormula() ? Tables.of(toString(), StarRows.byKind(star)) : simulate().byKind();
  }

  /** The simulated mean sojourn time through the period of its demand, by time of arrival. */
  public Table byTime() {
    return simulate().byTime();
  }

  /** The law of B, the batches that a request needs; refused if there are several kinds. */
  public WindowLaw batches() {
    return new WindowLaw(spec.network().problem(spec.onlyKind("batches()"), batch()));
  }

  /** Its M/G/s queue, with times in µs and without the control time. */
  public QueueModel queue() {
    ResolvedStar star = resolved();
    star.requireSteadyDemand();
    return new QueueModel(star.network().queue(fittingBatch()), waitFormula());
  }

  /** The star with the least {@link #cost()} whose mean sojourn time is at most so many µs. */
  public Star cheapestFor(double meanSojourn) {
    return new Star(DesignSearch.cheapest(spec, Goal.MEAN, meanSojourn));
  }

  /**
   * The star with the least {@link #cost()} that meets this share of requests within so many µs.
   */
  public Star cheapestFor(double level, double sojourn) {
    return new Star(DesignSearch.cheapest(spec, Goal.quantile(level), sojourn));
  }

  /**
   * The designs whose mean sojourn time beats that of every cheaper one, by rising {@link #cost()}.
   * Like {@code cheapestFor}, it chooses k ≤ 1000, N ≤ 100 and m, and keeps everything else.
   */
  public Table tradeOff() {
    return StarRows.tradeOff(spec, Goal.MEAN);
  }

  /** As {@link #tradeOff()}, for a quantile of the sojourn time, such as 0.99. */
  public Table tradeOff(double level) {
    return StarRows.tradeOff(spec, Goal.quantile(level));
  }

  /** A drawing of the network, with the stations that its requests hold. */
  public Figure draw() {
    return Charts.network(users(), distance(), repeaters(), stations(), fittingBatch());
  }

  /** A drawing of the way that a request takes through the queue, with its mean times. */
  public Figure drawQueue() {
    ResolvedStar star = resolved();
    return Charts.queue(
        stations() / fittingBatch(),
        batch(),
        star.network().meanArrivalRate(),
        controlTime(),
        star.hasFormula() ? star.meanWait() : Double.NaN,
        meanService());
  }

  /** A simulation of it, to set up and run, or to trace. */
  public Simulation simulation() {
    return new Simulation(this, RunPlan.DEFAULT);
  }

  /** Simulates it to 1%, with the default seed. */
  public SimulationResult simulate() {
    return simulation().run();
  }

  @Override
  Star self() {
    return this;
  }

  @Override
  Star with(Parameter parameter, double value) {
    return switch (parameter) {
      case USERS -> users(parameter.count(value));
      case DISTANCE -> distance(value);
      case REPEATERS -> repeaters(parameter.count(value));
      case STATIONS -> stations(parameter.count(value));
      case BATCH -> batch(parameter.count(value));
      case PACKETS -> withEachKind(k -> Qcs.kind(parameter.count(value), k.window(), k.share()));
      case WINDOW -> withEachKind(k -> Qcs.kind(k.packets(), parameter.count(value), k.share()));
      case SUCCESS -> success(value);
      case RATE -> rate(value);
      case FORWARDING_TIME -> forwardingTime(value);
      default ->
          throw Require.refusal(
              "a star's parameter",
              "one of " + EnumSet.range(Parameter.USERS, Parameter.FORWARDING_TIME),
              parameter);
    };
  }

  @Override
  Star with(Strategy strategy) {
    return strategy.applyTo(this);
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
    return star.hasFormula() ? StarRows.results(star) : simulate().results();
  }

  @Override
  Simulable simulable() {
    return new SimulatedStar(resolved());
  }

  private Star with(Consumer<StarSpec.Draft> change) {
    return new Star(spec.with(change));
  }

  private Star with(Allocation allocation) {
    return with(star -> star.allocation = allocation);
  }

  private Star withEachKind(UnaryOperator<RequestKind> change) {
    return with(star -> star.kinds = spec.kinds().stream().map(change).toList());
  }

  private ResolvedStar resolved() {
    return ResolvedStar.of(spec);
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
