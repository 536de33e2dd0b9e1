package qcs.kernel.widget;

/** The positions that a control can take: a slider's numbers, or the indices of a choice. */
public sealed interface Dial permits Scale, Options {
  /** What the reader sees beside the control. */
  String name();

  /** The position at which it starts. */
  double start();

  /** The position nearest to the number that a browser sent. */
  double nearest(double sent);

  /** How the value at a position reads. */
  String label(double position);
}
