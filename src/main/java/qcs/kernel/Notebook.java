package qcs.kernel;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.Star;
import qcs.kernel.display.Verdict;
import qcs.kernel.widget.Scale;
import qcs.work.Require;

/** The words that exist only in a notebook. The kernel has imported them already. */
public final class Notebook {
  private static final double TOLERANCE = 0.01;

  private Notebook() {}

  /**
   * Loads QCS into a stock IJava kernel, after {@code %jars qcs.jar}: its imports, tables, charts
   * and sliders. A second call does nothing.
   */
  public static void activate() {
    Session.start();
  }

  /** Displays the values in turn, from anywhere in a cell. It waits for slow ones. */
  public static void show(@Nullable Object @Nullable ... values) {
    for (Object value : values == null ? new Object[] {null} : values) {
      Session.current().screen().show(value);
    }
  }

  /**
   * Displays the claim with a tick if the condition holds, and with a cross if not. A cross fails
   * {@code kernel/qcs reproduce}, but never stops a cell.
   */
  public static void check(String claim, boolean condition) {
    Require.present("the claim", claim);
    show((condition ? Verdict.HOLDS : Verdict.FAILS).on(claim, claim));
  }

  /** An exercise whose answer is a number within 1% of the expected one. */
  public static Exercise exercise(String title, double expected, String hint) {
    Require.finite("the expected answer", expected);
    return exercise(title, x -> Math.abs(x - expected) <= TOLERANCE * Math.abs(expected), hint);
  }

  /** An exercise whose answer is the expected word, in upper or lower case. */
  public static Exercise exercise(String title, String expected, String hint) {
    Require.present("the expected answer", expected);
    return new Exercise(title, x -> x instanceof String s && s.equalsIgnoreCase(expected), hint);
  }

  /** An exercise whose answer is any number that passes the test. */
  public static Exercise exercise(String title, DoublePredicate isRight, String hint) {
    Require.present("an exercise's test", isRight);
    return new Exercise(title, x -> x instanceof Double number && isRight.test(number), hint);
  }

  /** A slider of the whole numbers from min to max, both included. */
  public static Slider<Integer> slider(String name, int min, int max) {
    return slider(name, min, max, 1);
  }

  /** A slider of whole numbers: min, min + step, and so on up to max. */
  public static Slider<Integer> slider(String name, int min, int max, int step) {
    return new Slider<>(Scale.of(name, min, max, step, true), value -> (int) value);
  }

  /** A slider of decimal numbers: min, min + step, and so on up to max. */
  public static Slider<Double> slider(String name, double min, double max, double step) {
    return new Slider<>(Scale.of(name, min, max, step, false), value -> value);
  }

  /**
   * Displays a slider and, below it, what {@code view} gives for its value: a chart, a table, a
   * star, text, or a list of those. It is redrawn as the slider moves, and a failure shows in its
   * place.
   */
  public static <A extends Number> void interact(Slider<A> slider, Function<A, ?> view) {
    open(view, at -> view.apply(slider.typed(at.get(0))), slider);
  }

  /** As {@link #interact(Slider, Function)}, with two sliders. */
  public static <A extends Number, B extends Number> void interact(
      Slider<A> first, Slider<B> second, BiFunction<A, B, ?> view) {
    open(view, at -> view.apply(first.typed(at.get(0)), second.typed(at.get(1))), first, second);
  }

  /** As {@link #interact(Slider, Function)}, with three sliders. */
  public static <A extends Number, B extends Number, C extends Number> void interact(
      Slider<A> first, Slider<B> second, Slider<C> third, ThreeValues<A, B, C> view) {
    open(
        view,
        at -> view.apply(first.typed(at.get(0)), second.typed(at.get(1)), third.typed(at.get(2))),
        first,
        second,
        third);
  }

  /**
   * Displays sliders for the star's users, stations and distance, with its table and a chart of the
   * mean sojourn time of both strategies.
   */
  public static void explore(Star star) {
    Explorer.open(Require.present("the star to explore", star));
  }

  private static void open(Object given, Function<List<Double>, ?> view, Slider<?>... sliders) {
    Require.present("the function to display", given);
    List<Scale> scales =
        Stream.of(sliders).map(s -> Require.present("a slider", s).scale()).toList();
    Session.current().panels().open(scales, view);
  }
}
