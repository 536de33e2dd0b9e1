package qcs.kernel;

import java.util.function.DoubleFunction;
import qcs.kernel.widget.Scale;

/**
 * A named range of values for {@code interact}, made by {@code slider(…)}. It is immutable.
 *
 * @param <T> {@code Integer} for a slider of whole numbers, otherwise {@code Double}
 */
public final class Slider<T extends Number> {
  private final Scale scale;
  private final DoubleFunction<T> typed;

  Slider(Scale scale, DoubleFunction<T> typed) {
    this.scale = scale;
    this.typed = typed;
  }

  /** This slider, starting at the step nearest to the value, and not in the middle. */
  public Slider<T> startAt(double value) {
    return new Slider<>(scale.startAt(value), typed);
  }

  Scale scale() {
    return scale;
  }

  T typed(double value) {
    return typed.apply(value);
  }

  @Override
  public String toString() {
    return scale + "; pass it to interact(…)";
  }
}
