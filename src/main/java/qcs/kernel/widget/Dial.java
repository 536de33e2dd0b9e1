package qcs.kernel.widget;

import java.util.List;

/** The positions that a control can take: a slider's numbers, or the indices of a choice. */
public sealed interface Dial permits Scale, Options {
  /** What the reader sees beside the control. */
  String name();

  /** The position at which it starts. */
  double start();

  /** Its positions in order, the start and both ends among them; a long slider skips steps. */
  List<Double> positions();

  /** How the value at a position reads. */
  String label(double position);

  /**
   * The position whose value reads so.
   *
   * @throws IllegalArgumentException if there is none
   */
  double positionOf(String label);
}
