package qcs.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.simulation.engine.FastPath;
import qcs.simulation.engine.Listener;
import qcs.system.Customer;
import qcs.system.Fate;

/**
 * Sums whose mean is exactly 0 under any discipline: the martingale controls of Henderson and Glynn
 * (2002). Each draw gives its deviation from its mean, the same for its square, and its deviation
 * times each workload that it finds. A workload is the work present for the whole system or, in a
 * network of queues, the work that is bound for one of the busiest nodes.
 */
final class ControlVariates implements Listener {
  /** One workload, which falls at a steady rate between events. */
  private static final class Work {
    double level;
    double since;
    double rate;

    /** The rate that the jobs in service would give it, if the servers could keep up. */
    double demanded;

    double at(double now) {
      return level - rate * (now - since);
    }
  }

  final double[] sums;
  private final Workloads design;
  private final Work[] work;
  private double weight;

  ControlVariates(Workloads design) {
    this.design = design;
    sums = new double[design.controls()];
    work = new Work[design.count];
    reset();
  }

  /** A new history begins. */
  void reset() {
    Arrays.setAll(work, i -> new Work());
  }

  /**
   * Changes the weight. In the steady state a workload has the same law at both ends of what is
   * measured, so its change is a control too, and so is that of each product of two.
   */
  void measure(double newWeight, double now) {
    int next = (work.length + 1) * (work.length + 2);
    for (int i = 0; i < work.length; i++) {
      sums[next++] += (weight - newWeight) * work[i].at(now);
      for (int j = 0; j <= i; j++) {
        sums[next++] += (weight - newWeight) * work[i].at(now) * work[j].at(now);
      }
    }
    weight = newWeight;
  }

  /** By how much all workloads together rose while they were measured. */
  double growth() {
    int ends = (work.length + 1) * (work.length + 2);
    return IntStream.range(0, work.length).mapToDouble(i -> sums[ends + i * (i + 3) / 2]).sum();
  }

  @Override
  public void drewGap(double relative, double now) {
    add(work.length, relative - 1, design.gapVariance, now);
  }

  @Override
  public void arrived(Customer job, double now) {
    if (design.countsJobs) {
      work[0].level++;
      return;
    }
    for (int i = 0; i < work.length; i++) {
      addStep(job.previous, i, design.brought(job.index, job.service, i), now);
    }
    for (int i = 0; i < work.length; i++) {
      work[i].level += design.brought(job.index, job.service, i);
    }
  }

  @Override
  public void started(Customer job, double now) {
    if (!design.countsJobs) {
      changeRate(job, 1, now);
    } else if (design.drawsServices) {
      double size = job.claim.servers() / design.unit;
      double variance = job.claim.holding().scv() * Math.pow(size * job.claim.meanHolding(), 2);
      add(0, size * (job.service - job.claim.meanHolding()), variance, now);
    }
  }

  @Override
  public void interrupted(Customer job, double now) {
    changeRate(job, -1, now);
  }

  @Override
  public void left(Customer job, Fate fate, boolean last, double now) {
    if (design.countsJobs) {
      work[0].level--;
      return;
    }
    changeRate(job, job.inService ? -1 : 0, now);
    for (int i = 0; (design.hasSteps || fate != Fate.SERVED) && i < work.length; i++) {
      work[i].level -= design.brought(job.index, job.remaining, i);
    }
    for (int i = 0; design.hasSteps && last && fate == Fate.SERVED && i < work.length; i++) {
      addStep(job.index, i, 0, now);
    }
  }

  /** Adds a block of the fast path, which has one workload. */
  void add(FastPath.Block block) {
    double perUnit = 1 / design.unit;
    double mean = design.means[0][0];
    double[] services = new double[3];
    double[] gaps = new double[3];
    double before = work[0].level;
    for (int i = 0; i < block.size; i++) {
      double gap = block.gaps[i] * design.rate - 1;
      gaps[0] += gap;
      gaps[1] += gap * gap;
      gaps[2] += gap * before;
      double found = block.found[i] * perUnit;
      found = (found + Math.abs(found)) / 2;
      double size = block.services[i] * perUnit - mean;
      services[0] += size;
      services[1] += size * size;
      services[2] += size * found;
      before = found + size + mean;
    }
    work[0].level = before;
    services[1] -= block.size * design.variances[0][0];
    gaps[1] -= block.size * design.gapVariance;
    for (int i = 0; i < 3; i++) {
      sums[i] += design.drawsServices ? weight * services[i] : 0;
      sums[3 + i] += weight * gaps[i];
    }
  }

  /** A job that came from outside, or from a kind, has drawn its next step. */
  private void addStep(int from, int workload, double brought, double now) {
    if (design.drawsServices) {
      double mean = design.means[from + 1][workload];
      add(workload, brought - mean, design.variances[from + 1][workload], now);
    }
  }

  private void add(int draw, double deviation, double variance, double now) {
    int next = draw * (work.length + 2);
    sums[next++] += weight * deviation;
    sums[next++] += weight * (deviation * deviation - variance);
    for (Work found : work) {
      sums[next++] += weight * deviation * found.at(now);
    }
  }

  private void changeRate(Customer job, int sign, double now) {
    int index = design.workloadOf[job.index];
    if (index >= 0) {
      Work own = work[index];
      own.level = own.at(now);
      own.since = now;
      own.demanded += sign * design.sizes[job.index];
      own.rate = Math.min(own.demanded, design.fastest[index]);
    }
  }
}
