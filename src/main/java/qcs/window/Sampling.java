package qcs.window;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Numbers;
import qcs.work.Progress;
import qcs.work.Workers;

/**
 * Samples a window problem until its mean is precise enough. The work is cut into tasks with fixed
 * seeds, so that the same problem gives the same law on any number of threads.
 */
abstract class Sampling {
  /** We aim for this relative standard error of the mean, unless we can do far better. */
  static final double AIM = 1e-3;

  /** A law with a larger error than this is refused. */
  private static final double WORST = 5e-3;

  /** At most so many batches are drawn. A pilot run of a twentieth shows whether that will do. */
  private static final long BUDGET = 200_000_000;

  static final long PILOT = BUDGET / 20;

  // Between two looks at the error, so many tasks draw so many batches each.
  private static final int TASKS = 8;
  private static final int TASK_DRAWS = 250_000;

  private static final int ENOUGH_SAMPLES = 10_000;
  private static final int FEWEST_PILOT_SAMPLES = 30;

  private record TaskSamples(DoubleArrayList samples, long draws) {}

  final WindowProblem problem;
  private final PacketArrivals arrivals;

  /** P(B > w). */
  final double late;

  long samples;

  Sampling(WindowProblem problem) {
    this.problem = problem;
    arrivals = PacketArrivals.of(problem.batch(), problem.success());
    late = problem.lawWithoutWindow().survival(problem.window());
  }

  /** Independent samples that run in this window. It is called on any thread. */
  abstract DoubleSupplier sampler(SlidingWindow window, UniformRandomProvider random);

  /** Takes the samples one by one, in an order that is always the same. */
  abstract void record(double sample);

  /** The standard error of the mean over the mean, from the samples so far. */
  abstract double relativeError();

  abstract BatchLaw law();

  /** The relative error at which to stop, given the one that the whole budget would leave. */
  double aim(double attainable) {
    return AIM;
  }

  /** The sampled law. It is refused as soon as it is plain that the budget will not do. */
  BatchLaw run(int threads) {
    long draws = 0;
    try (Progress progress = Progress.start("Sampling " + problem)) {
      for (long round = 0; ; round++) {
        long seed = round * TASKS;
        for (TaskSamples task : Workers.map(TASKS, threads, index -> draw(seed + index))) {
          task.samples.forEach(this::record);
          samples += task.samples.size();
          draws += task.draws;
        }
        double error = relativeError();
        double attainable = error * Math.sqrt((double) draws / BUDGET);
        if (draws >= PILOT && (samples < FEWEST_PILOT_SAMPLES || !(attainable <= WORST))) {
          throw tooLarge();
        }
        double aim = aim(attainable);
        if (draws >= BUDGET || (error <= aim && samples >= ENOUGH_SAMPLES)) {
          return law();
        }
        progress.reached(
            Math.max((double) draws / BUDGET, Math.min(0.99, Math.pow(aim / error, 2))));
      }
    }
  }

  /** The sample in hand is finished, or the long ones would be under-represented. */
  private TaskSamples draw(long seed) {
    UniformRandomProvider random = PacketArrivals.random(seed);
    SlidingWindow window = new SlidingWindow(problem, arrivals.with(random));
    DoubleSupplier sampler = sampler(window, random);
    DoubleArrayList drawn = new DoubleArrayList();
    while (window.draws() < TASK_DRAWS) {
      drawn.add(sampler.getAsDouble());
    }
    return new TaskSamples(drawn, window.draws());
  }

  IllegalArgumentException tooLarge() {
    return new WindowTooLargeException(
        String.format(
            Locale.ROOT,
            "%s is too large to solve exactly (the limit is %,d states, fewer in a long window),"
                + " or to sample its mean to %s%%: that is at least %s batches."
                + " Lower packets n, raise p or batch size m, or make window w UNLIMITED",
            problem,
            Chain.MOST_STATES,
            Numbers.exact(100 * WORST),
            Numbers.rounded(problem.meanAtLeast(), 3)));
  }
}
