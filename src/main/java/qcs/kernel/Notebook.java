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
import qcs.kernel.eval.Linkage;
import qcs.kernel.exercise.NumberKey;
import qcs.kernel.exercise.SealedCell;
import qcs.kernel.exercise.WordKey;
import qcs.kernel.widget.Canvas;
import qcs.kernel.widget.Dial;
import qcs.kernel.widget.Scale;
import qcs.work.Cancellation;
import qcs.work.Require;

/** The words that exist only in a notebook. The kernel has imported them already. */
public final class Notebook {
  private Notebook() {}

  /**
   * Loads QCS into a stock IJava kernel, after {@code %jars qcs.jar}: its imports, tables, charts
   * and sliders. A second call does nothing.
   *
   * <pre>{@code qcs.kernel.Notebook.activate()}</pre>
   */
  public static void activate() {
    Session.start();
  }

  /**
   * Displays the values in turn, from anywhere in a cell. It waits for slow ones.
   *
   * <pre>{@code show("Five users:", star(5, 1, 0))}</pre>
   *
   * @param values charts, tables, models, text or any other values
   */
  public static void show(@Nullable Object @Nullable ... values) {
    for (Object value : values == null ? new Object[] {null} : values) {
      Canvas.current()
          .ifPresentOrElse(
              canvas -> canvas.show(value), () -> Session.current().screen().show(value));
    }
  }

  /**
   * Displays the claim with a tick if the condition holds, and with a cross if not. A cross fails
   * {@code kernel/qcs reproduce}, but never stops a cell. In the function of {@code interact} it
   * follows the controls.
   *
   * <pre>{@code check("Five users do not overload the star", star(5, 1, 0).load() < 1)}</pre>
   *
   * @param claim what is claimed, as a sentence
   * @param condition whether it holds
   */
  public static void check(String claim, boolean condition) {
    Require.present("the claim", claim);
    report((condition ? Verdict.HOLDS : Verdict.FAILS).on(claim, claim));
  }

  /**
   * Checks a claim that is about certain values only, or says that it does not apply.
   *
   * @param claim what is claimed, as a sentence
   * @param applies whether the values are those that the claim is about
   * @param condition whether it holds; it is asked only if the claim applies
   */
  public static void check(String claim, boolean applies, BooleanSupplier condition) {
    Require.present("the claim", claim);
    Require.present("the claim's condition", condition);
    if (applies) {
      check(claim, condition.getAsBoolean());
    } else {
      report(Verdict.INAPPLICABLE.on(claim, "Does not apply to these values: " + claim));
    }
  }

  /**
   * Shows a quick part of a panel, marked as pending, until its function returns. Outside a panel
   * it does nothing.
   *
   * <pre>
   * {@code interact(slider("users", 2, 5), u -> { preview(star(u, 1, 0)); return star(u, 1, 0).simulate(); })}
   * </pre>
   *
   * @param value what to show meanwhile
   */
  public static void preview(Object value) {
    Canvas.current().ifPresent(canvas -> canvas.preview(value));
  }

  /**
   * A control for {@code interact} that picks among values: strategies, orders, windows or laws.
   *
   * <pre>{@code interact(choice("window", 7, 8, UNLIMITED), w -> star(3, 7.5, 0).request(7, w))}
   * </pre>
   *
   * @param name what the reader sees beside the control
   * @param values what it picks among; it starts at the first
   * @throws IllegalArgumentException if there are no values, or more than 200
   */
  @SafeVarargs
  public static <T> Choice<T> choice(String name, T... values) {
    List<T> list = new ArrayList<>();
    for (T value : values) {
      list.add(value);
    }
    return Choice.of(name, list);
  }

  /**
   * A control that picks among whole numbers.
   *
   * @param name what the reader sees beside the control
   * @param values what it picks among; it starts at the first
   * @throws IllegalArgumentException if there are no values, or more than 200
   */
  public static Choice<Integer> choice(String name, int[] values) {
    return Choice.of(
        name, Arrays.stream(Require.present("a choice's values", values)).boxed().toList());
  }

  /**
   * A control that picks among decimal numbers.
   *
   * @param name what the reader sees beside the control
   * @param values what it picks among; it starts at the first
   * @throws IllegalArgumentException if there are no values, or more than 200
   */
  public static Choice<Double> choice(String name, double[] values) {
    return Choice.of(
        name, Arrays.stream(Require.present("a choice's values", values)).boxed().toList());
  }

  /**
   * An exercise whose answer is a number within 1% of the expected one. A rounding that is further
   * off is asked for another digit, and a count below 1,000 must be exact.
   *
   * <pre>{@code exercise("Load", 0.75, "Multiply the rate by the service time.").answer("3/4")}
   * </pre>
   *
   * @param title its name, which differs from the others in a lesson
   * @param expected the right answer
   * @param hint what a wrong answer is told
   * @throws IllegalArgumentException if the expected answer is not finite
   */
  public static Exercise exercise(String title, double expected, String hint) {
    Require.finite("the expected answer", expected);
    return new Exercise(title, NumberKey.near(expected), hint);
  }

