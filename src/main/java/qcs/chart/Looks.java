package qcs.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import qcs.chart.Layer.Mark;
import qcs.chart.Series.Look;
import qcs.work.Limit;
import qcs.work.Require;

/** Gives each series of a plot its name, colour and symbol. Equal names look alike in any layer. */
final class Looks {
  /** A line with more points than this has no symbols on it. */
  private static final int MOST_SYMBOLS = 40;

  private static final int MOST_KEYS = 12;

  private final List<Layer> layers;
  private final IdentityHashMap<Layer, Levels> groups = new IdentityHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> slots;
  private final List<Color> colors;

  Looks(List<Layer> layers) {
    this.layers = layers;
    for (Layer layer : layers) {
      Levels levels = new Levels(keys(layer).stream());
      Require.count("the values of by " + layer.by(), levels.size(), 0, Limit.CHART_SERIES);
      groups.put(layer, levels);
    }
    layers.stream().flatMap(layer -> names(layer).stream()).distinct().forEach(names::add);
    Require.count("the series", names.size(), 0, Limit.CHART_SERIES);
    this.slots = Theme.slotsOf(names);
    this.colors = Theme.colorsOf(names);
  }

  /** For each row, the index of its look in {@link #of}. */
  int[] groupOfRows(Layer layer) {
    return levels(layer).of(keys(layer));
  }

  List<Look> of(Layer layer) {
    List<Look> looks = new ArrayList<>();
    boolean layered = layers.stream().anyMatch(other -> other.mark() != Mark.BARS);
    boolean symbols = hasSymbols(layer);
    for (String name : names(layer)) {
      int slot = slots.get(names.indexOf(name));
      Color color = colors.get(names.indexOf(name));
      looks.add(
          new Look(
              name,
              layer.mark() == Mark.BARS && layered ? Theme.pale(color) : color,
              symbols ? Symbol.of(slot) : Symbol.NONE,
              layer.mark()));
    }
    return looks;
  }

  /**
   * Each name once, with the marks of all its layers; then, in grey, the labels of split layers.
   */
  List<Legend.Entry> legend() {
    Map<String, List<Look>> byName = new LinkedHashMap<>();
    for (Layer layer : layers) {
      if (!layer.by().isEmpty() || !layer.label().isEmpty() || layers.size() > 1) {
        of(layer)
            .forEach(
                look -> byName.computeIfAbsent(look.name(), name -> new ArrayList<>()).add(look));
      }
    }
    List<Legend.Entry> entries = new ArrayList<>();
    List<String> listed = List.copyOf(byName.keySet());
    for (String name : isLongRamp(listed) ? sample(listed) : listed) {
      entries.add(entry(name, Objects.requireNonNull(byName.get(name))));
    }
    for (Layer layer : layers) {
      if (!layer.by().isEmpty() && !layer.label().isEmpty()) {
        Symbol symbol = hasSymbols(layer) ? Symbol.DOT : Symbol.NONE;
        Look grey = new Look(layer.label(), Theme.MUTED, symbol, layer.mark());
        entries.add(entry(layer.label(), List.of(grey)));
      }
    }
    return entries;
  }

  /** Many values of one number need no key each: their colours lie between those listed. */
  private boolean isLongRamp(List<String> listed) {
    return listed.size() > MOST_KEYS
        && layers.stream()
            .allMatch(layer -> !layer.by().isEmpty() && layer.data().isNumeric(layer.by()));
  }

  private static List<String> sample(List<String> names) {
    int steps = MOST_KEYS / 2;
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> names.get(i * (names.size() - 1) / steps))
        .toList();
  }

  /** Where points are layered over lines, symbols mean the points alone. */
  private boolean hasSymbols(Layer layer) {
    if (layer.mark() != Mark.LINE) {
      return layer.mark() == Mark.POINTS;
    }
    return layers.stream().noneMatch(other -> other.mark() == Mark.POINTS)
        && layer.data().keys(layer.x()).stream().distinct().limit(MOST_SYMBOLS + 1).count()
            <= MOST_SYMBOLS;
  }

  private List<String> names(Layer layer) {
    if (!layer.by().isEmpty()) {
      return Wording.settings(layer.by(), levels(layer).keys());
    }
    if (!layer.label().isEmpty()) {
      return List.of(layer.label());
    }
    if (layers.stream().filter(other -> other.y().equals(layer.y())).count() > 1) {
      return List.of("layer " + (layers.indexOf(layer) + 1));
    }
    return List.of(Wording.series(layer.y()));
  }

  private Levels levels(Layer layer) {
    return Objects.requireNonNull(groups.get(layer));
  }

  private static List<Object> keys(Layer layer) {
    Data data = layer.data();
    return layer.by().isEmpty() ? Collections.nCopies(data.rows(), "") : data.keys(layer.by());
  }

  private static Legend.Entry entry(String name, List<Look> looks) {
    return new Legend.Entry(
        name,
        (pen, box) -> {
          for (Look look : looks) {
            if (look.mark() == Mark.BARS) {
              pen.fill(box, look.color());
            } else if (look.mark() != Mark.POINTS) {
              pen.draw(Legend.across(box), look.color(), Marks.LINE);
            }
            pen.fill(look.symbol().at(box.getCenterX(), box.getCenterY(), 6), look.color());
          }
        });
  }
}
