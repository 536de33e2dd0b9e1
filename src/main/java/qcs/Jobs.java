package qcs;

import org.jspecify.annotations.Nullable;
import qcs.work.Numbers;
import qcs.work.Require;

/** A kind of job for a queue, made by {@code jobs(rate, service)}. */
public final class Jobs {
  final double rate;
  final Service service;

  Jobs(double rate, Service service) {
    this.rate = Require.nonNegative("arrival rate", rate);
    this.service = Require.present("service law", service);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Jobs jobs && rate == jobs.rate && service.equals(jobs.service);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(rate) + service.hashCode();
  }

  @Override
  public String toString() {
    return "jobs(" + Numbers.exact(rate) + ", " + service + ")";
  }
}
