package qcs.simulation.order;

/**
 * The first job that fits starts. A few that wait are tried one by one. More go to {@link
 * ParkedKinds}, which then keeps all until none waits.
 */
final class FirstFit implements Scheduler {
  private static final int FEW = 8;

  private final Pools pools;
  private final ParkedKinds many;
  private final FirstCome few = new FirstCome();
  private int fewCount;

  FirstFit(Pools pools, Pools.Needs needs) {
    this.pools = pools;
    many = new ParkedKinds(pools, needs);
  }

  @Override
  public boolean offer(Job job) {
    return pools.offer(job);
  }

  @Override
  public void add(Job job) {
    // The jobs of an endless queue do not join in their order of arrival.
    if (many.isEmpty() && fewCount < FEW && job.number >= 0) {
      few.add(job);
      fewCount++;
      return;
    }
    for (; fewCount > 0; fewCount--) {
      many.add(few.take());
    }
    many.add(job);
  }

  @Override
  public void remove(Job job) {
    if (many.isEmpty()) {
      few.remove(job);
      fewCount--;
    } else {
      many.remove(job);
    }
  }

  @Override
  public void release(Job job) {
    pools.release(job);
    if (!many.isEmpty()) {
      many.released(job);
    }
  }

  @Override
  public void dispatch() {
    if (!many.isEmpty()) {
      many.dispatch();
      return;
    }
    for (Job job = few.isEmpty() ? null : few.next(); job != null; ) {
      Job behind = job.behind;
      if (pools.offer(job)) {
        remove(job);
      }
      job = behind;
    }
  }
}
