package qcs.bench;

import static qcs.Qcs.FIFO;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import qcs.SimulationResult;
import qcs.work.BoundedCache;

/**
 * The time to a mean sojourn time whose 95% half-width is 0.3%, beside SSJ with batch means. Each
 * side has one core and compiled code, and they take turns. We begin each turn with empty caches.
 */
public final class PrecisionSuite {
  private static final double PRECISION = 0.003;
  private static final int SEEDS = 2;

  /** These runs are not timed. They are long enough for the compiler to finish. */
  private static final long WARM_UP_REQUESTS = 2_000_000;

  private static final int WARM_UP_RUNS = 3;

  private PrecisionSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Rows rows =
        new Rows()
            .add("M/G/1, load 0.9", race(() -> Contest.oneServer(false)))
            .add("The same; SSJ with Lindley's recursion", race(() -> Contest.oneServer(true)))
            .add("Shortest first, 2 servers, load 0.9", race(Contest::shortestFirst))
            .add("Circuits on a ring of seven", race(() -> Contest.ringOfSeven(4.2e-4, FIFO)))
            .add("An open network of 3 queues", race(Contest::openNetwork));
    rows.exitIfChild();
    Report.header(
        "A mean within 0.3%",
        "QCS (s)",
        "SSJ (s)",
        "Times sooner",
        "QCS, millions of requests",
        "SSJ, millions of requests");
    rows.measure(PrecisionSuite.class, arguments, Rows.ONE_CORE);
  }

  private static Consumer<String> race(Supplier<Contest> model) {
    return name -> race(name, model.get());
  }

  private static void race(String name, Contest contest) {
    for (int run = 0; run < WARM_UP_RUNS; run++) {
      BoundedCache.clearAll();
      contest.ours().seed(0).requests(WARM_UP_REQUESTS).run();
      contest.peer().get().runFor(WARM_UP_REQUESTS);
    }
    long ourNanos = 0;
    long peerNanos = 0;
    long ourRequests = 0;
    long peerRequests = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      BoundedCache.clearAll();
      long start = Turns.CPU.getAsLong();
      SimulationResult ours = contest.ours().seed(seed).precision(PRECISION).run();
      long between = Turns.CPU.getAsLong();
      SsjModel peer = contest.peer().get().runUntil(PRECISION);
      peerNanos += Turns.CPU.getAsLong() - between;
      ourNanos += between - start;
      ourRequests += ours.requests();
      peerRequests += peer.requests();
      if (!ours.converged()) {
        throw new IllegalStateException("our run did not converge: " + ours);
      }
      Contest.checkAgreement(ours.meanSojourn(), peer);
    }
    Report.row(
        name,
        ourNanos / 1e9 / SEEDS,
        peerNanos / 1e9 / SEEDS,
        (double) peerNanos / ourNanos,
        ourRequests / 1e6 / SEEDS,
        peerRequests / 1e6 / SEEDS);
  }
}
