package qcs.model.star;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import qcs.discipline.Disciplines;
import qcs.law.BatchService;
import qcs.law.Mixture;
import qcs.model.BestBatch;
import qcs.model.Circuits;
import qcs.model.PacketByPacket;
import qcs.model.PacketLog;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.network.BatchRule;
import qcs.network.RequestKind;
import qcs.queueing.QueueSpec;
import qcs.queueing.WaitFormula;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.system.Allocator;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.ServiceProcess;
import qcs.system.Source;
import qcs.window.WindowProblem;
import qcs.work.Bisection;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A star as a system, for any batch size m. Times are in µs.
 *
 * @param success p
 * @param kinds the requests, with shares that sum to 1
 * @param log where a run that sends each packet records them, if anywhere
 */
public record StarModel(
    Settings settings,
    int repeaters,
    double success,
    List<RequestKind> kinds,
    JobQueue queue,
    @Nullable PacketLog log)
    implements BestBatch.Sizes {
  /**
   * A bound on the load rules a star out from here on, which leaves close calls to the load itself.
   */
  private static final double HOPELESS = 1.05;

  private static final ImmutableIntArray CENTRE = ImmutableIntArray.of(0);

  /** Works out N and p. It asks the loss model anew, as a user's lambda may have changed. */
  public static StarModel of(Settings settings) {
    int repeaters = repeatersOf(settings);
    return new StarModel(
        settings,
        repeaters,
        Circuits.success(settings, settings.get(Setting.DISTANCE), repeaters),
        Circuits.kinds(settings),
        Waiting.queue(
            settings, settings.get(Setting.USER_STATIONS) >= settings.get(Setting.STATIONS)),
        null);
  }

  StarModel recordingIn(PacketLog packets) {
    return new StarModel(settings, repeaters, success, kinds, queue, packets);
  }

  /** N as given, or the cheapest at the star's distance. */
  public static int repeatersOf(Settings settings) {
    return settings.get(Setting.CHEAPEST_REPEATERS)
        ? Circuits.cheapestRepeaters(settings, settings.get(Setting.DISTANCE))
        : settings.get(Setting.REPEATERS);
  }

  /** The forwarding stations in the whole network, k(uN + 1). */
  public static long cost(Settings settings) {
    return settings.get(Setting.STATIONS)
        * ((long) settings.get(Setting.USERS) * repeatersOf(settings) + 1);
  }

  /** The stations k of each repeater. */
  public int stations() {
    return settings.get(Setting.STATIONS);
  }

  /** λ averaged over the demand's period. */
  public double meanArrivalRate() {
    return arrivalRate(settings.get(Setting.USERS)) * settings.get(Setting.DEMAND).meanFactor();
  }

  /** The flight 2L/c + 2N·t_fwd: the part of the service time that does not depend on B. */
  public double flight() {
    return 2 * settings.get(Setting.DISTANCE) / settings.get(Setting.LIGHT_SPEED)
        + 2 * repeaters * settings.get(Setting.FORWARDING_TIME);
  }

  /** The requests that are served at once: s = ⌊k/m⌋, or as many as may send packets. */
  public int servers(int batch) {
    return settings.get(Setting.SENDERS).orElse(stations() / batch);
  }

  /** Whether more packets may be sent than the centre can forward. */
  public boolean dropsPackets(int batch) {
    return servers(batch) > stations() / batch;
  }

  /** Whether a request can find room at the centre, and none at one of three or more users. */
  boolean usersBind(int batch) {
    return userStations() / batch < stations() / batch && settings.get(Setting.USERS) > 2;
  }

  /** Whether that can be so for some number of users and some batch. */
  public boolean usersMayBind() {
    return userStations() < stations();
  }

  @Override
  public int largest() {
    return Math.min(stations(), userStations());
  }

  @Override
  public int below(int batch) {
    return settings.has(Setting.SENDERS)
        ? batch - 1
        : Math.max(stations() / (stations() / batch + 1), largest() / (largest() / batch + 1));
  }

  /** Whether every kind can succeed: m ≤ k, p > 0 and n ≤ w·m. */
  @Override
  public boolean isFeasible(int batch) {
    boolean all = batch <= largest();
    for (int i = 0; i < kinds.size(); i++) {
      all &= WindowProblem.feasible(kinds.get(i).packets(), kinds.get(i).window(), success, batch);
    }
    return all;
  }

  /** The window problem of a kind, while as many are in service as can be, if there is a limit. */
  public WindowProblem window(RequestKind kind, int batch) {
    boolean thinned = dropsPackets(batch) && servers(batch) != QueueSpec.UNLIMITED;
    return new WindowProblem(
        kind.packets(),
        kind.window(),
        thinned ? new PacketSwitching(this, batch).success(servers(batch)) : success,
        batch);
  }

  /** The service time of a request that takes so many batches, T = 2L/c + t_fwd(2N + B). */
  public double serviceTime(double batches) {
    return BatchService.timeOf(flight(), settings.get(Setting.FORWARDING_TIME), batches);
  }

  /** E[T], which is infinite if the star is infeasible. */
  @Override
  public double meanService(int batch) {
    return serviceTime(meanBatches(batch));
  }

  @Override
  public double meanServiceAtLeast(int batch) {
    return serviceTime(dropsPackets(batch) ? 1 : overKinds(batch, WindowProblem::meanAtLeast));
  }

  /** ρ = λE[T]/s at the mean demand, which is infinite if the star is infeasible. */
  @Override
  public double load(int batch) {
    return load(settings.get(Setting.USERS), meanBatches(batch), batch);
  }

  @Override
  public double loadAtLeast(int batch) {
    return load(settings.get(Setting.USERS), overKinds(batch, WindowProblem::meanAtLeast), batch);
  }

  /** Whether a bound shows the load to be over 1, so that no window has to be solved. */
  boolean isHopeless(int batch) {
    return !(loadAtLeast(batch) < HOPELESS);
  }

  /** The load if one batch always sufficed. */
  double loadOfOneBatch(int batch) {
    return load(settings.get(Setting.USERS), 1, batch);
  }

  /** The load if no window forgot a packet. */
  double loadWithoutWindow(int batch) {
    return load(
        settings.get(Setting.USERS),
        overKinds(batch, window -> window.lawWithoutWindow().mean()),
        batch);
  }

  /** The load that the windows add, to within a small factor and without solving them. */
  double loadOfMissedWindows(int batch) {
    double time =
        settings.get(Setting.FORWARDING_TIME) * overKinds(batch, WindowProblem::roughDelay);
    return QueueSpec.load(meanArrivalRate(), time, servers(batch));
  }

  /**
   * The most users with a load under 1, the paper's equation 6. It is 1 if not even a pair is
   * served, and empty if more are than an int can count.
   */
  OptionalInt criticalUsers(int batch) {
    double batches = meanBatches(batch);
    int tooMany =
        Bisection.firstInt(2, Integer.MAX_VALUE, users -> !(load(users, batches, batch) < 1));
    return tooMany == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(tooMany - 1);
  }

  @Override
  public Result result(int batch) {
    return Result.of(problem(batch, false));
  }

  /** The star with a fixed batch size, where a server is a group of m stations. */
  public Problem problem(int batch, boolean packetByPacket) {
    if (!isFeasible(batch)) {
      return Problem.INFEASIBLE;
    }
    boolean overloaded = !queue.loses() && isHopeless(batch);
    return new Problem(
        () -> system(batch, packetByPacket),
        1,
        overloaded ? HOPELESS : 0,
        queue.discipline() == Disciplines.FIFO || servers(batch) == QueueSpec.UNLIMITED,
        Circuits.isExact(settings),
        settings.get(Setting.WAIT_FORMULA));
  }

  /** The star under a rule, where a server is one station. */
  public Problem problem(BatchRule rule, boolean packetByPacket) {
    return isFeasible(stations())
        ? new Problem(() -> system(rule, packetByPacket), 1, 0, false, false, WaitFormula.AUTOMATIC)
        : Problem.INFEASIBLE;
  }

  /** The settings of its queue at a batch size m ≤ k, without the control time. */
  public Settings asQueue(int batch) {
    requireOneQueue("queue()", batch);
    List<Mixture.Part> jobs =
        system(batch, false).kinds().stream()
            .map(kind -> new Mixture.Part(kind.claim().holding(), kind.share()))
            .toList();
    return Settings.DEFAULTS
        .withThoseOf(
            settings,
            Setting.ORDER,
            Setting.PATIENCE,
            Setting.CAPACITY,
            Setting.NO_QUEUE,
            Setting.ARRIVAL_SHAPE,
            Setting.DEMAND,
            Setting.WAIT_FORMULA)
        .with(Setting.ARRIVAL_RATE, arrivalRate(settings.get(Setting.USERS)))
        .with(Setting.JOBS, jobs)
        .with(Setting.SERVERS, Math.min(system(batch, false).servers(), queue.capacity()));
  }

  /**
   * Refuses a word that takes the star for a queue whose service times are independent, if it is
   * none.
   */
  public void requireOneQueue(String word, int batch) {
    if (dropsPackets(batch) || usersBind(batch)) {
      throw new IllegalArgumentException(
          word
              + " needs a star that is an M/G/s queue, but this one's requests "
              + (dropsPackets(batch)
                  ? "slow each other under packetSwitched"
                  : "also wait for their userStations"));
    }
  }

  private JobSystem system(int batch, boolean packetByPacket) {
    List<JobKind> jobs =
        jobs(kind -> claim(kind, batch, 1, packetByPacket, BatchService.Draws.QUICK));
    if (usersBind(batch)) {
      List<Integer> pools = new ArrayList<>(List.of(servers(batch)));
      pools.addAll(Collections.nCopies(settings.get(Setting.USERS), userStations() / batch));
      return system(byPair(jobs), queue, pools, Allocator.FIRST_THAT_FITS, null);
    }
    int servers = settings.has(Setting.SENDERS) ? servers(batch) : largest() / batch;
    return system(
        jobs,
        Waiting.queue(settings, true),
        List.of(servers),
        Allocator.FIRST_THAT_FITS,
        dropsPackets(batch) ? new PacketSwitching(this, batch) : null);
  }

  /**
   * Each kind for each pair of users, who are the pools after the centre. {@link StarTrace} relies
   * on this order.
   */
  private List<JobKind> byPair(List<JobKind> jobs) {
    int users = settings.get(Setting.USERS);
    long pairs = users * (users - 1L) / 2;
    Require.count(
        "the pairs of users times the kinds, on a star with userStations,",
        pairs * jobs.size(),
        1,
        Limit.QUEUED_ROUTES);
    List<JobKind> all = new ArrayList<>();
    for (JobKind job : jobs) {
      for (int other = 2; other <= users; other++) {
        for (int one = 1; one < other; one++) {
          Claim claim =
              new Claim(
                  ImmutableIntArray.of(0, one, other), 1, job.claim().holding(), job.claim().lag());
          all.add(JobKind.of(job.priority(), job.share() / (double) pairs, claim));
        }
      }
    }
    return all;
  }

  /** A kind's own claim is then the best that it could hope for: all the speed on one station. */
  JobSystem system(BatchRule rule, boolean packetByPacket) {
    Allocator allocator =
        new RuleAllocator(
            this,
            rule,
            (kind, batch) -> claim(kind, batch, batch, packetByPacket, BatchService.Draws.ALIGNED));
    return system(
        jobs(kind -> claim(kind, stations(), 1, packetByPacket, BatchService.Draws.QUICK)),
        queue,
        List.of(stations()),
        allocator,
        null);
  }

  private List<JobKind> jobs(IntFunction<Claim> claims) {
    List<JobKind> jobs = new ArrayList<>(kinds.size());
    for (int kind = 0; kind < kinds.size(); kind++) {
      jobs.add(JobKind.of(kind, kinds.get(kind).share(), claims.apply(kind)));
    }
    return jobs;
  }

  private JobSystem system(
      List<JobKind> jobs,
      JobQueue line,
      List<Integer> pools,
      Allocator allocator,
      @Nullable ServiceProcess process) {
    Source source = Waiting.source(settings, arrivalRate(settings.get(Setting.USERS)));
    return Circuits.checked(
        new JobSystem(
            source,
            jobs,
            List.of(line),
            pools,
            settings.get(Setting.CONTROL_TIME),
            allocator,
            process));
  }

  private Claim claim(
      int kind, int batch, int servers, boolean packetByPacket, BatchService.Draws otherwise) {
    WindowProblem window = window(kinds.get(kind), batch);
    return Circuits.claim(
        settings,
        CENTRE,
        servers,
        flight(),
        window,
        packetByPacket ? new PacketByPacket(window, log) : otherwise);
  }

  double meanBatches(int batch) {
    return isFeasible(batch) ? overKinds(batch, window -> window.law().mean()) : POSITIVE_INFINITY;
  }

  private double overKinds(int batch, ToDoubleFunction<WindowProblem> quantity) {
    double mean = 0;
    for (RequestKind kind : kinds) {
      mean += kind.share() * quantity.applyAsDouble(window(kind, batch));
    }
    return mean;
  }

  /** The paper's equation 4, with ⌊k/m⌋ servers where it has k/m. */
  private double load(int users, double batches, int batch) {
    double rate = arrivalRate(users) * settings.get(Setting.DEMAND).meanFactor();
    if (servers(batch) == QueueSpec.UNLIMITED && isFeasible(batch)) {
      double capacity = new PacketSwitching(this, batch).capacity();
      return rate == 0 ? 0 : QueueSpec.load(rate, 1 / capacity, 1);
    }
    double holding =
        BatchService.timeOf(
            Circuits.heldFlight(settings, flight()),
            settings.get(Setting.FORWARDING_TIME),
            batches);
    double load = QueueSpec.load(rate, holding, servers(batch));
    return usersMayBind()
        ? Math.max(load, QueueSpec.load(rate * 2 / users, holding, userStations() / batch))
        : load;
  }

  private int userStations() {
    return settings.get(Setting.USER_STATIONS);
  }

  /** λ = λ₀·u(u − 1)/2, the paper's equation 1. */
  private double arrivalRate(int users) {
    return settings.get(Setting.RATE) * (users * (users - 1.0) / 2);
  }
}
