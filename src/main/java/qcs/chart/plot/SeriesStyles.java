package qcs.chart.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.AxisOptions;
import qcs.chart.common.AxisScale;
import qcs.chart.common.ColorBar;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Scene;
import qcs.chart.common.Symbol;
import qcs.chart.common.Theme;
import qcs.chart.plot.Layer.MarkType;
import qcs.chart.plot.Series.SeriesStyle;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * Gives each series of a plot its name and style. The first column that it is split by sets its
 * colour, and any further one its dashes and symbol. Equal values look alike in every layer.
 */
final class SeriesStyles {
  /** The two parts of a series' name. The second is empty unless several columns split the rows. */
  private record SeriesName(String hue, String variant) {
    @Override
    public String toString() {
      return variant.isEmpty() ? hue : hue + ", " + variant;
    }
  }

  /** A line with more points than this has no symbols on it. */
  private static final int MOST_SYMBOLS = 40;

  /** More values of one number than this get a colour bar in the place of a key each. */
  private static final int MOST_KEYS = 12;

  private final List<Layer> layers;
  private final IdentityHashMap<Layer, List<SeriesName>> names = new IdentityHashMap<>();
  private final IdentityHashMap<Layer, List<SeriesStyle>> styles = new IdentityHashMap<>();
  private final List<String> hues;
  private final List<String> variants;
  private final long pairs;
  private final @Nullable AxisScale ramp;

  SeriesStyles(List<Layer> layers) {
    this.layers = layers;
    layers.forEach(layer -> names.put(layer, namesOf(layer)));
    pairs = allNames().distinct().count();
    Require.count("the series", pairs, 0, Limit.CHART_SERIES);
    if (allNames().map(SeriesName::variant).distinct().count() > Theme.LINE_STYLES) {
      // Dashes would repeat, so each series takes a colour of its own.
      names.replaceAll(
          (layer, own) -> own.stream().map(name -> new SeriesName(name.toString(), "")).toList());
    }
    hues = allNames().map(SeriesName::hue).distinct().toList();
    variants = allNames().map(SeriesName::variant).filter(v -> !v.isEmpty()).distinct().toList();
    Map<String, Double> values = hues.size() > MOST_KEYS ? valuesOfHues() : Map.of();
    ramp = values.isEmpty() ? null : rampOver(values);
    List<Color> colors =
        ramp == null
            ? Theme.colorsOf(hues)
            : hues.stream()
                .map(hue -> Theme.ordered(ramp.fraction(Objects.requireNonNull(values.get(hue)))))
                .toList();
    layers.forEach(layer -> styles.put(layer, stylesOf(layer, colors)));
  }

  /** Returns one style for each of the layer's groups. */
  List<SeriesStyle> of(Layer layer) {
    return Objects.requireNonNull(styles.get(layer));
  }

  @Nullable ColorBar bar() {
    return ramp == null ? null : ColorBar.along(ramp);
  }

  /**
   * Returns each series once, with the marks of all its layers; or, where that is shorter, each
   * colour and then each kind of dashes. The labels of split layers follow in grey.
   */
  List<Legend.Entry> legend() {
    Map<String, List<Scene.Painter>> colored = new LinkedHashMap<>();
    Map<String, List<Scene.Painter>> grey = new LinkedHashMap<>();
    for (Layer layer : layers) {
      boolean named = !layer.by().isEmpty() || !layer.label().isEmpty() || layers.size() > 1;
      boolean factored = pairs > hues.size() + variants.size() && layer.mark() != MarkType.BARS;
      for (int i = 0; named && ramp == null && i < of(layer).size(); i++) {
        SeriesStyle style = of(layer).get(i);
        SeriesName name = Objects.requireNonNull(names.get(layer)).get(i);
        if (factored && !name.variant.isEmpty()) {
          add(colored, name.hue, List.of(new Legend.Swatch(style.color(), 0.6)));
          add(grey, name.variant, key(style.in(Theme.MUTED)));
        } else {
          add(colored, style.name(), key(style));
        }
      }
      if (!layer.by().isEmpty() && !layer.label().isEmpty()) {
        Symbol symbol = hasSymbols(layer) ? Symbol.DOT : Symbol.NONE;
        add(grey, layer.label(), key(new SeriesStyle("", Theme.MUTED, symbol, 0, layer.mark())));
      }
    }
    return Stream.concat(colored.entrySet().stream(), grey.entrySet().stream())
        .map(one -> new Legend.Entry(one.getKey(), List.copyOf(one.getValue()), true))
        .toList();
  }

