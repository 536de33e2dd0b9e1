package qcs.kernel;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.Star;
import qcs.kernel.display.Verdict;
import qcs.kernel.widget.Canvas;
import qcs.kernel.widget.Dial;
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
      Canvas.current()
          .ifPresentOrElse(
              canvas -> canvas.show(value), () -> Session.current().screen().show(value));
    }
  }

  /**
   * Displays the claim with a tick if the condition holds, and with a cross if not. A cross fails
   * {@code kernel/qcs reproduce}, but never stops a cell.
   */
  public static void check(String claim, boolean condition) {
    Require.present("the claim", claim);
    report((condition ? Verdict.HOLDS : Verdict.FAILS).on(claim, claim));
  }

  /** Checks a claim that is about certain values only, or says that it does not apply. */
  public static void check(String claim, boolean applies, BooleanSupplier condition) {
    Require.present("the claim", claim);
    Require.present("the claim's condition", condition);
    if (applies) {
      check(claim, condition.getAsBoolean());
    } else {
      report(Verdict.INAPPLICABLE.on(claim, "Does not apply to these values: " + claim));
    }
  }

  /** Shows a quick part of a panel, marked as pending, until its function returns. */
  public static void preview(Object value) {
    Canvas.current().ifPresent(canvas -> canvas.preview(value));
  }

  /** A control that picks among values. */
  @SafeVarargs
  public static <T> Choice<T> choice(String name, T... values) {
    List<T> list = new ArrayList<>();
    for (T value : values) {
      list.add(value);
    }
    return Choice.of(name, list);
  }

  /** A control that picks among whole numbers. */
  public static Choice<Integer> choice(String name, int[] values) {
    return Choice.of(
        name, Arrays.stream(Require.present("a choice's values", values)).boxed().toList());
  }

  /** A control that picks among decimal numbers. */
  public static Choice<Double> choice(String name, double[] values) {
    return Choice.of(
        name, Arrays.stream(Require.present("a choice's values", values)).boxed().toList());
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
  public static <A> void interact(Control<A> slider, Function<A, ?> view) {
    open(view, at -> view.apply(slider.valueAt(at.get(0))), slider);
  }

  /** As {@link #interact(Control, Function)}, with two sliders. */
  public static <A, B> void interact(
      Control<A> first, Control<B> second, BiFunction<A, B, ?> view) {
    open(
        view, at -> view.apply(first.valueAt(at.get(0)), second.valueAt(at.get(1))), first, second);
  }

  /** As {@link #interact(Control, Function)}, with three sliders. */
  public static <A, B, C> void interact(
      Control<A> first, Control<B> second, Control<C> third, ThreeValues<A, B, C> view) {
    open(
        view,
        at ->
            view.apply(
                first.valueAt(at.get(0)), second.valueAt(at.get(1)), third.valueAt(at.get(2))),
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

  private static void report(DisplayData verdict) {
    Canvas.current().ifPresentOrElse(canvas -> canvas.claim(verdict), () -> show(verdict));
  }

  private static void open(Object given, Function<List<Double>, ?> view, Control<?>... controls) {
    Require.present("the function to display", given);
    List<Dial> dials =
        Stream.of(controls).map(c -> Require.present("a control", c).dial()).toList();
    Session.current().widgets().open(dials, view);
  }
}
