package qcs.discipline;

import java.util.function.ToDoubleFunction;
import qcs.system.Discipline;
import qcs.system.Scheduler;
import qcs.system.Servers;
import qcs.work.Require;
import qcs.work.UserCode;

/** A user's own order: the waiting job with the least key goes first, and on a tie the earlier. */
public final class LeastKeyFirst implements Discipline {
  private final ToDoubleFunction<Job> key;

  /** No two are equal, since a lambda may read a variable that has changed in between. */
  public LeastKeyFirst(ToDoubleFunction<Job> key) {
    this.key = key;
  }

  @Override
  public Scheduler scheduler(Servers servers) {
    return new HeadOfLine(servers, Line.byKey(job -> keyOf(new JobView(job, servers))));
  }

  private double keyOf(Job job) {
    double value = UserCode.call(() -> "the order's key for " + job, () -> key.applyAsDouble(job));
    if (Double.isNaN(value)) {
      throw Require.refusal("the order's key for " + job, "a number", value);
    }
    return value;
  }
}
