package qcs.simulation;

import qcs.simulation.engine.Witness;
import qcs.simulation.order.Job;
import qcs.simulation.order.Servers;

/** Measures how many servers are busy on average, from the time at which it is made. */
final class BusyTime implements Witness {
  private final Servers servers;
  private final double began;
  private double changed;
  private int busy;
  private double area;

  BusyTime(Servers servers) {
    this.servers = servers;
    began = servers.now();
    changed = began;
    busy = servers.busy();
  }

  double meanBusy() {
    catchUp();
    return area / (changed - began);
  }

  @Override
  public void started(Job job) {
    catchUp();
  }

  @Override
  public void left(Job job, byte fate, boolean last) {
    catchUp();
  }

  private void catchUp() {
    area += busy * (servers.now() - changed);
    changed = servers.now();
    busy = servers.busy();
  }
}
