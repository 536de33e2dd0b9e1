package qcs.chart.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import qcs.chart.common.Legend;
import qcs.chart.common.Symbol;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.chart.plot.Layer.Manner;
import qcs.chart.plot.Series.Look;
import qcs.work.Limit;
import qcs.work.Require;

/** Gives each series of a plot its name, colour and symbol. Equal names look alike in any layer. */
final class Looks {
  /** A line with more points than this has no symbols on it. */
  private static final int MOST_SYMBOLS = 40;

  private static final int MOST_KEYS = 12;

  private final List<Layer> layers;
  private final IdentityHashMap<Layer, List<Look>> looks = new IdentityHashMap<>();

  Looks(List<Layer> layers) {
    this.layers = layers;
    List<List<String>> own = layers.stream().map(this::names).toList();
    List<String> names = own.stream().flatMap(List::stream).distinct().toList();
    Require.count("the series", names.size(), 0, Limit.CHART_SERIES);
    List<Integer> slots = Theme.slotsOf(names);
    List<Color> colors = Theme.colorsOf(names);
    boolean mixed = layers.stream().anyMatch(layer -> layer.mark() != Manner.BARS);
    for (Layer layer : layers) {
      List<Look> made = new ArrayList<>();
      boolean symbols = hasSymbols(layer);
      for (String name : own.get(looks.size())) {
        Color color = colors.get(names.indexOf(name));
        Color shown = layer.mark() == Manner.BARS && mixed ? Theme.pale(color) : color;
        Symbol symbol = symbols ? Symbol.of(slots.get(names.indexOf(name))) : Symbol.NONE;
        made.add(new Look(name, shown, symbol, layer.mark()));
      }
      looks.put(layer, made);
    }
  }

  /** One look for each of the layer's groups. */
  List<Look> of(Layer layer) {
    return Objects.requireNonNull(looks.get(layer));
  }

  /**
   * Each name once, with the marks of all its layers; then, in grey, the labels of split layers.
   */
  List<Legend.Entry> legend() {
    Map<String, List<Look>> byName = new LinkedHashMap<>();
    for (Layer layer : layers) {
      if (!layer.by().isEmpty() || !layer.label().isEmpty() || layers.size() > 1) {
        for (Look look : of(layer)) {
          byName.computeIfAbsent(look.name(), name -> new ArrayList<>()).add(look);
        }
      }
    }
    List<Legend.Entry> entries = new ArrayList<>();
    List<List<Look>> listed = List.copyOf(byName.values());
    // Many values of one number need no key each: their colours lie between those listed.
    boolean ramp =
        layers.stream().allMatch(one -> !one.by().isEmpty() && one.data().isNumeric(one.by()));
    int shown = ramp && listed.size() > MOST_KEYS ? MOST_KEYS / 2 + 1 : listed.size();
    for (int i = 0; i < shown; i++) {
      entries.add(entry(listed.get(i * (listed.size() - 1) / Math.max(1, shown - 1))));
    }
    for (Layer layer : layers) {
      if (!layer.by().isEmpty() && !layer.label().isEmpty()) {
        Symbol symbol = hasSymbols(layer) ? Symbol.DOT : Symbol.NONE;
        entries.add(entry(List.of(new Look(layer.label(), Theme.MUTED, symbol, layer.mark()))));
      }
    }
    return entries;
  }

  /** Where points are layered over lines, symbols mean the points alone. */
  private boolean hasSymbols(Layer layer) {
    if (layer.mark() != Manner.LINE) {
      return layer.mark() == Manner.POINTS;
    }
    Stream<Object> places = layer.data().keys(layer.x()).stream().distinct();
    return layers.stream().noneMatch(other -> other.mark() == Manner.POINTS)
        && places.limit(MOST_SYMBOLS + 1).count() <= MOST_SYMBOLS;
  }

  private List<String> names(Layer layer) {
    if (!layer.by().isEmpty()) {
      return Wording.settings(layer.by(), layer.groups().keys());
    }
    if (!layer.label().isEmpty()) {
      return List.of(layer.label());
    }
    if (layers.stream().filter(other -> other.y().equals(layer.y())).count() > 1) {
      return List.of("layer " + (layers.indexOf(layer) + 1));
    }
    return List.of(Wording.series(layer.data(), layer.y()));
  }

  private static Legend.Entry entry(List<Look> looks) {
    return new Legend.Entry(
        looks.get(0).name(),
        (pen, box) -> {
          for (Look look : looks) {
            if (look.mark() == Manner.BARS) {
              pen.fill(box, look.color());
            } else if (look.mark() != Manner.POINTS) {
              pen.draw(Legend.across(box), look.color(), Marks.LINE);
            }
            pen.fill(look.symbol().at(box.getCenterX(), box.getCenterY(), 6), look.color());
          }
        });
  }
}