  /**
   * An exercise whose answer is the expected word, in upper or lower case.
   *
   * @param title its name, which differs from the others in a lesson
   * @param expected the right word
   * @param hint what a wrong answer is told
   */
  public static Exercise exercise(String title, String expected, String hint) {
    Require.present("the expected answer", expected);
    return new Exercise(title, new WordKey(expected), hint);
  }

  /**
   * An exercise whose answer is any number that passes the test. The test keeps the values that the
   * notebook's variables and methods have now.
   *
   * @param title its name, which differs from the others in a lesson
   * @param isRight the test, such as {@code n -> n == 12} for a count
   * @param hint what a wrong answer is told
   */
  public static Exercise exercise(String title, DoublePredicate isRight, String hint) {
    Require.present("an exercise's test", isRight);
    return new Exercise(title, NumberKey.passing(Linkage.frozen(isRight)), hint);
  }

  /**
   * A slider of the whole numbers from min to max, both included.
   *
   * <pre>{@code interact(slider("users", 2, 20), u -> u * (u - 1) / 2)}</pre>
   *
   * @param name what the reader sees beside the control
   * @param min its left end
   * @param max its right end
   * @throws IllegalArgumentException if max is not above min
   */
  public static Slider<Integer> slider(String name, int min, int max) {
    return slider(name, min, max, 1);
  }

  /**
   * A slider of whole numbers: min, min + step, and so on up to max.
   *
   * @param name what the reader sees beside the control
   * @param min its left end
   * @param max its right end
   * @param step the distance between its values
   * @throws IllegalArgumentException if max is not above min, or the step is not positive or
   *     exceeds max − min
   */
  public static Slider<Integer> slider(String name, int min, int max, int step) {
    return new Slider<>(Scale.of(name, min, max, step, true), value -> (int) value);
  }

  /**
   * A slider of decimal numbers: min, min + step, and so on up to max.
   *
   * @param name what the reader sees beside the control
   * @param min its left end
   * @param max its right end
   * @param step the distance between its values
   * @throws IllegalArgumentException if max is not above min, or the step is not positive or
   *     exceeds max − min
   */
  public static Slider<Double> slider(String name, double min, double max, double step) {
    return new Slider<>(Scale.of(name, min, max, step, false), value -> value);
  }

  /**
   * Displays a control and, below it, what {@code view} gives for its value: a chart, a table, a
   * star, text, or a list of those. It is redrawn as the control moves, with what the function
   * prints, shows and checks. A failure shows in its place.
   *
   * <pre>{@code interact(slider("users", 2, 6), u -> star(u, 1, 0))}</pre>
   *
   * @param control a slider or a choice
   * @param view what to display for a value
   * @throws IllegalArgumentException if it stands in the function of another panel
   */
  public static <A> void interact(Control<A> control, Function<A, ?> view) {
    open(view, at -> view.apply(control.valueAt(at.get(0))), control);
  }

  /**
   * As {@link #interact(Control, Function)}, with two controls.
   *
   * @param first a slider or a choice
   * @param second another
   * @param view what to display for their values
   * @throws IllegalArgumentException if it stands in the function of another panel
   */
  public static <A, B> void interact(
      Control<A> first, Control<B> second, BiFunction<A, B, ?> view) {
    open(
        view, at -> view.apply(first.valueAt(at.get(0)), second.valueAt(at.get(1))), first, second);
  }

  /**
   * As {@link #interact(Control, Function)}, with three controls.
   *
   * @param first a slider or a choice
   * @param second another
   * @param third another
   * @param view what to display for their values
   * @throws IllegalArgumentException if it stands in the function of another panel
   */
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
   *
   * <pre>{@code explore(star(10, 7.5, 0).stations(12).request(7, 8))}</pre>
   *
   * @param star where the sliders start
   */
  public static void explore(Star star) {
    Explorer.open(Require.present("the star to explore", star));
  }

  /**
   * Runs a cell that {@code kernel/qcs handout} has sealed, so that its answers cannot be read.
   *
   * <pre>{@code runSealed("1:eNozVNBWMAQAAmwAzg==")}</pre>
   *
   * @param seal the text that the command wrote
   * @throws IllegalArgumentException if the seal is damaged or of a later version, or the cell
   *     fails
   */
  public static void runSealed(String seal) {
    String code = SealedCell.codeOf(Require.present("the seal", seal));
    Session session = Session.current();
    Object value;
    try {
      value = session.kernel().eval(code);
    } catch (Exception failed) {
      Cancellation.check();
      // The failure would quote the code, and so the answer.
      throw new IllegalArgumentException(
          "this cell needs what the cells above it define: undo any change that broke them, and"
              + " choose \"Run All Cells\" in the Run menu");
    }
    if (value != null) {
      show(value);
    }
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
