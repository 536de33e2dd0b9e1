package qcs.bench;

import static qcs.Qcs.*;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.DoubleStream;
import qcs.Star;
import qcs.Sweep;
import qcs.work.BoundedCache;

/** What some calls cost, each beside the least that it could. They run on one core. */
public final class CostSuite {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  private CostSuite() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0) {
      ChildJvm.run(CostSuite.class, "child", "-XX:ActiveProcessorCount=1");
      return;
    }
    Report.header("Measure", "Ours", "Beside", "Ratio");
    Star large = star(4, 7.5, 0).stations(12).request(30, 40);
    Star atLimit = large.distance(large.criticalDistance());
    compare(
        "criticalDistance() beside one solution of its window, ms",
        large::criticalDistance,
        atLimit::meanService);
    double[] equal = DoubleStream.generate(() -> 1).limit(20_000).toArray();
    var many = queue(0.5, empirical(equal), 1);
    var one = queue(0.5, empirical(1), 1);
    compare(
        "A quantile of 20,000 equal times beside one, ms",
        () -> many.sojournQuantile(0.99),
        () -> one.sojournQuantile(0.99));
    allocation(
        "users × forwarding time",
        NET.vary(USERS, range(2, 11)).vary(FORWARDING_TIME, range(1, 20_000)));
    allocation(
        "users × rate, all stable",
        NET.vary(USERS, range(2, 11)).vary(RATE, range(1e-8, 1e-4, 1e-8)));
    allocation(
        "a queue's servers × load",
        queue(1, exponential(1), 2).vary(SERVERS, range(1, 10)).vary(LOAD, range(1e-4, 0.9, 1e-4)));
  }

  private static void compare(String measure, Runnable ours, Runnable least) {
    double time = best(ours);
    double beside = best(least);
    Report.row(measure, time, beside, time / beside);
  }

  /** The CPU time in ms of the best of five runs, each with empty caches. */
  private static double best(Runnable work) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < 5; run++) {
      BoundedCache.clearAll();
      long start = THREAD.getCurrentThreadCpuTime();
      work.run();
      best = Math.min(best, THREAD.getCurrentThreadCpuTime() - start);
    }
    return best / 1e6;
  }

  /** The last of five runs, when the code is compiled. */
  private static void allocation(String name, Sweep<?> sweep) {
    double bytes = 0;
    for (int run = 0; run < 5; run++) {
      long start = THREAD.getCurrentThreadAllocatedBytes();
      int rows = sweep.metrics().rowCount();
      bytes = (THREAD.getCurrentThreadAllocatedBytes() - start) / (double) rows;
    }
    Report.row("Bytes allocated for a row: " + name, bytes, "", "");
  }
}
