package qcs.simulation;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import qcs.simulation.engine.Listener;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.Source;

/** Measures the time for which each number of jobs is present. */
final class Occupancy implements Listener {
  private final DoubleArrayList times = DoubleArrayList.of(0);
  private double arrivals;
  private double weight;
  private int present;
  private double changed;

  /** A new history begins, with its warm-up. */
  void reset() {
    weight = 0;
    present = 0;
    changed = 0;
  }

  /** Measures what follows with this weight. */
  void measure(double newWeight) {
    weight = newWeight;
  }

  @Override
  public void arrived(Customer job, double now) {
    arrivals += job.previous < 0 ? weight : 0;
    change(job.previous < 0 ? 1 : 0, now);
  }

  @Override
  public void left(Customer job, Fate fate, boolean last, double now) {
    change(last ? -1 : 0, now);
  }

  /** Short histories seldom cross a lull in the demand, so its time is known from the arrivals. */
  double[] shares(Source source) {
    double busy = times.doubleStream().skip(1).sum();
    if (source.varies()) {
      times.set(0, Math.max(0, arrivals / source.rate() - busy));
    }
    return times.doubleStream().map(time -> time / (times.getDouble(0) + busy)).toArray();
  }

  private void change(int jobs, double now) {
    if (weight > 0 && now > changed) {
      times.size(Math.max(times.size(), present + 1));
      times.set(present, times.getDouble(present) + weight * (now - changed));
    }
    present += jobs;
    changed = now;
  }
}
