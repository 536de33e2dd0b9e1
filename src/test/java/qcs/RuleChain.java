package qcs;

import static qcs.Qcs.star;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import qcs.network.BatchRule;

/**
 * A rule's mean sojourn time from a Markov chain, with no simulation. A request needs one packet,
 * which rarely arrives, so its service time is geometric in steps so fine that it is exponential,
 * with a variance at most 0.4% too small. The state is the number waiting and the batch sizes in
 * service.
 */
record RuleChain(int stations, double load, BatchRule rule) {
  private static final double SUCCESS = 1e-3;
  private static final double STEP = 0.5;
  private static final int MOST_WAITING = 60;

  private record State(int waiting, List<Integer> serving) {}

  /** The same system as a star. */
  Star asStar() {
    return star(2, 0, 0)
        .stations(stations)
        .request(1)
        .success(SUCCESS)
        .forwardingTime(STEP)
        .rate(arrivalRate())
        .adaptive(rule);
  }

  /** By Little's law, from the solution of the balance equations. */
  double meanSojourn() {
    List<State> states = new ArrayList<>(List.of(new State(0, List.of())));
    int most = 1 + (MOST_WAITING + 1) * (1 << stations);
    RealMatrix flows = new Array2DRowRealMatrix(most, most);
    for (int from = 0; from < states.size(); from++) {
      State state = states.get(from);
      int waiting = Math.min(MOST_WAITING, state.waiting() + 1);
      flow(flows, states, from, afterStarts(waiting, state.serving()), arrivalRate());
      for (Integer batch : state.serving()) {
        List<Integer> rest = new ArrayList<>(state.serving());
        rest.remove(batch);
        double rate = (1 - Math.pow(1 - SUCCESS, batch)) / STEP;
        flow(flows, states, from, afterStarts(state.waiting(), rest), rate);
      }
    }
    int size = states.size();
    RealMatrix balance = flows.getSubMatrix(0, size - 1, 0, size - 1);
    balance.setRowVector(0, new ArrayRealVector(size, 1));
    RealVector total = new ArrayRealVector(size);
    total.setEntry(0, 1);
    RealVector shares = new LUDecomposition(balance).getSolver().solve(total);
    double[] present = states.stream().mapToDouble(s -> s.waiting() + s.serving().size()).toArray();
    return shares.dotProduct(new ArrayRealVector(present)) / arrivalRate();
  }

  private double arrivalRate() {
    return load * stations * SUCCESS / STEP;
  }

  private State afterStarts(int waiting, List<Integer> serving) {
    int free = stations - serving.stream().mapToInt(Integer::intValue).sum();
    int batch = waiting > 0 && free > 0 ? rule.batch(waiting, free) : 0;
    if (batch == 0) {
      return new State(waiting, serving);
    }
    List<Integer> more = new ArrayList<>(serving);
    more.add(batch);
    Collections.sort(more);
    return afterStarts(waiting - 1, more);
  }

  private static void flow(RealMatrix flows, List<State> states, int from, State to, double rate) {
    if (!states.contains(to)) {
      states.add(to);
    }
    flows.addToEntry(states.indexOf(to), from, rate);
    flows.addToEntry(from, from, -rate);
  }
}
