package qcs.kernel;

import qcs.kernel.widget.Dial;

/**
 * A named input of {@code interact}: a slider or a choice. It is immutable.
 *
 * @param <T> the type of its values
 */
public abstract sealed class Control<T> permits Slider, Choice {
  Control() {}

  abstract Dial dial();

  /** Returns the value at a position of the dial. */
  abstract T valueAt(double position);

  @Override
  public String toString() {
    return dial() + "; pass it to interact(…)";
  }
}
