package qcs.discipline;

import qcs.system.Customer;
import qcs.system.Servers;
import qcs.work.Numbers;

/** Shows a user's lambda a job, and nothing of the run that it could change. */
final class JobView implements Job {
  private final Customer job;
  private final Servers servers;

  JobView(Customer job, Servers servers) {
    this.job = job;
    this.servers = servers;
  }

  @Override
  public long number() {
    return job.number;
  }

  @Override
  public int kind() {
    return job.kind.priority() + 1;
  }

  @Override
  public double arrival() {
    return servers.clock().origin() + job.arrival;
  }

  @Override
  public double service() {
    return known("service()", job.service);
  }

  @Override
  public double meanService() {
    return known("meanService()", job.claim.meanHolding());
  }

  @Override
  public double random() {
    return servers.random().nextDouble();
  }

  private double known(String word, double holding) {
    if (Double.isNaN(job.service)) {
      throw new IllegalArgumentException(
          word
              + " is not known when a request arrives under adaptive, packetSwitched or routes; go by its kind(), arrival() or number()");
    }
    return holding + job.claim.lag();
  }

  @Override
  public String toString() {
    return "job "
        + number()
        + " (kind "
        + kind()
        + ", arrival "
        + Numbers.rounded(arrival(), 6)
        + ")";
  }
}
