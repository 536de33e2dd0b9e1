package qcs.simulation.order;

/** Last come, first served: each job joins at the front. */
final class LastCome extends FirstCome {
  @Override
  public void add(Job job) {
    putBack(job);
  }
}
