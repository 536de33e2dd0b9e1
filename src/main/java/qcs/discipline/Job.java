package qcs.discipline;

/** A job, as your own order of service or dispatcher sees it. Its times are in the model's unit. */
public interface Job {
  /**
   * Its place in the order of arrival, from 0.
   *
   * <pre>{@code
   * queue(1.5, exponential(1), 2).dispatch((job, present) -> (int) (job.number() % 2))
   * }</pre>
   */
  long number();

  /**
   * Its kind, from 1 in the order given.
   *
   * <pre>{@code
   * queue(1, jobs(0.4, exponential(1)), jobs(0.4, exponential(1))).order(job -> -job.kind())
   * }</pre>
   */
  int kind();

  /**
   * The time at which it came to this queue.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(job -> -job.arrival())
   * }</pre>
   */
  double arrival();

  /**
   * The very service time that it will need, which a real controller could not know.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(job -> job.service())
   * }</pre>
   *
   * @throws IllegalArgumentException if that is only settled as it starts
   */
  double service();

  /**
   * The mean service time of its kind, on its route.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).order(job -> job.meanService())
   * }</pre>
   *
   * @throws IllegalArgumentException if that is only settled as it starts
   */
  double meanService();

  /**
   * A new uniform draw from 0 up to 1, from a seeded stream of the run.
   *
   * <pre>{@code
   * queue(9, exponential(1), 10).dispatch((job, present) -> (int) (job.random() * 10))
   * }</pre>
   */
  double random();
}
