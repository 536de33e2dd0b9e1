package qcs.simulation.order;

/** Each free server of one pool takes the next of a line, and serves it to the end. */
record InTurn(Servers servers, int size, Line line) implements Scheduler {
  @Override
  public boolean offer(Job job) {
    boolean room = servers.busy() < size;
    if (room) {
      servers.start(job);
    }
    return room;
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
  public void dispatch() {
    while (servers.busy() < size && !line.isEmpty()) {
      servers.start(line.take());
    }
  }
}
