package qcs.chart.common;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The one look of every figure. The colours are Okabe and Ito's, for colour-blind readers. */
public final class Theme {
  public static final Color INK = new Color(0x222222);
  public static final Color MUTED = new Color(0x666666);
  public static final Color SILVER = new Color(0xBBBBBB);
  public static final Color GRID = new Color(0xE8E8E8);
  public static final Color CHARCOAL = new Color(0x555555);
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color RED = new Color(0xC81E28);

  public static final double TITLE = 14;
  public static final double LABEL = 13;
  public static final double SMALL = 11.5;

  /** No text is smaller. Beside labels of 8 points it has 6, the least that journals take. */
  public static final double SMALLEST = 9.8;

  /** The strategies stand in the order of their colours and symbols, which every figure shares. */
  static final List<String> STRATEGIES =
      List.of("sequential", "parallel", "batch", "best", "adaptive");

  static final List<Color> PALETTE =
      colors(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x222222, 0x999999);

  /** These are stops of viridis (van der Walt and Smith), from light to dark. */
  private static final List<Color> ORDERED =
      colors(0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154);

  /** These are stops of ColorBrewer's RdBu (Brewer), from blue to red. */
  private static final List<Color> DIVERGING =
      colors(0x2166AC, 0x4393C3, 0x92C5DE, 0xF7F7F7, 0xF4A582, 0xD6604D, 0xB2182B);

  /** Each kind of line after the solid one has dashes and gaps of these lengths. */
  private static final float[][] DASHES = {
    {6, 3}, {1.6f, 2.4f}, {7, 2.5f, 1.6f, 2.5f}, {12, 3}, {3, 5}, {5, 2, 1.6f, 2, 1.6f, 2}
  };

  /** There are this many kinds of line. */
  public static final int LINE_STYLES = DASHES.length + 1;

  private Theme() {}

  /** Returns the line of a series: solid for 0, and then each with dashes of its own. */
  public static BasicStroke line(int style) {
    return line(style, 1.8f);
  }

  /** Returns the same line at another width. */
  public static BasicStroke line(int style, float width) {
    return style == 0
        ? solid(width)
        : new BasicStroke(
            width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[style - 1], 0);
  }

  /** Returns the palette's colours, in turn. */
  public static Color color(int index) {
    return PALETTE.get(index % PALETTE.size());
  }

  /** Returns a number for each name: a strategy's own, and for the others the first ones free. */
  public static List<Integer> slotsOf(List<String> names) {
    List<Integer> slots = new ArrayList<>(names.stream().map(STRATEGIES::indexOf).toList());
    for (int i = 0, free = 0; i < slots.size(); i++) {
      while (slots.contains(free)) {
        free++;
      }
      slots.set(i, slots.get(i) < 0 ? free : slots.get(i));
    }
    return slots;
  }

  /** Returns the palette's colours, or a ramp if there are too many names for it. */
  public static List<Color> colorsOf(List<String> names) {
    List<Integer> slots = slotsOf(names);
    List<Color> colors = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      boolean own = names.size() <= PALETTE.size() || STRATEGIES.contains(names.get(i));
      colors.add(own ? color(slots.get(i)) : ordered(1 - 0.9 * i / names.size()));
    }
    return colors;
  }

  /** Returns the colour mixed with black. */
  public static Color darker(Color color) {
    return mix(color, Color.BLACK, 0.4);
  }

  /** Returns a colour that is light at 0 and dark at 1. */
  public static Color ordered(double fraction) {
    return along(ORDERED, fraction);
  }

  /** Returns a colour that is blue at 0, white at one half and red at 1. */
  public static Color diverging(double fraction) {
    return along(DIVERGING, fraction);
  }

  /** Returns the colour mixed with white. */
  public static Color pale(Color color) {
    return mix(color, Color.WHITE, 0.55);
  }

  /** Returns the colour of text on this background. */
  public static Color inkOn(Color fill) {
    double luma = 0.299 * fill.getRed() + 0.587 * fill.getGreen() + 0.114 * fill.getBlue();
    return luma > 135 ? INK : Color.WHITE;
  }

  /** Returns an unbroken line with round ends. */
  public static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  /** Returns dashes that start so far into their pattern. */
  public static BasicStroke dashed(double width, double phase) {
    float[] dashes = {5, 3};
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, (float) phase);
  }

  private static Color along(List<Color> stops, double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (stops.size() - 1);
    int below = Math.min((int) position, stops.size() - 2);
    return mix(stops.get(below), stops.get(below + 1), position - below);
  }

  /** Returns the colour so far along the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  private static List<Color> colors(int... values) {
    return Arrays.stream(values).mapToObj(Color::new).toList();
  }
}