  private static void add(
      Map<String, List<Scene.Painter>> keys, String name, List<Scene.Painter> marks) {
    List<Scene.Painter> key = keys.computeIfAbsent(name, absent -> new ArrayList<>());
    marks.stream().filter(mark -> !key.contains(mark)).forEach(key::add);
  }

  private static List<Scene.Painter> key(SeriesStyle style) {
    List<Scene.Painter> marks = new ArrayList<>();
    if (style.mark() == MarkType.BARS) {
      marks.add(new Legend.Swatch(style.color(), 1));
    } else if (style.mark() != MarkType.POINTS) {
      marks.add(new Legend.LineKey(style.color(), Theme.line(style.dashes())));
    }
    if (style.symbol() != Symbol.NONE) {
      marks.add(new Legend.SymbolKey(style.symbol(), style.color()));
    }
    return marks;
  }

  private List<SeriesStyle> stylesOf(Layer layer, List<Color> colors) {
    List<Integer> slots = Theme.slotsOf(hues);
    boolean symbols = hasSymbols(layer);
    boolean behindLines = layers.stream().anyMatch(other -> other.mark() != MarkType.BARS);
    List<SeriesStyle> made = new ArrayList<>();
    for (SeriesName name : Objects.requireNonNull(names.get(layer))) {
      int hue = hues.indexOf(name.hue);
      int variant = Math.max(0, variants.indexOf(name.variant));
      Color color = colors.get(hue);
      if (layer.mark() == MarkType.BARS) {
        // Bars have neither dashes nor symbols, so their variants are tints.
        color = Theme.mix(color, Color.WHITE, 0.9 * variant / Math.max(1, variants.size()));
        color = behindLines ? Theme.pale(color) : color;
      }
      Symbol symbol = Symbol.of(name.variant.isEmpty() && ramp == null ? slots.get(hue) : variant);
      made.add(
          new SeriesStyle(
              name.toString(), color, symbols ? symbol : Symbol.NONE, variant, layer.mark()));
    }
    return made;
  }

  /** Where points are layered over lines, symbols mean the points alone. */
  private boolean hasSymbols(Layer layer) {
    if (layer.mark() != MarkType.LINE) {
      return layer.mark() == MarkType.POINTS;
    }
    Stream<Object> places = layer.data().keys(layer.x()).stream().distinct();
    return layers.stream().noneMatch(other -> other.mark() == MarkType.POINTS)
        && places.limit(MOST_SYMBOLS + 1).count() <= MOST_SYMBOLS;
  }

  private Stream<SeriesName> allNames() {
    return layers.stream().flatMap(layer -> Objects.requireNonNull(names.get(layer)).stream());
  }

  private List<SeriesName> namesOf(Layer layer) {
    if (!layer.by().isEmpty()) {
      return layer.grouping().names().stream()
          .map(all -> new SeriesName(all.get(0), String.join(", ", all.subList(1, all.size()))))
          .toList();
    }
    boolean ambiguous = layers.stream().filter(other -> other.y().equals(layer.y())).count() > 1;
    String unlabelled =
        ambiguous ? "layer " + (layers.indexOf(layer) + 1) : Labels.series(layer.data(), layer.y());
    if (layer.isBinned() && layers.stream().filter(other -> other.label().isEmpty()).count() == 1) {
      unlabelled = "histogram";
    }
    return List.of(new SeriesName(layer.label().isEmpty() ? unlabelled : layer.label(), ""));
  }

  /** Returns the number behind each colour, if one column of finite numbers splits every layer. */
  private Map<String, Double> valuesOfHues() {
    List<String> by = layers.get(0).by();
    Map<String, Double> values = new HashMap<>();
    for (Layer layer : layers) {
      if (by.size() != 1 || !layer.by().equals(by) || !layer.data().isNumeric(by.get(0))) {
        return Map.of();
      }
      Layer.Grouping grouping = layer.grouping();
      double[] numbers = layer.data().numbers(by.get(0));
      for (int row = 0; row < numbers.length; row++) {
        values.putIfAbsent(grouping.names().get(grouping.ofRow()[row]).get(0), numbers[row]);
      }
    }
    return values.values().stream().allMatch(Double::isFinite) ? values : Map.of();
  }

  private AxisScale rampOver(Map<String, Double> values) {
    double[] sorted = values.values().stream().mapToDouble(Double::doubleValue).toArray();
    Arrays.sort(sorted);
    // Values that crowd at the low end, such as powers of 2, need a logarithmic scale.
    boolean log = sorted[0] > 0 && sorted[sorted.length - 1] > 5 * sorted[sorted.length / 2];
    AxisOptions axis = log ? AxisOptions.NONE.logarithmic("by") : AxisOptions.NONE;
    return axis.over(layers.get(0).by().get(0), sorted);
  }
}
