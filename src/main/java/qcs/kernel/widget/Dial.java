package qcs.kernel.widget;

import java.util.List;

/** The positions that a control can take: a slider's numbers, or the indices of a choice. */
public sealed interface Dial permits Scale, Options {
  /** Returns what the reader sees beside the control. */
  String name();

  /** Returns the position at which it starts. */
  double start();

  /**
   * Returns the labels at which a check should try it: a slider's ends, or every value of a choice.
   */
  List<String> extremes();

  /** Returns how the value at a position reads. */
  String label(double position);

  /**
   * Returns the position whose value reads so.
   *
   * @throws IllegalArgumentException if there is none
   */
  double positionOf(String label);
}
