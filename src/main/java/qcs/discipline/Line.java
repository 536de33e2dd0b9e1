package qcs.discipline;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import qcs.system.Customer;

/**
 * The jobs that wait, in the order of a {@link Queue}. A job that abandons stays in that queue
 * until it comes to the front or such jobs are the majority, because a search for it would be slow.
 */
public class Line {
  private final Queue<Customer> jobs;
  private int abandoned;

  Line(Queue<Customer> jobs) {
    this.jobs = jobs;
  }

  static Line fifo() {
    return new Line(new ArrayDeque<>());
  }

  static Line lifo() {
    return new Line(Collections.asLifoQueue(new ArrayDeque<>()));
  }

  /** A line in which the job with the least key is next. The key is asked as a job joins. */
  public static Line byKey(ToDoubleFunction<Customer> key) {
    return new Line(new PriorityQueue<>(Customer.BY_KEY)) {
      @Override
      void add(Customer job) {
        job.key = key.applyAsDouble(job);
        super.add(job);
      }
    };
  }

  boolean isEmpty() {
    return jobs.size() == abandoned;
  }

  void add(Customer job) {
    jobs.add(job);
  }

  /** Notes that one of its jobs has abandoned. */
  void forgetOne() {
    if (2 * ++abandoned > jobs.size()) {
      jobs.removeIf(job -> !job.waiting);
      abandoned = 0;
    }
  }

  /** The job whose turn it is. The line must not be empty. */
  Customer next() {
    Customer job = jobs.element();
    for (; !job.waiting; job = jobs.element()) {
      jobs.remove();
      abandoned--;
    }
    return job;
  }

  /** Takes out the job that {@link #next} has just given. */
  void removeNext() {
    jobs.remove();
  }
}
