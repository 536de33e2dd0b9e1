package qcs.bench;

import static qcs.Qcs.*;
import static qcs.bench.EngineSuite.STAR;
import static qcs.bench.EngineSuite.TWELVE;

import java.io.IOException;
import java.util.function.LongSupplier;
import qcs.Internals;
import qcs.QueueModel;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.Star;
import qcs.bench.Turns.Rival;
import qcs.queueing.Order;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.JobStreams;
import qcs.simulation.engine.Listener;
import qcs.simulation.engine.Streams;
import qcs.system.JobSystem;
import qcs.system.Source;
import tech.tablesaw.api.Table;

/** How the cost of a simulation grows, and what the longest runs need, all in a 256 MB heap. */
public final class SimulationSuite {
  private static final long CROWDED_REQUESTS = 1_000_000;
  private static final long EVENT_REQUESTS = 3_000_000;
  private static final long FAST_REQUESTS = 20_000_000;
  private static final long THREADED_REQUESTS = 50_000_000;
  private static final long MANY_REQUESTS = 1_000_000_000;

  private SimulationSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Rows rows =
        new Rows()
            .add("On two threads, beside one", SimulationSuite::threads)
            .add("At 1,000 servers, beside 12", SimulationSuite::servers)
            .add(
                "`PROCESSOR_SHARING` with 1,000 present, beside 10",
                name -> crowd(name, PROCESSOR_SHARING))
            .add(
                "`SHORTEST_REMAINING` with 1,000 present, beside 10",
                name -> crowd(name, SHORTEST_REMAINING))
            .add(
                "`FIRST_FIT` on a ring with about 1,000 waiting, beside 10",
                SimulationSuite::longQueue)
            .add("`order(job -> job.service())`, beside `SHORTEST_FIRST`", SimulationSuite::lambda)
            .add(
                "A packet under `packetSwitched(14)`, beside `packetByPacket()`",
                SimulationSuite::packets);
    rows.exitIfChild();
    if (arguments.length == 1 && arguments[0].equals("long")) {
      Report.header("Long runs in 256 MB, on all cores", "Millions of requests", "Time (s)");
      time("A star's mean and its quantiles", SimulationSuite::manyRequests);
      time(
          "Figure 11's 910 stable sequential cells with k ≥ 2, to 0.1%", SimulationSuite::figure11);
      return;
    }
    Report.header("The cost of a request", "Time (ns)", "Beside (ns)", "Ratio");
    rows.measure(SimulationSuite.class, arguments, "-Xmx256m");
    System.exit(
        arguments.length > 0 || ChildJvm.run(SimulationSuite.class, "long", "-Xmx256m") ? 0 : 1);
  }

  /** Two threads are timed by the clock. */
  private static void threads(String name) {
    Simulation simulation = TWELVE.simulation().requests(THREADED_REQUESTS);
    compare(
        name,
        System::nanoTime,
        new Rival(THREADED_REQUESTS, simulation.threads(2)::run),
        new Rival(THREADED_REQUESTS, simulation.threads(1)::run));
  }

  private static void servers(String name) {
    Star thousand = EngineSuite.atLoad(STAR.stations(1000), 0.9);
    compare(
        name,
        Turns.CPU,
        run(thousand.simulation(), FAST_REQUESTS),
        run(TWELVE.simulation(), FAST_REQUESTS));
  }

  private static void crowd(String name, Order order) {
    JobSystem system = Internals.system(queue(1, exponential(1), 1).order(order));
    compare(name, Turns.CPU, holding(system, 1000), holding(system, 10));
  }

  /** About 13 circuits are in service, and the rest of the population wait. */
  private static void longQueue(String name) {
    JobSystem system = Internals.system(ring(7, 2, 4).stations(6).request(7, 8).order(FIRST_FIT));
    compare(name, Turns.CPU, holding(system, 1013), holding(system, 23));
  }

  private static void lambda(String name) {
    QueueModel model = queue(1.8, lognormal(1, 2), 2);
    compare(
        name,
        Turns.CPU,
        run(model.order(job -> job.service()).simulation(), EVENT_REQUESTS),
        run(model.order(SHORTEST_FIRST).simulation(), EVENT_REQUESTS));
  }

  /** More must send than there are stations, or the model is the circuit-switched star itself. */
  private static void packets(String name) {
    compare(
        name,
        Turns.CPU,
        byPacket(STAR.users(8).packetSwitched(14).simulation()),
        byPacket(STAR.users(8).simulation().packetByPacket()));
  }

  /** Each batch is one packet, and adds a forwarding time to the service. */
  private static Rival byPacket(Simulation whole) {
    Simulation simulation = whole.requests(EVENT_REQUESTS).threads(1);
    SimulationResult run = simulation.run();
    double service = run.meanSojourn().value() - run.meanWait().value();
    double packets = STAR.batches().mean() + (service - STAR.meanService()) / STAR.forwardingTime();
    return new Rival(Math.round(packets * EVENT_REQUESTS), simulation::run);
  }

  private static Rival run(Simulation simulation, long requests) {
    return new Rival(requests, simulation.requests(requests).threads(1)::run);
  }

  /** The engine alone. Each job that leaves is replaced at once, which holds the number present. */
  private static Rival holding(JobSystem system, int population) {
    JobStreams streams = new JobStreams(system.withSource(Source.closed(population)));
    return new Rival(
        CROWDED_REQUESTS,
        () ->
            new EventEngine(streams.open(new Streams(1), 0), new Listener() {})
                .run(CROWDED_REQUESTS));
  }

  private static void compare(String name, LongSupplier clock, Rival one, Rival beside) {
    double[] nanos = Turns.nanosEach(clock, one, beside);
    Report.row(name, nanos[0], nanos[1], nanos[0] / nanos[1]);
  }

  private static long manyRequests() {
    SimulationResult run = STAR.simulation().requests(MANY_REQUESTS).run();
    if (!Double.isFinite(run.sojournQuantile(0.9999).high())) {
      throw new IllegalStateException("the run has no interval for its 0.9999 quantile");
    }
    return run.requests();
  }

  private static long figure11() {
    // The figure was drawn with the authors' unrounded loss coefficients.
    Star site = STAR.loss(allPhotonic(2.7708e-4, 2.8537e-5));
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
    int converged = stable.booleanColumn("converged").countTrue();
    if (stable.rowCount() != 910 || converged != 910) {
      throw new IllegalStateException(converged + " of " + stable.rowCount() + " cells converged");
    }
    return (long) stable.longColumn("requests").sum();
  }

  private static void time(String name, LongSupplier requests) {
    long start = System.nanoTime();
    Report.row(name, requests.getAsLong() / 1e6, (System.nanoTime() - start) / 1e9);
  }
}
