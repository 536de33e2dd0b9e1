package qcs.bench;

import static qcs.Qcs.network;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.function.Consumer;
import qcs.Network;

/**
 * Large networks with every node as a user, in cold starts of stock IJava. Each is read from its
 * file and solved as the first work of a JVM with a 512 MB heap. Two arguments name other files for
 * the two jobs.
 */
public final class NetworkSuite {
  private static final double SHARE_OF_CAPACITY = 0.75;

  private NetworkSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 1) {
      measure(arguments[0]);
      return;
    }
    Path national = arguments.length == 0 ? MadeUpNetwork.NATIONAL.file() : Path.of(arguments[0]);
    Path large = arguments.length == 0 ? MadeUpNetwork.CONTINENTAL.file() : Path.of(arguments[1]);
    Network any = everyPairOf(national);
    double rate = SHARE_OF_CAPACITY * any.headroom().value() * any.rate();
    double coldStart = StockIJava.coldStartSeconds();
    Report.header("Work", "Pairs", "Time (s)", "CPU (s)", "Cold starts");
    Report.row("The unit: a cold start of stock IJava", "", coldStart, "", 1);
    boolean ended =
        child("pairs", national, rate, coldStart) & child("load", large, rate, coldStart);
    System.exit(ended ? 0 : 1);
  }

  private static Network everyPairOf(Path file) {
    Network net = network(file);
    return equipped(net.users(net.nodes()));
  }

  static Network equipped(Network net) {
    return net.spacing(1.5).stations(4).request(3, 4);
  }

  private static boolean child(String job, Path file, double rate, double coldStart)
      throws IOException, InterruptedException {
    return ChildJvm.run(
        NetworkSuite.class,
        job,
        "-Xmx512m",
        "-Dfile=" + file,
        "-Drate=" + rate,
        "-Dpeer=" + coldStart);
  }

  private static void measure(String job) {
    if (job.equals("pairs")) {
      time("`byPair()` at three quarters of the capacity, to 1%", NetworkSuite::simulatePairs);
    } else {
      time("`load()`", Network::load);
    }
  }

  private static void simulatePairs(Network net) {
    net.byPair();
    // The run is remembered, and so this costs little.
    if (!net.metrics().booleanColumn("converged").get(0)) {
      throw new IllegalStateException("the run did not reach 1%: " + net.metrics());
    }
  }

  private static void time(String name, Consumer<Network> work) {
    long start = System.nanoTime();
    Network net =
        everyPairOf(Path.of(System.getProperty("file")))
            .rate(Double.parseDouble(System.getProperty("rate")));
    work.accept(net);
    double seconds = (System.nanoTime() - start) / 1e9;
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    double ratio = seconds / Double.parseDouble(System.getProperty("peer"));
    int users = net.users().size();
    Report.row(name, users * (users - 1) / 2, seconds, system.getProcessCpuTime() / 1e9, ratio);
  }
}
