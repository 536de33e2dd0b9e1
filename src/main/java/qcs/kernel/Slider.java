package qcs.kernel;

import java.util.function.DoubleFunction;
import qcs.kernel.widget.Dial;
import qcs.kernel.widget.Scale;

/**
 * A named range of values for {@code interact}, made by {@code slider(…)}. It is immutable.
 *
 * @param <T> {@code Integer} for a slider of whole numbers, otherwise {@code Double}
 */
public final class Slider<T extends Number> extends Control<T> {
  private final Scale scale;
  private final DoubleFunction<T> typed;

  Slider(Scale scale, DoubleFunction<T> typed) {
    this.scale = scale;
    this.typed = typed;
  }

  /**
   * This slider, starting at the value, even if that lies between its steps or beyond its ends. By
   * default it starts in the middle.
   *
   * <pre>{@code interact(slider("users", 2, 20).startAt(5), u -> u * (u - 1) / 2)}</pre>
   *
   * @param value where it starts; a slider of whole numbers rounds it
   * @throws IllegalArgumentException if the value is not finite
   */
  public Slider<T> startAt(double value) {
    return new Slider<>(scale.startAt(value), typed);
  }

  @Override
  Dial dial() {
    return scale;
  }

  @Override
  T valueAt(double position) {
    return typed.apply(position);
  }
}
