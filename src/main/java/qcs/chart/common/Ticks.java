package qcs.chart.common;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import qcs.chart.common.AxisScale.Spacing;
import qcs.work.BoundedCache;

/** Round values along an axis, as many as there is room to label. */
public final class Ticks {
  /**
   * A labelled value.
   *
   * @param upright whether its label reads upwards
   */
  public record Tick(double value, Text label, boolean upright) {

    /** Returns a tick with its label in the small font. */
    public static Tick of(double value, String label) {
      return new Tick(value, Text.of(label, Theme.SMALL), false);
    }

    Tick at(double other) {
      return new Tick(other, label, upright);
    }

    double width() {
      return upright ? label.height() : label.width();
    }

    double height() {
      return upright ? label.width() + 1 : label.height();
    }
  }

  private static final int[] ROUND = {1, 2, 5};
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A category's name that stands across its axis is wrapped to this, where there is room. */
  private static final double LONGEST_NAME = 110;

  private static final double LABEL_GAP = 5;
  private static final int MOST_NAMES_KEPT = 100;

  private record TickQuery(AxisScale axis, double length, boolean vertical) {}

  /**
   * A layout asks several times for the same ticks, and a slider mostly leaves an axis as it is.
   */
  private static final BoundedCache<TickQuery, List<Tick>> CHOSEN =
      BoundedCache.ofMegabytes(1, ticks -> 300L * ticks.size());

  private Ticks() {}

  /** Returns the length that the axis needs to name each of its categories. */
  static double lengthFor(AxisScale axis) {
    return axis.spacing() == Spacing.CATEGORIES ? Theme.SMALL * axis.names().size() : 0;
  }

  static List<Tick> vertical(AxisScale axis, double length) {
    return chosen(new TickQuery(axis, length, true));
  }

  static List<Tick> horizontal(AxisScale axis, double length) {
    return chosen(new TickQuery(axis, length, false));
  }

  /** An axis with very many names is not kept, as they would outweigh its ticks. */
  private static List<Tick> chosen(TickQuery query) {
    return query.axis.names().size() > MOST_NAMES_KEPT
        ? choose(query)
        : CHOSEN.get(query, Ticks::choose);
  }

  private static List<Tick> choose(TickQuery query) {
    return query.vertical ? upwards(query.axis, query.length) : across(query.axis, query.length);
  }

  private static List<Tick> upwards(AxisScale axis, double length) {
    if (axis.spacing() == Spacing.CATEGORIES) {
      return perpendicular(axis, length, false);
    }
    double spacing = axis.hasSlots() ? 15 : axis.spacing() == Spacing.WHOLE ? 24 : 28;
    return spaced(axis, length, spacing, label -> label.size() + 1);
  }

  private static List<Tick> across(AxisScale axis, double length) {
    if (axis.spacing() == Spacing.CATEGORIES) {
      double room = slot(axis, length) - LABEL_GAP;
      List<Tick> wrapped =
          atMost(axis, axis.names().size()).stream()
              .map(tick -> new Tick(tick.value(), tick.label().wrapped(room), false))
              .toList();
      boolean fit =
          wrapped.stream().allMatch(one -> one.width() <= room && one.label().lines().size() <= 3);
      return fit ? wrapped : perpendicular(axis, length, true);
    }
    double spacing = axis.hasSlots() ? 16 : axis.spacing() == Spacing.WHOLE ? 32 : 50;
    while (spacing < length && crowded(atMost(axis, length / spacing), axis, length)) {
      spacing *= 1.2;
    }
    return spaced(axis, length, spacing, label -> label.width() + LABEL_GAP);
  }

  /** Returns the ticks whose labels, each so long, do not run into an earlier one. */
  static List<Tick> apart(
      List<Tick> ticks, DoubleUnaryOperator place, ToDoubleFunction<Text> extent) {
    List<Tick> kept = new ArrayList<>();
    for (Tick tick : ticks) {
      double at = place.applyAsDouble(tick.value());
      double own = extent.applyAsDouble(tick.label());
      if (kept.stream()
          .allMatch(
              other ->
                  2 * Math.abs(place.applyAsDouble(other.value()) - at)
                      >= own + extent.applyAsDouble(other.label()))) {
        kept.add(tick);
      }
    }
    return kept;
  }

  /**
   * Returns ticks about so far apart, or closer if that leaves fewer than the two that show a
   * scale.
   */
  private static List<Tick> spaced(
      AxisScale axis, double length, double spacing, ToDoubleFunction<Text> extent) {
    List<Tick> ticks = atMost(axis, length / spacing);
    for (int intervals = 3; ticks.size() < 2 && intervals < 10; intervals++) {
      ticks = atMost(axis, intervals);
    }
    return apart(ticks, value -> length * axis.fraction(value), extent);
  }

