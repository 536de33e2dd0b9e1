package qcs.bench;

import static qcs.Qcs.*;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import qcs.work.BoundedCache;
import tech.tablesaw.api.Table;

/** The exact solver against the paper's sampling, and the heap that the largest figures need. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 8)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
public class ModelSuite {
  private static final int PEER_STARS = 10;

  private final SplittableRandom random = new SplittableRandom(1);

  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 0) {
      FigureSuite.variability();
      return;
    }
    Map<String, Result<?>> results = new HashMap<>();
    for (RunResult run :
        new Runner(
                new OptionsBuilder()
                    .include(ModelSuite.class.getName())
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      results.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult());
    }
    Result<?> peer = results.get("sampleTenStars");
    Report.header("Measure", "Ours", "Sampling B for ten stars", "Ratio");
    compare("Figure 11's 4,032 stars in 256 MB", results.get("figure11"), peer);
    compare("The same, as a new JVM's first work", results.get("figure11Cold"), peer);
    boolean fits = ChildJvm.run(ModelSuite.class, "figure7", "-Xmx256m");
    Report.row("Every point of Figure 7 in 256 MB", fits ? "ran" : "failed", "", "");
  }

  @Benchmark
  public Table figure11() {
    BoundedCache.clearAll();
    return sweep(star(2, 7.5, 0), star(2, 13, 1), star(2, 30, 5))
        .vary(WINDOW, UNLIMITED, 10, 8, 7)
        .vary(STATIONS, range(1, 12))
        .vary(USERS, range(2, 15))
        .vary(STRATEGY, SEQUENTIAL, PARALLEL)
        .metrics();
  }

  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(value = 5, jvmArgsAppend = "-Xmx256m")
  public Table figure11Cold() {
    return figure11();
  }

  @Benchmark
  public double sampleTenStars() {
    double sum = 0;
    for (int star = 0; star < PEER_STARS; star++) {
      sum += sampleMean();
    }
    return sum;
  }

  /** The paper's method for (7, 8, 0.7, 1), with the window in a byte, to a half-width of 0.1%. */
  private double sampleMean() {
    double sum = 0;
    double squares = 0;
    for (long samples = 1; ; samples++) {
      int batches = 0;
      for (int window = 0; Integer.bitCount(window) < 7; batches++) {
        window = (window << 1 | (random.nextDouble() < 0.7 ? 1 : 0)) & 0xFF;
      }
      sum += batches;
      squares += (double) batches * batches;
      if (samples % 4096 == 0) {
        double mean = sum / samples;
        if (1.96 * Math.sqrt((squares / samples - mean * mean) / samples) <= 0.001 * mean) {
          return mean;
        }
      }
    }
  }

  private static void compare(String measure, Result<?> ours, Result<?> peer) {
    double ratio = ours.getScore() / peer.getScore();
    Report.row(measure, text(ours), text(peer), ratio);
  }

  private static String text(Result<?> result) {
    return String.format(
        Locale.ROOT,
        "%.0f ms (sd %.0f)",
        result.getScore(),
        result.getStatistics().getStandardDeviation());
  }
}
