package qcs.queueing.phase;

import static org.ejml.dense.row.CommonOps_DDRM.elementMaxAbs;
import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static qcs.queueing.phase.Matrices.plus;
import static qcs.queueing.phase.Matrices.scaled;
import static qcs.queueing.phase.Matrices.times;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The wait in a limited room: a request that finds j waiting starts after j + 1 departures. The
 * servers' events are padded with idle ones, so that all come at one rate (Jensen's
 * uniformisation).
 */
public final class Countdown {
  private static final double NEGLIGIBLE = 1e-18;

  /** The fixed cost of an event, in multiplications. */
  private static final int OVERHEAD = 2000;

  private final PhaseProblem problem;

  /** The chances of the number that a request finds waiting, by row, and of the servers' state. */
  private final IntFunction<DMatrixRMaj> found;

  private final int places;

  private final DMatrixRMaj advance;
  private final DMatrixRMaj restart;

  Countdown(PhaseProblem problem, int places, IntFunction<DMatrixRMaj> found, BusyServers servers) {
    this.problem = problem;
    this.places = places;
    this.found = found;
    advance = servers.advance(problem.servers());
    restart = servers.restart(problem.servers());
  }

  /** The rate of the events. */
  public double rate() {
    return elementMaxAbs(advance);
  }

  /** Whether {@link #stillWaiting} takes a few seconds at most. */
  public boolean isQuick() {
    double longest =
        problem.service().branches().stream()
            .mapToDouble(branch -> branch.phases() / branch.rate())
            .max()
            .orElseThrow();
    double events = rate() * longest * (places - Math.log(NEGLIGIBLE)) / problem.servers();
    double each = 2.0 * places * advance.numRows * (advance.numRows + 10) + OVERHEAD;
    return events * each < PhaseProblem.MOST_WORK;
  }

  /** The chance that a request still waits after 0, 1, 2, … events. The last entry is 0. */
  public double[] stillWaiting() {
    DMatrixRMaj stays = plus(identity(advance.numRows), scaled(1 / rate(), advance));
    DMatrixRMaj leaves = scaled(1 / rate(), restart);
    DoubleStream.Builder chances = DoubleStream.builder();
    for (DMatrixRMaj mass = found.apply(places); elementSum(mass) > NEGLIGIBLE; ) {
      chances.add(elementSum(mass));
      DMatrixRMaj movedUp = times(mass, leaves);
      mass = times(mass, stays);
      for (int i = mass.numCols; i < mass.getNumElements(); i++) {
        mass.plus(i - mass.numCols, movedUp.get(i));
      }
    }
    return chances.add(0).build().toArray();
  }
}