  /** Returns every category's name, at right angles to the axis. */
  private static List<Tick> perpendicular(AxisScale axis, double length, boolean upright) {
    double slot = slot(axis, length);
    NoRoomException.unless(slot >= Theme.SMALL, "the names along an axis");
    List<Tick> ticks = new ArrayList<>();
    for (Tick tick : atMost(axis, axis.names().size())) {
      Text wrapped = tick.label().wrapped(LONGEST_NAME);
      Text line = Text.of(tick.label().whole().replace('\n', ' '), Theme.SMALL);
      ticks.add(new Tick(tick.value(), wrapped.height() <= slot ? wrapped : line, upright));
    }
    return ticks;
  }

  private static double slot(AxisScale axis, double length) {
    return length / Math.abs(axis.high() - axis.low());
  }

  private static boolean crowded(List<Tick> ticks, AxisScale axis, double length) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick left = ticks.get(i - 1);
      Tick right = ticks.get(i);
      double gap = length * Math.abs(axis.fraction(right.value()) - axis.fraction(left.value()));
      double labels = (left.width() + right.width()) / 2;
      if (gap < Math.max(labels + 8, Math.min(labels + 20, 1.7 * labels))) {
        return true;
      }
    }
    return false;
  }

  /** Returns ticks that cut the axis into about so many intervals, or fewer. */
  public static List<Tick> atMost(AxisScale axis, double intervals) {
    double low = Math.min(axis.low(), axis.high());
    double high = Math.max(axis.low(), axis.high());
    double most = Math.max(2, intervals);
    return switch (axis.spacing()) {
      case LINEAR -> linear(low, high, (high - low) / most);
      case WHOLE -> linear(low, high, Math.max((high - low) / most, high - low >= 1 ? 1 : 0));
      case LOG -> logarithmic(low, high, most);
      case CATEGORIES, SEQUENCE -> named(axis.names(), most);
      case DATE, DATE_TIME, TIME_OF_DAY -> TimeTicks.of(axis, most);
    };
  }

  private static List<Tick> linear(double low, double high, double leastStep) {
    BigDecimal step = roundStep(leastStep);
    double size = Math.max(Math.abs(low), Math.abs(high));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9); i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros();
      ticks.add(tick(value, i == 0 || (size >= 1e-3 && size < 1e7)));
    }
    return ticks;
  }

  private static List<Tick> logarithmic(double low, double high, double most) {
    if (high / low < 5 && AxisScale.apart(low, high)) {
      return linear(low, high, (high - low) / most);
    }
    double decades = Math.log10(high) - Math.log10(low);
    boolean between = decades < 2 || decades * 3.4 <= most;
    int stride = between ? 1 : roundStep(Math.max(1, decades / most)).intValue();
    boolean plain = low > 1e-4 && high < 1e6;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      for (int digit : between ? ROUND : new int[] {1}) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        if (power % stride == 0 && value.doubleValue() >= low && value.doubleValue() <= high) {
          ticks.add(tick(value, plain));
        }
      }
    }
    return ticks;
  }

  /** Where not all fit, every second or fifth is taken; of whole numbers, the round ones. */
  private static List<Tick> named(List<String> names, double most) {
    int stride = roundStep(Math.max(1, names.size() / most)).intValue();
    boolean counted = !names.isEmpty() && names.get(0).matches("\\d{1,9}");
    int first = counted ? Math.floorMod(-Integer.parseInt(names.get(0)), stride) : 0;
    List<Tick> ticks = new ArrayList<>();
    for (int i = first; i < names.size(); i += stride) {
      ticks.add(Tick.of(i, names.get(i)));
    }
    return ticks;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least this. */
  static BigDecimal roundStep(double least) {
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    for (int digit : ROUND) {
      BigDecimal step = power.multiply(BigDecimal.valueOf(digit));
      if (step.doubleValue() >= least) {
        return step;
      }
    }
    return power.scaleByPowerOfTen(1);
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    String digits = value.scaleByPowerOfTen(-exponent).toPlainString();
    StringBuilder text = new StringBuilder(digits.equals("1") ? "10" : digits + "×10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      text.append(digit == '-' ? '⁻' : RAISED_DIGITS.charAt(digit - '0'));
    }
    return text.toString();
  }

  private static Tick tick(BigDecimal value, boolean plain) {
    String label = plain ? value.toPlainString() : scientific(value);
    return Tick.of(value.doubleValue(), label.replace('-', '−'));
  }
}
