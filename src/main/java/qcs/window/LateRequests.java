package qcs.window;

import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Samples B − w given B > w. The first window is drawn by rejection, from a p low enough to make
 * failure common (exponential tilting). Only the samples beyond the exact survivals are kept.
 */
final class LateRequests extends Sampling {
  /** This finer aim is worth the wait only if plain sampling could get as low as {@link #NEAR}. */
  private static final double FINE_AIM = 2e-5;

  private static final double NEAR = 1e-4;

  /**
   * The second window is used if this share of the samples, times n, outlasts it: then even the
   * first round keeps some sixty.
   */
  private static final double LEAST_KEPT = 1e-4;

  /** P(B > w + d) for d from 0 to the last that is exact. */
  private final double[] exact;

  private final int last;
  private final PacketArrivals lowered;
  private final double logOdds;
  private final Double2IntOpenHashMap drawn = new Double2IntOpenHashMap();
  private final Variance variance = new Variance();
  private final Variance plainVariance = new Variance();
  private double sum;

  LateRequests(WindowProblem problem) {
    super(problem);
    exact = SecondWindow.survivals(problem);
    last = exact[exact.length - 1] > LEAST_KEPT * problem.packets() * late ? exact.length - 1 : 0;
    double p = problem.success();
    double low = Math.min(p, (problem.packets() - 1.0) / problem.window() / problem.batch());
    lowered = PacketArrivals.of(problem.batch(), low);
    logOdds = Math.log(p * (1 - low) / (low * (1 - p)));
  }

  @Override
  DoubleSupplier sampler(SlidingWindow window, UniformRandomProvider random) {
    int packets = problem.packets();
    PacketArrivals tilted = lowered.with(random);
    return () -> {
      do {
        window.clear(0);
        for (double now = tilted.gap();
            now <= problem.window() && window.held() < packets;
            now += tilted.gap()) {
          window.add(now, tilted.count());
        }
      } while (window.held() >= packets
          || tilted.exponential().sample() < logOdds * (packets - 1 - window.held()));
      return window.delay(Double.MAX_VALUE);
    };
  }

  @Override
  void record(double delay) {
    if (Double.isInfinite(delay)) {
      throw tooLarge();
    }
    if (delay > last) {
      drawn.addTo(delay, 1);
      variance.increment(delay);
    }
    plainVariance.increment(delay);
    sum += delay;
  }

  @Override
  double relativeError() {
    double mean = late * (problem.window() + sum / samples);
    return standardError() / Math.max(problem.lawWithoutWindow().mean(), mean);
  }

  /** The second window saves time, rather than adding digits: a third of the budget is enough. */
  @Override
  double aim(double attainable) {
    double plainError = late * Math.sqrt(plainVariance.getResult() / samples);
    if (attainable * plainError / standardError() > NEAR) {
      return AIM;
    }
    return last > 0 ? Math.max(FINE_AIM, Math.sqrt(3) * attainable) : FINE_AIM;
  }

  @Override
  BatchLaw law() {
    double[] delays =
        DoubleStream.concat(
                IntStream.rangeClosed(1, last).asDoubleStream(),
                drawn.keySet().doubleStream().sorted())
            .toArray();
    double[] survivals = Arrays.copyOf(exact, delays.length + 1);
    long longer = variance.getN();
    for (int i = last; i < delays.length; i++) {
      longer -= drawn.get(delays[i]);
      survivals[i + 1] = exact[last] * longer / variance.getN();
    }
    return new SampledLaw(problem, delays, survivals, standardError());
  }

  private double standardError() {
    return exact[last] * Math.sqrt(variance.getResult() / variance.getN());
  }
}
