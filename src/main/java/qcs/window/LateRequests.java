package qcs.window;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws B given B > w. The first window is drawn with a p low enough to make failure common, and
 * kept with the chance that undoes that bias.
 */
final class LateRequests {
  private final WindowProblem problem;
  private final UniformRandomProvider random;
  private final PacketGaps biased;
  private final SlidingWindow window;
  private final double oddsRatio;

  LateRequests(WindowProblem problem, UniformRandomProvider random) {
    this.problem = problem;
    this.random = random;
    double p = problem.success();
    double lowered = Math.min(p, (problem.packets() - 1.0) / problem.window() / problem.batch());
    biased = new PacketGaps(new Binomial(problem.batch(), lowered), random);
    window = new SlidingWindow(problem, random);
    oddsRatio = lowered * (1 - p) / (p * (1 - lowered));
  }

  long draws() {
    return window.draws();
  }

  /** One B − w, or infinity once the draws reach the budget. */
  double next(long budget) {
    do {
      fillFirstWindow();
    } while (window.held() >= problem.packets()
        || random.nextDouble() > Math.pow(oddsRatio, problem.packets() - 1 - window.held()));
    return window.delay(Double.MAX_VALUE, budget);
  }

  private void fillFirstWindow() {
    window.clear();
    for (double now = biased.gap();
        now <= problem.window() && window.held() < problem.packets();
        now += biased.gap()) {
      window.add(now, biased.count());
    }
  }
}
