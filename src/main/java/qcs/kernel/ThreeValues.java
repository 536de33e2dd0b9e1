package qcs.kernel;

/** A function of the values of three sliders; write it as {@code (a, b, c) -> …}. */
@FunctionalInterface
public interface ThreeValues<A, B, C> {
  /** What to show for these values. */
  Object apply(A first, B second, C third);
}
