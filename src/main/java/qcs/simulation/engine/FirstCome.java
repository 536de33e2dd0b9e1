package qcs.simulation.engine;

import java.util.ArrayDeque;

/** First come, first served. */
final class FirstCome implements Scheduler {
  private final ArrayDeque<Job> line = new ArrayDeque<>();

  @Override
  public void add(Job job) {
    line.add(job);
  }

  @Override
  public void dispatch(EventEngine engine) {
    while (engine.free > 0 && !line.isEmpty()) {
      engine.start(line.remove());
    }
  }
}
