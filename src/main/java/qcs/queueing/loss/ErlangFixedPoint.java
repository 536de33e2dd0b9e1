package qcs.queueing.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qcs.queueing.loss.LossNetwork.OfferedLoad;
import qcs.work.Cancellation;

/**
 * Erlang's fixed point, the textbook approximation: pools block independently, and each is offered
 * what the other pools of a route let through. It has no bound on its error.
 */
public final class ErlangFixedPoint {
  private static final int MOST_SWEEPS = 2000;
  private static final double SETTLED = 1e-10;

  /** Keeps the logarithm finite where a pool blocks everything. */
  private static final double MOST_BLOCKING = Math.nextDown(1.0);

  private final List<OfferedLoad> offers;

  /** For each stream, ln of the share that all its pools let through. */
  private final double[] logPassed;

  private ErlangFixedPoint(List<OfferedLoad> offers) {
    this.offers = offers;
    logPassed = new double[offers.size()];
  }

  /** The share of each stream that is lost; empty if the iteration does not settle. */
  public static Optional<double[]> blocking(LossNetwork network) {
    ErlangFixedPoint point = new ErlangFixedPoint(network.offers());
    List<List<Integer>> through = new ArrayList<>();
    network.servers().forEach(servers -> through.add(new ArrayList<>()));
    for (int stream = 0; stream < network.offers().size(); stream++) {
      for (int pool : network.offers().get(stream).pools()) {
        through.get(pool).add(stream);
      }
    }
    List<LonePool> pools =
        IntStream.range(0, through.size())
            .mapToObj(pool -> point.new LonePool(network.servers().get(pool), through.get(pool)))
            .toList();
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      // One pool at a time, as all at once can swing back and forth for ever.
      if (pools.stream().mapToDouble(LonePool::update).max().orElse(0) < SETTLED) {
        return Optional.of(
            IntStream.range(0, point.logPassed.length)
                .mapToDouble(stream -> Math.max(0, -Math.expm1(point.logPassed[stream])))
                .toArray());
      }
    }
    return Optional.empty();
  }

  /** A pool taken by itself. */
  private final class LonePool {
    private final int servers;
    private final int[] streams;
    private final List<Integer> sizes;
    private final int[] sizeOf;

    /** For each size of job, ln of the share that this pool lets through. */
    private double[] own;

    LonePool(int servers, List<Integer> streams) {
      this.servers = servers;
      this.streams = streams.stream().mapToInt(stream -> stream).toArray();
      sizes = streams.stream().map(stream -> offers.get(stream).size()).distinct().toList();
      sizeOf = streams.stream().mapToInt(s -> sizes.indexOf(offers.get(s).size())).toArray();
      own = new double[sizes.size()];
    }

    /** Solves it for the load that reaches it, and returns how much that changed. */
    double update() {
      Cancellation.check();
      double[] erlangs = new double[sizes.size()];
      for (int i = 0; i < streams.length; i++) {
        double passedElsewhere = Math.exp(logPassed[streams[i]] - own[sizeOf[i]]);
        erlangs[sizeOf[i]] += offers.get(streams[i]).erlangs() * passedElsewhere;
      }
      List<OfferedLoad> reduced =
          IntStream.range(0, sizes.size())
              .mapToObj(size -> new OfferedLoad(erlangs[size], List.of(0), sizes.get(size)))
              .toList();
      Optional<double[]> lost = ExactBlocking.blocking(new LossNetwork(List.of(servers), reduced));
      if (lost.isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      double[] before = own;
      own = new double[before.length];
      double change = 0;
      for (int size = 0; size < own.length; size++) {
        own[size] = Math.log1p(-Math.min(lost.get()[size], MOST_BLOCKING));
        change = Math.max(change, Math.abs(own[size] - before[size]));
      }
      for (int i = 0; i < streams.length; i++) {
        logPassed[streams[i]] += own[sizeOf[i]] - before[sizeOf[i]];
      }
      return change;
    }
  }
}
