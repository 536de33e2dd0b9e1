package qcs.chart.diagram;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import qcs.chart.common.Labels;
import qcs.chart.common.Theme;
import qcs.chart.diagram.Diagram.Arrow;
import qcs.chart.diagram.Diagram.Vertex;
import qcs.markov.ChainSolver;
import qcs.markov.Transitions;

/** A Markov chain's states and moves, with a colour for each closed class. */
public final class StateDiagram {
  private StateDiagram() {}

  /** Returns the diagram of this chain. */
  public static Diagram of(ChainSolver chain) {
    Transitions moves = chain.moves();
    List<Vertex> states = new ArrayList<>();
    for (int state = 0; state < moves.states(); state++) {
      int closed = chain.closedClassOf(state);
      Color fill = closed < 0 ? Color.WHITE : Theme.pale(Theme.color(closed));
      states.add(new Vertex(Integer.toString(state), List.of(), fill, false));
    }
    int shown = Math.min(moves.states(), Diagram.MOST_VERTICES);
    List<Arrow> arrows = new ArrayList<>();
    for (int from = 0; from < shown; from++) {
      for (int to = 0; to < shown; to++) {
        if (moves.weight(from, to) > 0) {
          arrows.add(new Arrow(from, to, Labels.number(moves.weight(from, to))));
        }
      }
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        moves.isContinuous()
            ? "The arrows have their rates."
            : "The arrows have the probabilities of a step.");
    if (states.stream().anyMatch(state -> state.fill().equals(Color.WHITE))) {
      notes.add("A white state is transient.");
    }
    if (chain.closedClasses() > 1) {
      notes.add("Each colour is a closed class.");
    }
    return new Diagram(states, arrows, notes);
  }
}
