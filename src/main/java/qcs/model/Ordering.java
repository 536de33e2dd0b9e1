package qcs.model;

import java.util.function.ToDoubleFunction;
import qcs.discipline.Disciplines;
import qcs.discipline.Job;
import qcs.discipline.LeastKeyFirst;
import qcs.queueing.Order;
import qcs.system.Discipline;
import qcs.work.Require;

/** An order of service as a setting. */
public interface Ordering {
  /** One of the vocabulary's constants. */
  record Constant(Order order) implements Ordering {
    @Override
    public Discipline discipline() {
      return Disciplines.of(order);
    }

    @Override
    public String toString() {
      return order.name();
    }
  }

  /** A user's lambda, which gives each job its key. */
  record Own(ToDoubleFunction<Job> key) implements Ordering {
    @Override
    public Discipline discipline() {
      return new LeastKeyFirst(key);
    }

    @Override
    public String toString() {
      return "your own";
    }
  }

  /**
   * Its discipline. One that calls a user's lambda is a new object each time, so that no cache
   * answers for it: the lambda may read a variable that has changed since.
   */
  Discipline discipline();

  /** The setting for a constant. */
  static Ordering of(Order order) {
    return new Constant(Require.present("order", order));
  }

  /** The setting for a lambda. */
  static Ordering of(ToDoubleFunction<Job> key) {
    return new Own(Require.present("order", key));
  }
}
