package qcs.simulation.order;

import java.util.Arrays;

/** The first to come of the most urgent kind is next. */
final class MostUrgent implements Line {
  private final FirstCome[] kinds;
  private int size;

  MostUrgent(int count) {
    kinds = new FirstCome[count];
    Arrays.setAll(kinds, kind -> new FirstCome());
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void add(Job job) {
    kinds[job.kind].add(job);
    size++;
  }

  @Override
  public void putBack(Job job) {
    kinds[job.kind].putBack(job);
    size++;
  }

  @Override
  public void remove(Job job) {
    kinds[job.kind].remove(job);
    size--;
  }

  @Override
  public Job next() {
    int kind = 0;
    while (kinds[kind].isEmpty()) {
      kind++;
    }
    return kinds[kind].next();
  }
}
