package qcs.kernel;

/** A function of the values of three controls; write it as {@code (a, b, c) -> …}. */
@FunctionalInterface
public interface ThreeValues<A, B, C> {
  /**
   * What to show for these values.
   *
   * <pre>{@code
   * interact(slider("a", 1, 9), slider("b", 1, 9), choice("c", 1, 10), (a, b, c) -> a * b * c)
   * }</pre>
   *
   * @param first the value of the first control
   * @param second that of the second
   * @param third that of the third
   */
  Object apply(A first, B second, C third);
}
