package qcs.chart.common;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Round values along an axis, as many as there is room to label. */
public final class Ticks {
  /** A labelled value. */
  public record Tick(double value, Text label) {

    /** A tick with its label in the small font. */
    public static Tick of(double value, String label) {
      return new Tick(value, Text.of(label, Theme.SMALL));
    }
  }

  private static final int[] ROUND = {1, 2, 5};
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int MOST_NAMES_IN_FULL = 12;

  private Ticks() {}

  static List<Tick> vertical(Ruler axis, double pixels) {
    boolean counted =
        axis.spacing() == Ruler.Spacing.NAMES || axis.spacing() == Ruler.Spacing.WHOLE;
    double spacing = axis.spacing() == Ruler.Spacing.NAMES ? 14 : counted ? 24 : 30;
    return within(120, atMost(axis, pixels / spacing));
  }

  static List<Tick> horizontal(Ruler axis, double pixels) {
    int names = axis.names().size();
    if (names > 0 && names <= MOST_NAMES_IN_FULL && pixels / names > 36) {
      return within(pixels / names - 6, atMost(axis, names));
    }
    double spacing = names > 0 ? 16 : axis.spacing() == Ruler.Spacing.WHOLE ? 30 : 50;
    List<Tick> ticks = atMost(axis, pixels / spacing);
    while (spacing < pixels && crowded(ticks, axis, pixels)) {
      spacing *= 1.2;
      ticks = atMost(axis, pixels / spacing);
    }
    return ticks;
  }

  private static List<Tick> within(double room, List<Tick> ticks) {
    return ticks.stream().map(tick -> new Tick(tick.value(), tick.label().within(room))).toList();
  }

  private static boolean crowded(List<Tick> ticks, Ruler axis, double pixels) {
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
  public static List<Tick> atMost(Ruler axis, double intervals) {
    double low = Math.min(axis.low(), axis.high());
    double high = Math.max(axis.low(), axis.high());
    double most = Math.max(2, intervals);
    return switch (axis.spacing()) {
      case LINEAR -> linear(low, high, (high - low) / most);
      case WHOLE -> linear(low, high, Math.max((high - low) / most, high - low >= 1 ? 1 : 0));
      case LOG -> logarithmic(low, high, most);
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
      ticks.add(tick(value, i == 0 || (size >= 1e-3 && size < 1e7)));
    }
    return ticks;
  }

  private static List<Tick> logarithmic(double low, double high, double most) {
    if (high / low < 5 && Ruler.apart(low, high)) {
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

  /** Where not all fit, every second or fifth, and of a run of whole numbers the round ones. */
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

  private static Tick tick(BigDecimal value, boolean plain) {
    String label = plain ? value.toPlainString() : scientific(value);
    return Tick.of(value.doubleValue(), label.replace('-', '−'));
  }
}
