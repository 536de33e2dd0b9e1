package qcs;

import org.jspecify.annotations.Nullable;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.diagram.StateDiagram;
import qcs.markov.ChainSolver;
import qcs.markov.Transitions;
import qcs.model.Settings;
import qcs.model.queue.QueueNodes;
import qcs.table.ChainTables;
import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/**
 * A Markov chain, in continuous time or in steps. Its states count from 0, and every result is
 * exact.
 */
public final class MarkovChain implements Tabular {
  private final ChainSolver solver;

  MarkovChain(double[][] matrix) {
    this.solver = new ChainSolver(new Transitions(matrix));
  }

  /**
   * The share of the long run that the chain spends in each state.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}}).stationary()
   * }</pre>
   *
   * @throws IllegalArgumentException if the chain has several closed classes, so that its long run
   *     depends on its start
   */
  public double[] stationary() {
    return solver.stationary();
  }

  /**
   * The probability of being in one state a time after being in another.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}}).probability(0, 2, 0.5)
   * }</pre>
   *
   * @param from the state at time 0
   * @param to the state at that time
   * @param time in the unit of the rates, or a whole number of steps; {@code
   *     Double.POSITIVE_INFINITY} gives the limit, such as the chance of being absorbed
   * @throws IllegalArgumentException for a state that the chain lacks, a negative time, a part of a
   *     step, or the limit at a periodic state
   */
  public double probability(int from, int to, double time) {
    return solver.probability(from, to, time);
  }

  /**
   * The mean time, or number of steps, until one state is first reached from another. It is
   * infinite if that may never happen, and 0 from a state to itself; {@code metrics()} has the time
   * to return.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}}).meanTime(0, 2)
   * }</pre>
   *
   * @param from the state at time 0
   * @param to the state to reach
   * @throws IllegalArgumentException for a state that the chain lacks, or a mean too large for a
   *     double
   */
  public double meanTime(int from, int to) {
    return solver.meanTime(from, to);
  }

  /**
   * A row for each {@code state}: its stationary {@code probability}, the mean of a {@code stay} in
   * it, its mean {@code return_time} and its {@code class}.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}}).metrics()
   * }</pre>
   */
  @Override
  public Table metrics() {
    return ChainTables.states(toString(), solver);
  }

  /**
   * The state diagram, of the first 40 states at most.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}}).draw()
   * }</pre>
   */
  public Figure draw() {
    return Charts.diagram("State diagram of a " + this, StateDiagram.of(solver));
  }

  /**
   * A simulation of it, as a closed network with a node for each state and one job. In {@code
   * byNode()}, {@code in_system} is the share of the time in a state; a request is one return to
   * the first recurrent state.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1}, {2, -2}}).simulation().run().byNode()
   * }</pre>
   *
   * @throws IllegalArgumentException past 100 states, or if it has no single stationary law
   */
  public Simulation simulation() {
    Settings settings = QueueNodes.ofChain(solver.moves());
    // This refuses a chain whose long run depends on where it starts.
    solver.stationary();
    return new QueueNetwork(settings).simulation();
  }

  /**
   * Simulates it to 1% of the mean return time, with the default seed.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1}, {2, -2}}).simulate().byNode()
   * }</pre>
   *
   * @throws IllegalArgumentException as {@link #simulation()} does
   */
  public SimulationResult simulate() {
    return simulation().run();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MarkovChain chain && solver.moves().equals(chain.solver.moves());
  }

  @Override
  public int hashCode() {
    return solver.moves().hashCode();
  }

  @Override
  public String toString() {
    int states = solver.moves().states();
    String time = solver.moves().isContinuous() ? "continuous" : "discrete";
    return "Markov chain of "
        + states
        + (states == 1 ? " state in " : " states in ")
        + time
        + " time";
  }
}
