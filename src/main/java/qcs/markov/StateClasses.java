package qcs.markov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import org.apache.commons.math3.util.ArithmeticUtils;
import qcs.work.Cancellation;

/** Which states lead to which. A closed class is a set that lead to each other and nowhere else. */
final class StateClasses {
  private final Transitions moves;
  private final BitSet[] reach;
  private final List<int[]> closed = new ArrayList<>();
  private final int[] closedClass;

  /** Warshall's closure on bits, where a graph library would need an object for each entry. */
  StateClasses(Transitions moves) {
    this.moves = moves;
    this.reach = new BitSet[moves.states()];
    for (int state = 0; state < reach.length; state++) {
      reach[state] = new BitSet();
      reach[state].set(state);
      Arrays.stream(moves.successors(state)).forEach(reach[state]::set);
    }
    for (int via = 0; via < reach.length; via++) {
      Cancellation.check();
      for (BitSet onward : reach) {
        if (onward.get(via)) {
          onward.or(reach[via]);
        }
      }
    }
    this.closedClass = new int[reach.length];
    Arrays.fill(closedClass, -1);
    for (int state = 0; state < reach.length; state++) {
      int home = state;
      if (closedClass[home] < 0 && reach[home].stream().allMatch(other -> leads(other, home))) {
        reach[home].stream().forEach(member -> closedClass[member] = closed.size());
        closed.add(reach[home].stream().toArray());
      }
    }
  }

  boolean leads(int from, int to) {
    return reach[from].get(to);
  }

  /** The states of each closed class, in order. */
  List<int[]> closed() {
    return closed;
  }

  /** The index of the state's closed class, or −1 for a transient state. */
  int closedClassOf(int state) {
    return closedClass[state];
  }

  /** The greatest common divisor of the steps in which a recurrent state can be returned to. */
  int period(int state) {
    int period = 0;
    int[] steps = stepsFrom(state, -1);
    for (int from : closed.get(closedClass[state])) {
      for (int to : moves.successors(from)) {
        period = ArithmeticUtils.gcd(period, steps[from] + 1 - steps[to]);
      }
    }
    return period;
  }

  /** The fewest moves to each state, or −1 where every path passes the barrier or there is none. */
  int[] stepsFrom(int start, int barrier) {
    int[] steps = new int[reach.length];
    Arrays.fill(steps, -1);
    steps[start] = 0;
    Queue<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int from = open.remove();
      for (int to : moves.successors(from)) {
        if (steps[to] < 0 && to != barrier) {
          steps[to] = steps[from] + 1;
          open.add(to);
        }
      }
    }
    return steps;
  }
}
