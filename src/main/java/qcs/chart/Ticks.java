package qcs.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Round values along an axis, as many as there is room to label. */
final class Ticks {
  /** A labelled value. */
  record Tick(double value, Text label) {}

  private static final int[] ROUND = {1, 2, 5};
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int MOST_NAMES_IN_FULL = 12;

  private Ticks() {}

  static List<Tick> vertical(Axis axis, double pixels) {
    boolean counted = axis.scale() == Axis.Scale.NAMES || axis.scale() == Axis.Scale.WHOLE;
    double spacing = axis.scale() == Axis.Scale.NAMES ? 14 : counted ? 24 : 30;
    return atMost(axis, pixels / spacing).stream()
        .map(tick -> new Tick(tick.value(), tick.label().within(120)))
        .toList();
  }

  static List<Tick> horizontal(Axis axis, double pixels) {
    int names = axis.names().size();
    if (names > 0 && names <= MOST_NAMES_IN_FULL && pixels / names > 36) {
      return atMost(axis, names).stream()
          .map(tick -> new Tick(tick.value(), tick.label().within(pixels / names - 6)))
          .toList();
    }
    double spacing = names > 0 ? 16 : axis.scale() == Axis.Scale.WHOLE ? 30 : 50;
    List<Tick> ticks = atMost(axis, pixels / spacing);
    while (spacing < pixels && crowded(ticks, axis, pixels)) {
      spacing *= 1.2;
      ticks = atMost(axis, pixels / spacing);
    }
    return ticks;
  }

  private static boolean crowded(List<Tick> ticks, Axis axis, double pixels) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick left = ticks.get(i - 1);
      Tick right = ticks.get(i);
      double gap = pixels * Math.abs(axis.fraction(right.value()) - axis.fraction(left.value()));
      double labels = (left.label().width() + right.label().width()) / 2;
      if (gap < Math.max(labels + 8, Math.min(labels + 30, 2 * labels))) {
        return true;
      }
    }
    return false;
  }

  /** Ticks that cut the axis into about so many intervals, or fewer. */
  static List<Tick> atMost(Axis axis, double intervals) {
    double low = Math.min(axis.low(), axis.high());
    double high = Math.max(axis.low(), axis.high());
    double most = Math.max(2, intervals);
    return switch (axis.scale()) {
      case LINEAR -> linear(low, high, (high - low) / most);
      case WHOLE -> linear(low, high, Math.max((high - low) / most, high - low >= 1 ? 1 : 0));
      case LOG ->
          high / low < 5 && Axis.apart(low, high)
              ? linear(low, high, (high - low) / most)
              : logarithmic(low, high, most);
      case NAMES -> named(axis.names(), most);
    };
  }

  private static List<Tick> linear(double low, double high, double leastStep) {
    BigDecimal step = roundStep(leastStep);
    double size = Math.max(Math.abs(low), Math.abs(high));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9); i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros();
      boolean plain = i == 0 || (size >= 1e-3 && size < 1e7);
      ticks.add(tick(value.doubleValue(), plain ? value.toPlainString() : scientific(value)));
    }
    return ticks;
  }

  private static List<Tick> logarithmic(double low, double high, double most) {
    double decades = Math.log10(high) - Math.log10(low);
    boolean between = decades < 2 || decades * 3.4 <= most;
    int stride = between ? 1 : roundStep(Math.max(1, decades / most)).intValue();
    boolean plain = low > 1e-4 && high < 1e6;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      for (int digit : between ? ROUND : new int[] {1}) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        if (power % stride == 0 && value.doubleValue() >= low && value.doubleValue() <= high) {
          ticks.add(tick(value.doubleValue(), plain ? value.toPlainString() : scientific(value)));
        }
      }
    }
    return ticks;
  }

  /** Where not all fit, every second or fifth, and of a run of whole numbers the round ones. */
  private static List<Tick> named(List<String> names, double most) {
    int stride = roundStep(Math.max(1, names.size() / most)).intValue();
    boolean counted = !names.isEmpty() && names.get(0).matches("\\d{1,9}");
    int first = counted ? Math.floorMod(-Integer.parseInt(names.get(0)), stride) : 0;
    List<Tick> ticks = new ArrayList<>();
    for (int i = first; i < names.size(); i += stride) {
      ticks.add(new Tick(i, Text.of(names.get(i), Theme.SMALL)));
    }
    return ticks;
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least this. */
  private static BigDecimal roundStep(double least) {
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

  private static Tick tick(double value, String label) {
    return new Tick(value, Text.of(label.replace('-', '−'), Theme.SMALL));
  }
}
