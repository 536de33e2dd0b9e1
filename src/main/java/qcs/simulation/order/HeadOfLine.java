package qcs.simulation.order;

/** One queue for many pools, whose head blocks all behind it. A job that needs no pool skips it. */
record HeadOfLine(Pools pools, FirstCome line) implements Scheduler {
  @Override
  public boolean offer(Job job) {
    return (line.isEmpty() || pools.needsNone(job)) && pools.offer(job);
  }

  @Override
  public void add(Job job) {
    line.add(job);
  }

  @Override
  public void remove(Job job) {
    line.remove(job);
  }

  @Override
  public void release(Job job) {
    pools.release(job);
  }

  @Override
  public void dispatch() {
    while (!line.isEmpty() && pools.fits(line.next())) {
      pools.start(line.take());
    }
  }
}
