package qcs;

/** Markov chains. */
public abstract sealed class ChainWords extends SweepWords permits ChartWords {
  ChainWords() {}

  /**
   * A Markov chain, whose entry [i][j] is for the move from state i to state j.
   *
   * <pre>{@code
   * markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}})
   * }</pre>
   *
   * @param matrix square, of at most 2,000 states: rates, whose rows sum to 0, or the probabilities
   *     of a step, whose rows sum to 1
   * @throws IllegalArgumentException for a matrix that is neither, with the row and the cause
   */
  public static MarkovChain markovChain(double[][] matrix) {
    return new MarkovChain(matrix);
  }
}
