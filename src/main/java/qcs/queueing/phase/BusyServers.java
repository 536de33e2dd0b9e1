package qcs.queueing.phase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import qcs.law.PhaseType;

/**
 * The phases of identical servers. A state counts the busy servers in each phase of the law. The
 * arrivals are one such server, which starts again as soon as it ends.
 */
final class BusyServers {
  /** A phase: the chance to start in it, its rate, and whether the job ends with it. */
  private record ServicePhase(double entry, double rate, boolean last) {}

  private final List<ServicePhase> phases = new ArrayList<>();

  /** For each number of busy servers, the states and their indices. */
  private final List<Map<List<Integer>, Integer>> states = new ArrayList<>();

  BusyServers(PhaseType law, int servers) {
    for (PhaseType.Branch branch : law.branches()) {
      for (int i = 1; i <= branch.phases(); i++) {
        phases.add(
            new ServicePhase(i == 1 ? branch.share() : 0, branch.rate(), i == branch.phases()));
      }
    }
    states.add(Map.of(Collections.nCopies(phases.size(), 0), 0));
    for (int busy = 0; busy < servers; busy++) {
      Map<List<Integer>, Integer> next = new LinkedHashMap<>();
      for (List<Integer> state : states.get(busy).keySet()) {
        for (int phase = 0; phase < phases.size(); phase++) {
          next.putIfAbsent(changed(state, phase, 1), next.size());
        }
      }
      states.add(next);
    }
  }

  int size(int busy) {
    return states.get(busy).size();
  }

  /** The chances of each state once one more server has started. */
  DMatrixRMaj start(int busy) {
    DMatrixRMaj chances = new DMatrixRMaj(size(busy), size(busy + 1));
    for (var state : states.get(busy).entrySet()) {
      for (int phase = 0; phase < phases.size(); phase++) {
        int to = index(busy + 1, changed(state.getKey(), phase, 1));
        chances.set(state.getValue(), to, phases.get(phase).entry());
      }
    }
    return chances;
  }

  /** The rates at which a server moves on a phase. The diagonal is minus the rate of all events. */
  DMatrixRMaj advance(int busy) {
    DMatrixRMaj rates = new DMatrixRMaj(size(busy), size(busy));
    for (var state : states.get(busy).entrySet()) {
      for (int phase = 0; phase < phases.size(); phase++) {
        double rate = state.getKey().get(phase) * phases.get(phase).rate();
        rates.add(state.getValue(), state.getValue(), -rate);
        if (rate > 0 && !phases.get(phase).last()) {
          int to = index(busy, changed(changed(state.getKey(), phase, -1), phase + 1, 1));
          rates.set(state.getValue(), to, rate);
        }
      }
    }
    return rates;
  }

  /** The rates at which a server ends its job and stays idle. */
  DMatrixRMaj finish(int busy) {
    DMatrixRMaj rates = new DMatrixRMaj(size(busy), size(busy - 1));
    for (var state : states.get(busy).entrySet()) {
      for (int phase = 0; phase < phases.size(); phase++) {
        double rate = state.getKey().get(phase) * phases.get(phase).rate();
        if (rate > 0 && phases.get(phase).last()) {
          rates.set(state.getValue(), index(busy - 1, changed(state.getKey(), phase, -1)), rate);
        }
      }
    }
    return rates;
  }

  /** The rates at which a server ends its job and starts the next. */
  DMatrixRMaj restart(int busy) {
    return Matrices.times(finish(busy), start(busy - 1));
  }

  private int index(int busy, List<Integer> state) {
    return states.get(busy).getOrDefault(state, -1);
  }

  private static List<Integer> changed(List<Integer> state, int phase, int change) {
    List<Integer> counts = new ArrayList<>(state);
    counts.set(phase, counts.get(phase) + change);
    return counts;
  }
}
