package qcs.queueing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** M/G/1/K, from the chain of the numbers that departures leave behind. */
final class BufferQueue extends QueueTheory {
  /** The work grows with the square of the capacity. */
  private static final int MOST_PLACES = 10_000;

  /** Under a higher load, a service with no arrival is too rare to be counted. */
  private static final double MOST_LOAD = 20;

  /** The law that departures leave, which is also the one that the admitted find. */
  private final double[] left;

  private final double blocking;

  private BufferQueue(QueueSpec queue) {
    super(queue);
    int places = queue.capacity();
    double[] arrivals = SingleServerQueue.arrivalsInService(queue, places);
    double[] above = SingleServerQueue.tails(arrivals);
    double[] weights = SingleServerQueue.departureChain(arrivals, 1, places - 1);
    double total = Arrays.stream(weights).sum();
    left = Arrays.stream(weights).map(weight -> weight / total).toArray();
    // The arrivals that one service turns away, summed so that a tiny share keeps its digits.
    double excess =
        queue.service().atoms().expect(time -> excess(queue.arrivalRate() * time, places));
    double lost = 0;
    for (int present = 1; present < places; present++) {
      excess += above[places - present];
      lost += (left[present] + (present == 1 ? left[0] : 0)) * excess;
    }
    blocking = lost / (1 + lost);
  }

  /** Empty unless it is such a queue, and small enough. */
  static Optional<QueueTheory> of(QueueSpec queue) {
    return queue.poisson()
            && queue.servers() == 1
            && queue.capacity() <= MOST_PLACES
            && queue.load() <= MOST_LOAD
        ? Optional.of(new BufferQueue(queue))
        : Optional.empty();
  }

  /** E[(X − places)⁺] of a Poisson count X. */
  private static double excess(double mean, int places) {
    return mean > 2.0 * places + 200
        ? mean - places
        : new Poisson(mean).expect(count -> Math.max(0, count - places));
  }

  @Override
  public double meanWait() {
    return IntStream.rangeClosed(2, left.length).mapToDouble(n -> (n - 1) * share(n)).sum()
        / throughput();
  }

  @Override
  public double waitProbability() {
    return Arrays.stream(left).skip(1).sum();
  }

  @Override
  public double blockingProbability() {
    return blocking;
  }

  @Override
  public double throughput() {
    return queue.arrivalRate() * (1 - blocking);
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.of(this::share);
  }

  private double share(int present) {
    return present < left.length ? (1 - blocking) * left[present] : blocking;
  }

  @Override
  boolean knowsQuantiles() {
    return false;
  }

  @Override
  WaitLaw waitLaw() {
    throw new IllegalStateException("its quantiles are simulated");
  }
}
