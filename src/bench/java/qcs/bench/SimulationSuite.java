package qcs.bench;

import static qcs.Qcs.*;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.Star;
import qcs.bench.Turns.Rival;
import qcs.law.Law;
import qcs.network.StarSpec;
import qcs.queueing.QueueSpec;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Histogram;
import qcs.system.JobSystem;
import tech.tablesaw.api.Table;
import umontreal.ssj.probdist.DiscreteDistribution;

/**
 * The simulator beside SSJ on the same queues, and how it scales. Two cores are timed by the clock.
 */
public final class SimulationSuite {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);
  private static final long OUR_REQUESTS = 20_000_000;
  private static final long EVENT_REQUESTS = 5_000_000;
  private static final long PEER_REQUESTS = 2_000_000;
  private static final long THREADED_REQUESTS = 100_000_000;
  private static final long MANY_REQUESTS = 1_000_000_000;

  private SimulationSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 0) {
      System.exit(finishesManyRequests() ? 0 : 1);
    }
    Report.header("Measure", "Ours", "Beside", "Ratio", "Target", "Result");
    Star one = atLoad(NET.stations(2).parallel(), 0.9);
    Star twelve = atLoad(NET, 0.9);
    Turns.againstPeer("1 server, load 0.9", ours(one), peer(one), 10);
    Turns.againstPeer("12 servers, load 0.9", ours(twelve), peer(twelve), 10);
    Turns.againstPeer("the event engine, 1 server, load 0.9", events(one), peer(one), 3);
    Turns.againstPeer("the event engine, 12 servers, load 0.9", events(twelve), peer(twelve), 3);
    Star busy = NET.users(13);
    Turns.againstPeer("adaptive() at 13 users", ours(busy.adaptive()), peer(busy.bestBatch()), 1);
    threads(twelve);
    Star thousand = atLoad(NET.stations(1000), 0.9);
    Turns.growth("at 1,000 servers, load 0.9", ours(thousand), "12 servers", ours(twelve), 4);
    figure11();
    boolean fits = ChildJvm.run(SimulationSuite.class, "heap", "-Xmx256m");
    Report.row(
        "10⁹ requests and their quantiles in 256 MB",
        fits ? "ran" : "failed",
        "",
        "",
        "256 MB",
        Report.verdict(fits));
  }

  private static Star atLoad(Star star, double load) {
    return star.rate(star.rate() * load / star.load());
  }

  private static void threads(Star star) {
    Simulation simulation = star.simulation().requests(THREADED_REQUESTS);
    double[] costs =
        Turns.nanosEach(
            System::nanoTime,
            new Rival(THREADED_REQUESTS, simulation.threads(2)::run),
            new Rival(THREADED_REQUESTS, simulation.threads(1)::run));
    double ratio = costs[1] / costs[0];
    Report.row(
        "Requests a second on two threads, 10⁸ requests",
        Turns.rate(costs[0]),
        "one thread: " + Turns.rate(costs[1]),
        ratio,
        "≥ 1.7",
        Report.verdict(ratio >= 1.7));
  }

  private static void figure11() {
    // The figure was drawn with the authors' unrounded loss coefficients.
    Star site = NET.loss(allPhotonic(2.7708e-4, 2.8537e-5));
    Table all =
        sweep(site, site.distance(13).repeaters(1), site.distance(30).repeaters(5))
            .vary(WINDOW, UNLIMITED, 10, 8, 7)
            .vary(STATIONS, range(2, 12))
            .vary(USERS, range(2, 15))
            .simulation()
            .precision(0.001)
            .run()
            .metrics();
    Table stable = all.where(all.stringColumn("status").isEqualTo("stable"));
    double requests = stable.longColumn("requests").sum();
    int converged = stable.booleanColumn("converged").countTrue();
    Report.row(
        "Requests for Figure 11's " + stable.rowCount() + " stable sequential cells to 0.1%",
        String.format(Locale.ROOT, "%,.0f (%d converged)", requests, converged),
        "",
        "",
        "≤ 10⁹",
        Report.verdict(requests <= 1e9 && converged == stable.rowCount()));
  }

  private static boolean finishesManyRequests() {
    SimulationResult run = NET.simulation().requests(MANY_REQUESTS).run();
    return run.requests() == MANY_REQUESTS && Double.isFinite(run.sojournQuantile(0.9999).high());
  }

  private static Rival ours(Star star) {
    return new Rival(OUR_REQUESTS, star.simulation().requests(OUR_REQUESTS).threads(1)::run);
  }

  /** The queue that the fast path would take, with the same histogram of sojourn times. */
  private static Rival events(Star star) {
    StarSpec spec =
        StarSpec.DEFAULTS.with(
            draft -> {
              draft.distance = star.distance();
              draft.stations = star.stations();
              draft.kinds = List.of(kind(7, 8, 1));
            });
    Law service = spec.network().service(star.batch());
    Engines engines =
        new Engines(
            JobSystem.of(
                new QueueSpec(
                    star.queue().arrivalRate(), service, star.stations() / star.batch())));
    Histogram times = new Histogram(Histogram.Bins.of(service.least(), service.mean()));
    return new Rival(
        EVENT_REQUESTS,
        () ->
            engines
                .events(new Streams(1), 0)
                .serve(
                    EVENT_REQUESTS,
                    new Block(),
                    block -> times.add(block.waits, block.services, block.size, 1)));
  }

  private static Rival peer(Star star) {
    double rate = star.queue().arrivalRate();
    int servers = star.stations() / star.batch();
    DiscreteDistribution service =
        SsjQueue.serviceLaw(star.batches(), star.meanService(), star.forwardingTime());
    return Turns.peer(
        PEER_REQUESTS,
        star.meanWait(),
        () -> SsjQueue.meanWait(rate, service, servers, PEER_REQUESTS));
  }
}
