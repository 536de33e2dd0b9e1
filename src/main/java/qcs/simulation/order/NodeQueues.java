package qcs.simulation.order;

import java.util.Arrays;

/** A network of queues: each kind has a pool of its own, first come, first served. */
final class NodeQueues implements Scheduler {
  private final Servers servers;
  private final int[] free;
  private final FirstCome[] lines;

  NodeQueues(Servers servers, int[] sizes) {
    this.servers = servers;
    free = sizes.clone();
    lines = new FirstCome[free.length];
    Arrays.setAll(lines, node -> new FirstCome());
  }

  @Override
  public boolean offer(Job job) {
    boolean room = free[job.kind] > 0;
    if (room) {
      free[job.kind]--;
      servers.start(job);
    }
    return room;
  }

  @Override
  public void add(Job job) {
    lines[job.kind].add(job);
  }

  @Override
  public void remove(Job job) {
    lines[job.kind].remove(job);
  }

  /** The server goes straight to the next in line. */
  @Override
  public void release(Job job) {
    if (lines[job.kind].isEmpty()) {
      free[job.kind]++;
    } else {
      servers.start(lines[job.kind].take());
    }
  }

  @Override
  public void dispatch() {}
}
