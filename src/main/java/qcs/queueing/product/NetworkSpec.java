package qcs.queueing.product;

import java.util.List;
import qcs.law.Law;
import qcs.queueing.QueueSpec;

/**
 * FIFO queues between which jobs move at random. Nobody changes its arrays.
 *
 * @param routes the share of the jobs that go from each node to each; the rest leave
 * @param arrivals the rate of the Poisson arrivals from outside at each node
 * @param population the jobs of a closed network; {@link QueueSpec#UNLIMITED} if it is open
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record NetworkSpec(List<Node> nodes, double[][] routes, double[] arrivals, int population) {
  /** One queue, whose servers may be {@link QueueSpec#UNLIMITED}. */
  public record Node(String name, Law service, int servers) {}

  /** Whether a fixed number of jobs circulate. */
  public boolean closed() {
    return population != QueueSpec.UNLIMITED;
  }
}
