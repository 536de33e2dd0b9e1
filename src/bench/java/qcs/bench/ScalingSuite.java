package qcs.bench;

import static java.lang.Double.POSITIVE_INFINITY;
import static qcs.Qcs.*;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.MarkovChain;
import qcs.Network;
import qcs.QueueNetwork;
import qcs.Star;
import qcs.chart.Charts;
import qcs.work.BoundedCache;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What ten times each size costs, on one core in a 512 MB heap, from empty caches. */
public final class ScalingSuite {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  private static final int ROUNDS = 5;
  private static final long ROUND_NANOS = 100_000_000;

  private record Cost(double milliseconds, double megabytes) {}

  private ScalingSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      System.exit(
          ChildJvm.run(ScalingSuite.class, "measure", "-Xmx512m", "-XX:ActiveProcessorCount=1")
              ? 0
              : 1);
    }
    Report.header(
        "Size",
        "Up to",
        "Time there (ms)",
        "Allocated (MB)",
        "Time ×",
        "Allocation ×",
        "The job needs ×");
    // Or the first row would time the compiler.
    IntStream.range(0, 20_000).forEach(run -> NET.metrics());
    scale("Users", 1_000_000, 1, u -> NET.users(u).rate(0.4 / u / u)::metrics);
    scale("Stations, at load 0.9", 100_000, 10, k -> NET.stations(k).rate(1e-5 * k)::metrics);
    scale(
        "Packets n, unlimited window", 100_000, 10, n -> window(n, UNLIMITED, 0.7, 1000)::metrics);
    scale("Window w, where it cannot matter", 1_000_000, 1, w -> window(7, w, 0.7, 1)::metrics);
    scale("Window w, a chain of w states", 5000, 100, w -> window(2, w, 1.0 / w, 1)::metrics);
    scale("Batch size m", 100_000, 1, m -> window(7, 8, 1.0 / m, m)::metrics);
    scale(
        "Rows of a sweep",
        200_000,
        10,
        rows -> NET.vary(USERS, range(2, 11)).vary(FORWARDING_TIME, range(1, rows / 10))::metrics);
    scale("Rows of a trace", 1_000_000, 10, rows -> () -> NET.simulation().trace(rows));
    scale("States of a birth-death chain", 2000, 100, n -> chain(n, 1, ScalingSuite::solve));
    scale("States of a full chain", 2000, 1000, n -> chain(n, n, ScalingSuite::solve));
    scale(
        "States of a full chain, at a late time",
        500,
        1000,
        n -> chain(n, n, chain -> chain.probability(0, 1, 1e9)));
    scale(
        "Digits of a stiff chain's time",
        100,
        10,
        digits -> chain(100, 1, chain -> chain.probability(0, 1, Math.pow(10, digits))));
    // Ten times the users are a hundred times the pairs, on routes about five times as long.
    scale("Users of a network, `load()`", 1000, 500, u -> towns(u, u + u / 5, u)::load);
    scale("Nodes of a network, 20 users", 5000, 10, n -> towns(n, n + n / 5, 20)::load);
    scale("Links of a network of 1,000 nodes", 20_000, 10, ScalingSuite::mesh);
    scale("Routes that are simulated", 50_000, 10, ScalingSuite::routes);
    scale("Nodes of a map", 5000, 100, n -> map(towns(n, n + n / 5, 20)));
    scale("Budget of stations", 1_000_000, 10, ScalingSuite::budget);
    scale("Points of a chart", 1_000_000, 10, ScalingSuite::chart);
    scale("Panels of a chart", 60, 10, ScalingSuite::facets);
    scale("Rows of a measurements file", 500_000, 10, ScalingSuite::file);
    scale("Rows of a request log, with dates", 200_000, 10, ScalingSuite::log);
    scale("Equal empirical times, a quantile", 20_000, 10, ScalingSuite::equalTimes);
    scale(
        "Servers of Erlang A",
        100_000,
        10,
        s -> queue(s, exponential(1), s).patience(exponential(1))::meanWait);
    scale(
        "Population of machine repair",
        1_000_000,
        10,
        n -> queue(0.01, exponential(1), n / 100).population(n)::meanWait);
    scale(
        "Servers of D/M/s",
        100_000,
        10,
        s -> queue(s - 1, exponential(1), s).arrivalShape(deterministic(1))::meanWait);
    // The solver multiplies s matrices of s + 1 phases.
    scale(
        "Servers of M/H2/s", 100, 10_000, s -> queue(0.9 * s, hyperexponential(1, 4), s)::meanWait);
    scale("Jobs in a closed network of 10 nodes", 10_000, 10, jobs -> ringOfQueues(10, jobs));
    scale("Nodes of a closed network of 1,000 jobs", 100, 20, nodes -> ringOfQueues(nodes, 1000));
  }

  /** A question about a chain that moves to every state within so many of its own. */
  private static Runnable chain(int states, int reach, Consumer<MarkovChain> question) {
    double[][] rates = new double[states][states];
    for (int from = 0; from < states; from++) {
      for (int to = Math.max(0, from - reach); to <= Math.min(states - 1, from + reach); to++) {
        rates[from][to] = to > from ? 0.9 : 1;
      }
      rates[from][from] -= Arrays.stream(rates[from]).sum();
    }
    return () -> question.accept(markovChain(rates));
  }

  private static void solve(MarkovChain chain) {
    chain.meanTime(chain.stationary().length - 1, 0);
  }

  private static Runnable equalTimes(int count) {
    double[] times = DoubleStream.generate(() -> 1).limit(count).toArray();
    return () -> queue(0.8, empirical(times), 1).sojournQuantile(0.9);
  }

  private static Runnable ringOfQueues(int size, int jobs) {
    QueueNetwork ring = queueNetwork().population(jobs);
    for (int i = 0; i < size; i++) {
      ring = ring.node("n" + i, exponential(1), 1 + i % 10).route("n" + i, "n" + (i + 1) % size, 1);
    }
    return ring::throughput;
  }

  private static Runnable log(int rows) {
    Path path = saved("arrival,service\n" + "2024-03-15T09:00:05Z,42.5\n".repeat(rows));
    return () -> requestLog(path);
  }

  private static Network towns(int nodes, int links, int users) {
    Network net = network(new MadeUpNetwork(nodes, links, 5).file());
    return NetworkSuite.equipped(net.users(net.nodes().subList(0, users)));
  }

  /** Reads a list of links, each to a node a little further round a circle. */
  private static Runnable mesh(int links) {
    Path path =
        saved(
            IntStream.range(0, links)
                .mapToObj(
                    i -> i % 1000 + "," + (i + 1 + i / 1000) % 1000 + "," + (1 + i % 97) + "\n")
                .collect(Collectors.joining("", "from,to,km\n", "")));
    return () -> network(path).users("0", "250", "500").load();
  }

  private static Runnable routes(int routes) {
    int users = (int) Math.sqrt(2.0 * routes);
    Network net = towns(320, 380, users);
    Network light = net.rate(0.3 * net.rate() / net.load());
    return () -> light.simulation().requests(20L * routes).run().byPair();
  }

  private static Runnable map(Network net) {
    return () -> Charts.png(net.draw());
  }

  private static Runnable budget(int stations) {
    return () -> line(12, 1, 1).noQueue().spread(stations);
  }

  private static Runnable chart(int points) {
    double[] x = IntStream.range(0, points).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(value -> Math.sin(40 * value / points)).toArray();
    Table table = Table.create(DoubleColumn.create("x", x), DoubleColumn.create("y", y));
    return () -> Charts.png(plot(table).x("x").y("y"));
  }

  private static Runnable facets(int panels) {
    Table table = NET.vary(STATIONS, range(11, 10 + panels)).vary(USERS, range(2, 9)).metrics();
    return () -> Charts.png(plot(table).x("users").y("load").facet("stations"));
  }

  private static Runnable file(int rows) {
    Path path = saved("spacing_km,attenuation_db_km\n" + "4.25,0.0146\n".repeat(rows));
    return () -> measurements(path);
  }

  private static Path saved(String text) {
    try {
      Path path = Files.createTempFile("scaling", ".csv");
      path.toFile().deleteOnExit();
      return Files.writeString(path, text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void scale(String name, int size, int needed, IntFunction<Runnable> job) {
    Runnable tenth = job.apply(size / 10);
    Runnable whole = job.apply(size);
    cost(tenth);
    Cost large = cost(whole);
    Cost small = cost(tenth);
    double time = large.milliseconds() / small.milliseconds();
    double memory = large.megabytes() / small.megabytes();
    Report.row(name, size, large.milliseconds(), large.megabytes(), time, memory, needed);
  }

  /** The best of a few rounds, each long enough to time. */
  private static Cost cost(Runnable job) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Cost best = new Cost(POSITIVE_INFINITY, 0);
    for (int round = 0; round < ROUNDS; round++) {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      int runs = 0;
      for (; System.nanoTime() - start < ROUND_NANOS; runs++) {
        BoundedCache.clearAll();
        job.run();
      }
      double milliseconds = (System.nanoTime() - start) / 1e6 / runs;
      if (milliseconds < best.milliseconds()) {
        best =
            new Cost(milliseconds, (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6 / runs);
      }
    }
    return best;
  }
}
