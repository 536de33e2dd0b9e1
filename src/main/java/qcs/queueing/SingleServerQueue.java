package qcs.queueing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import qcs.law.Atoms;
import qcs.law.Law;
import qcs.work.Cancellation;

/** M/G/1, by Pollaczek and Khinchine. */
final class SingleServerQueue extends QueueTheory {
  private static final int MOST_CELLS = 1 << 20;

  SingleServerQueue(QueueSpec queue) {
    super(queue);
  }

  /**
   * λE[T²] / 2(1 − ρ) (Pollaczek–Khinchine; the paper's equation A.10), in a form that does not
   * overflow.
   */
  static double meanWait(double load, Law service) {
    return load * service.mean() * (1 + service.scv()) / (2 * (1 - load));
  }

  @Override
  public double meanWait() {
    return meanWait(queue.load(), queue.service());
  }

  @Override
  public double waitProbability() {
    return queue.load();
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    double[] states = departureChain(arrivalsInService(queue, most), 1 - queue.load(), most);
    return Optional.of(n -> states[n]);
  }

  /**
   * The weights of the numbers that departures leave, from that of none. They follow from the
   * balance across each level, whose terms are all positive. Under overload they are scaled down as
   * they grow.
   */
  static double[] departureChain(double[] arrivals, double empty, int most) {
    double[] above = tails(arrivals);
    double[] states = new double[most + 1];
    states[0] = empty;
    for (int n = 1; n <= most && states[n - 1] > Atoms.NEGLIGIBLE; n++) {
      Cancellation.check();
      double upwards = states[0] * above[n - 1];
      for (int i = 1; i < n; i++) {
        upwards += states[i] * above[n - i];
      }
      states[n] = upwards / arrivals[0];
      double scale = states[n];
      for (int i = 0; scale > 1e100 && i <= n; i++) {
        states[i] /= scale;
      }
    }
    return states;
  }

  /** Entry n is the chance of more than n. */
  static double[] tails(double[] law) {
    double[] above = new double[law.length];
    for (int n = law.length - 2; n >= 0; n--) {
      above[n] = law[n + 1] + above[n + 1];
    }
    return above;
  }

  /** The law of the arrivals during one service; the last entry holds all beyond {@code most}. */
  static double[] arrivalsInService(QueueSpec queue, int most) {
    Atoms atoms = queue.service().atoms();
    double rate = queue.load() / atoms.expect(time -> time);
    double[] arrivals = new double[most + 2];
    for (int i = 0; i < atoms.size(); i++) {
      Cancellation.check();
      Poisson count = new Poisson(Math.min(rate * atoms.time(i), 2.0 * most + 200));
      for (int n = count.first(); n <= count.last(); n++) {
        arrivals[Math.min(n, most + 1)] += atoms.mass(i) * count.probability(n);
      }
    }
    return arrivals;
  }

  @Override
  WaitLaw waitLaw() {
    return waitLaw(queue.load(), queue.service().atoms());
  }

  /**
   * W is a geometric sum of residual service times. Each is moved to the two nearest points of a
   * grid in a way that keeps its mean, and the sum's tail then follows by recursion.
   */
  static WaitLaw waitLaw(double load, Atoms service) {
    double longest = service.longest();
    return (horizon, fewestCells) -> {
      // Where one service spans few cells, the same work buys a finer grid.
      int cells =
          (int) Math.min(MOST_CELLS, fewestCells * Math.sqrt(Math.max(1, horizon / longest / 2)));
      double step = horizon / cells;
      int span = (int) Math.min(cells, longest / step) + 2;
      return onGrid(load, geometricSum(load, residualTail(service, step, span), cells + 2), step);
    };
  }

  /** Entry k is the tail beyond the k-th grid point, which stands for the time (k + ½)·step. */
  private static DoubleUnaryOperator onGrid(double load, double[] tail, double step) {
    return time -> {
      double x = time / step - 0.5;
      return x < 0 ? tail[0] - 2 * x * (load - tail[0]) : WaitLaw.interpolate(tail, x);
    };
  }

  /** Entry k averages P(R > x) = E[(T − x)⁺]/E[T] over the k-th cell. */
  private static double[] residualTail(Atoms service, double step, int span) {
    double[] mass = new double[span + 1];
    double[] overhang = new double[span + 1];
    double[] within = new double[span + 1];
    for (int i = 0; i < service.size(); i++) {
      double position = service.time(i) / step;
      int cell = (int) Math.min(span, position);
      double rest = position - cell;
      mass[cell] += service.mass(i);
      overhang[cell] += service.mass(i) * (rest + 0.5);
      within[cell] += service.mass(i) * rest * rest / 2;
    }
    double scale = step / service.expect(time -> time);
    double[] tail = new double[span];
    double massBeyond = 0;
    double excess = 0;
    for (int k = span - 1; k >= 0; k--) {
      excess += massBeyond + overhang[k + 1];
      massBeyond += mass[k + 1];
      tail[k] = scale * (excess + within[k]);
    }
    return tail;
  }

  private static double[] geometricSum(double load, double[] residual, int length) {
    double[] jump = new double[residual.length];
    for (int j = 1; j < jump.length; j++) {
      jump[j] = residual[j - 1] - residual[j];
    }
    double factor = load / (1 - load + load * residual[0]);
    double[] tail = new double[length];
    for (int k = 0; k < length && (k == 0 || tail[k - 1] > 1e-200); k++) {
      Cancellation.check();
      double sum = k < residual.length ? residual[k] : 0;
      for (int j = Math.min(k, jump.length - 1); j >= 1; j--) {
        sum += jump[j] * tail[k - j];
      }
      tail[k] = factor * sum;
    }
    return tail;
  }
}
