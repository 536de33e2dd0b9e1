package qcs.bench;

import static qcs.Qcs.*;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import qcs.Estimate;
import qcs.Internals;
import qcs.Star;
import qcs.bench.Turns.Rival;
import qcs.simulation.Goal;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.system.JobSystem;

/**
 * The requests that we and SSJ simulate in a second, on one core. Our times are those of whole
 * runs, with the pilot run, the control variates and every estimate.
 */
public final class EngineSuite {
  static final Star STAR = star(10, 7.5, 0).stations(12).request(7, 8);
  static final Star TWELVE = atLoad(STAR, 0.9);
  private static final Star ONE = atLoad(STAR.stations(2).parallel(), 0.9);
  private static final long REQUESTS = 5_000_000;

  private EngineSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Rows rows =
        new Rows()
            .add("The fast path, 1 server", race(() -> Contest.ofStar(ONE, false)))
            .add("The fast path, 12 servers", race(() -> Contest.ofStar(TWELVE, false)))
            .add(
                "The fast path, 1 server; SSJ with Lindley's recursion",
                race(() -> Contest.ofStar(ONE, true)))
            .add(
                "The fast path, 12 servers; SSJ with Lindley's recursion",
                race(() -> Contest.ofStar(TWELVE, true)))
            .add("The event engine, 1 server", name -> byEvents(name, ONE))
            .add("The event engine, 12 servers", name -> byEvents(name, TWELVE))
            .add("Shortest first, 2 servers", race(Contest::shortestFirst))
            .add("Three priorities, 4 servers", race(Contest::priorities))
            .add("Impatience, 50 servers, load 0.96", race(Contest::impatience))
            .add("`dispatch` to the better of two, 100 servers", race(Contest::betterOfTwo))
            .add("`adaptive()`, 13 users; SSJ with the best fixed batch", EngineSuite::adaptive)
            .add("Visits in an open network of 3 nodes", race(Contest::openNetwork))
            .add("Visits in a closed network of 3 nodes and 10 jobs", race(Contest::closedNetwork))
            .add(
                "Circuits on a ring of seven, `FIFO`",
                race(() -> Contest.ringOfSeven(3.5e-4, FIFO)))
            .add(
                "Circuits on a ring of seven, `FIRST_FIT`",
                race(() -> Contest.ringOfSeven(3.5e-4, FIRST_FIT)));
    rows.exitIfChild();
    Report.header("Millions of requests a second", "QCS", "SSJ", "Ratio");
    rows.measure(EngineSuite.class, arguments, Rows.ONE_CORE);
  }

  static Star atLoad(Star star, double load) {
    return star.rate(star.rate() * load / star.load());
  }

  private static Consumer<String> race(Supplier<Contest> model) {
    return name -> {
      Contest contest = model.get();
      race(name, contest, contest.ours().requests(REQUESTS)::run);
    };
  }

  /** No word sends a queue that the fast path can take to the event engine. */
  private static void byEvents(String name, Star star) {
    JobSystem system = Internals.system(star);
    RunPlan plan = new RunPlan(1, 0.01, REQUESTS, 1, false);
    race(
        name,
        Contest.ofStar(star, false),
        () -> new Simulator(system, new BitSet(), false, plan, REQUESTS).run(Goal.MEANS));
  }

  private static void adaptive(String name) {
    Star busy = STAR.users(13);
    race(
        name,
        Contest.ofStar(busy.bestBatch(), false),
        busy.adaptive().simulation().requests(REQUESTS)::run);
  }

  private static void race(String name, Contest contest, Runnable ours) {
    List<SsjModel> runs = new ArrayList<>();
    double[] nanos =
        Turns.nanosEach(
            Turns.CPU,
            new Rival(REQUESTS, ours),
            new Rival(REQUESTS, () -> runs.add(contest.peer().get().runFor(REQUESTS))));
    Estimate expected = contest.ours().requests(REQUESTS).run().meanSojourn();
    runs.forEach(run -> Contest.checkAgreement(expected, run));
    Report.row(name, 1000 / nanos[0], 1000 / nanos[1], nanos[1] / nanos[0]);
  }
}
