package qcs.markov;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultDirectedGraph;

/**
 * A chain's moves, as far as JGraphT's searches ask for them. An edge is the index of its entry in
 * the matrix and is never stored, since a full chain has millions.
 */
@SuppressWarnings("serial") // It is never serialised.
final class TransitionGraph extends AsUnmodifiableGraph<Integer, Integer> {
  private final Transitions moves;
  private final IntPredicate absorbing;

  /** The states that are made absorbing lose their moves. */
  TransitionGraph(Transitions moves, IntPredicate absorbing) {
    super(new DefaultDirectedGraph<>(Integer.class));
    this.moves = moves;
    this.absorbing = absorbing;
    IntStream.range(0, moves.states()).forEach(getDelegate()::addVertex);
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer from) {
    int[] targets = absorbing.test(from) ? new int[0] : moves.successors(from);
    return new IntArraySet(Arrays.stream(targets).map(to -> from * moves.states() + to).toArray());
  }

  @Override
  public Integer getEdgeSource(Integer edge) {
    return edge / moves.states();
  }

  @Override
  public Integer getEdgeTarget(Integer edge) {
    return edge % moves.states();
  }
}
