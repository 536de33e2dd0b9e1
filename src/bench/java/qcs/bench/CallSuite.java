package qcs.bench;

import static qcs.Qcs.*;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import qcs.bench.Turns.Rival;

/**
 * Ordinary calls that are hard to answer, each as the first work of a JVM, on all cores and by the
 * clock. The unit is the time that SSJ needs for twenty million requests at 12 servers.
 */
public final class CallSuite {
  private static final long PEER_REQUESTS = 20_000_000;
  private static final int MOST_SECONDS = 30;

  private final Rows rows = new Rows();

  private CallSuite() {
    add(
        "star(10, 7.5, 0).stations(12).request(30, 40).criticalDistance()",
        () -> star(10, 7.5, 0).stations(12).request(30, 40).criticalDistance());
    add(
        "star(2, 0, 0).stations(2).rate(0.0067)"
            + ".requests(kind(1, UNLIMITED, 0.9995), kind(1000, UNLIMITED, 0.0005)).cheapestFor(600)",
        () ->
            star(2, 0, 0)
                .stations(2)
                .rate(0.0067)
                .requests(kind(1, UNLIMITED, 0.9995), kind(1000, UNLIMITED, 0.0005))
                .cheapestFor(600));
    add("window(20, 15, 0.6, 3).scv()", () -> window(20, 15, 0.6, 3).scv());
    add(
        "bicycleCode().efficiency(0.93).attenuation(5)",
        () -> bicycleCode().efficiency(0.93).attenuation(5));
    add(
        "queue(0.5, lognormal(1, 50), 1).patience(exponential(1)).meanSojourn()",
        () -> queue(0.5, lognormal(1, 50), 1).patience(exponential(1)).meanSojourn());
    add(
        "queue(1, exponential(1), 1).population(100).order(SHORTEST_FIRST).meanSojourn()",
        () -> queue(1, exponential(1), 1).population(100).order(SHORTEST_FIRST).meanSojourn());
    add(
        "queue(2, exponential(1), 1).capacity(50).order(LIFO).sojournQuantile(0.99)",
        () -> queue(2, exponential(1), 1).capacity(50).order(LIFO).sojournQuantile(0.99));
    add(
        "queue(0.1, pareto(1, 1e6, 1.5), 2).meanSojourn()",
        () -> queue(0.1, pareto(1, 1e6, 1.5), 2).meanSojourn());
    add(
        "queue(1, erlang(2, 1), 1).capacity(100000).meanSojourn()",
        () -> queue(1, erlang(2, 1), 1).capacity(100000).meanSojourn());
    add(
        "queue(0.98, exponential(1), 1).order(RANDOM_ORDER).sojournQuantile(0.9)",
        () -> queue(0.98, exponential(1), 1).order(RANDOM_ORDER).sojournQuantile(0.9));
    add(
        "ring(7, 2, 4).stations(6).request(7, 8).rate(4.2e-4).sensitivity()",
        () -> ring(7, 2, 4).stations(6).request(7, 8).rate(4.2e-4).sensitivity());
    add(
        "ring(7, 2, 4).stations(6).request(7, 8).rate(4.2e-4).spread(42).gain()",
        () -> ring(7, 2, 4).stations(6).request(7, 8).rate(4.2e-4).spread(42).gain());
    add(
        "star(13, 7.5, 0).stations(12).request(7, 8).adaptive().meanSojourn()",
        () -> star(13, 7.5, 0).stations(12).request(7, 8).adaptive().meanSojourn());
    add(
        "star(10, 7.5, 0).stations(12).request(7, 8).tradeOff(0.99)",
        () -> star(10, 7.5, 0).stations(12).request(7, 8).tradeOff(0.99));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Rows rows = new CallSuite().rows;
    rows.exitIfChild();
    Contest twelve = Contest.ofStar(EngineSuite.TWELVE, false);
    Rival peer = new Rival(1, () -> twelve.peer().get().runFor(PEER_REQUESTS));
    double unit = Turns.nanosEach(Turns.CPU, peer)[0] / 1e9;
    Report.header("Call", "Time (s)", "CPU (s)", "Against SSJ");
    Report.row("SSJ: twenty million requests at 12 servers", unit, unit, 1);
    rows.measure(CallSuite.class, arguments, "-Dpeer=" + unit);
  }

  private void add(String text, Supplier<Object> call) {
    rows.add("`" + text + "`", name -> time(name, call));
  }

  private static void time(String name, Supplier<Object> call) {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long cpu = system.getProcessCpuTime();
    long start = System.nanoTime();
    boolean ended =
        CompletableFuture.supplyAsync(call)
            .thenApply(answer -> true)
            .completeOnTimeout(false, MOST_SECONDS, TimeUnit.SECONDS)
            .join();
    double seconds = (System.nanoTime() - start) / 1e9;
    double ratio = seconds / Double.parseDouble(System.getProperty("peer"));
    if (ended) {
      Report.row(name, seconds, (system.getProcessCpuTime() - cpu) / 1e9, ratio);
    } else {
      Report.row(name, "over " + MOST_SECONDS, "", "over " + (int) ratio);
    }
  }
}
