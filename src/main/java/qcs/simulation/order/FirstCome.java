package qcs.simulation.order;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** First come, first served. The jobs link to each other, so any can leave at once. */
class FirstCome implements Line {
  private @Nullable Job first;
  private @Nullable Job last;

  @Override
  public final boolean isEmpty() {
    return first == null;
  }

  @Override
  public void add(Job job) {
    join(last, job);
    join(job, null);
  }

  @Override
  public final void putBack(Job job) {
    join(job, first);
    join(null, job);
  }

  @Override
  public final void remove(Job job) {
    join(job.before, job.behind);
  }

  @Override
  public final Job next() {
    return Objects.requireNonNull(first);
  }

  private void join(@Nullable Job front, @Nullable Job back) {
    if (front == null) {
      first = back;
    } else {
      front.behind = back;
    }
    if (back == null) {
      last = front;
    } else {
      back.before = front;
    }
  }
}
