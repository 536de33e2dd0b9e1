package qcs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import qcs.table.Row;
import qcs.work.Limit;
import qcs.work.Require;

/** The points of a sweep: each base model at each combination of the axes, made when asked for. */
record Grid<M extends Model<M>>(List<M> bases, List<Axis<M>> axes) {
  /** Refuses at once a value that can never be right, and a sweep that is too large. */
  Grid<M> times(Axis<M> axis) {
    Require.count("the number of values of " + axis.name(), axis.size(), 1, Limit.SWEEP_ROWS);
    Require.count("the rows of a sweep", (long) size() * axis.size(), 1, Limit.SWEEP_ROWS);
    Parameter parameter = axis.parameter();
    for (Axis<M> earlier : axes) {
      Parameter other = earlier.parameter();
      if (earlier.name().equalsIgnoreCase(axis.name())
          || (parameter != null && other != null && parameter.overrides(other))) {
        throw new IllegalArgumentException(
            "a sweep can vary each input once, but " + axis + " would override " + earlier);
      }
    }
    M first = parameter == null ? bases.get(0) : model(0, null);
    for (int i = 0; parameter != null && i < axis.size(); i++) {
      axis.change().apply(first, i);
    }
    List<Axis<M>> all = new ArrayList<>(axes);
    all.add(axis);
    return new Grid<>(bases, List.copyOf(all));
  }

  /** The grid without the axes that choose the batch size. */
  Grid<M> withoutStrategies() {
    return new Grid<>(
        bases,
        axes.stream()
            .filter(
                axis -> axis.parameter() == null || !Parameter.STRATEGY.overrides(axis.parameter()))
            .toList());
  }

  int size() {
    return axes.stream().mapToInt(Axis::size).reduce(bases.size(), Math::multiplyExact);
  }

  /** The rare inputs that a parameter varies, or in which the bases differ. */
  List<String> rareColumns() {
    Row first = bases.get(0).rareInputs();
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      int column = i;
      if (axes.stream()
              .anyMatch(axis -> axis.name().equals(first.name(column)) && axis.parameter() != null)
          || bases.stream()
              .anyMatch(b -> !b.rareInputs().cell(column).equals(first.cell(column)))) {
        columns.add(first.name(column));
      }
    }
    return columns;
  }

  /**
   * The model of each row; the last axis changes fastest. Rows share the models that they are made
   * from. A load is set last, whatever its place among the axes.
   */
  IntFunction<M> models() {
    IntFunction<M> models = bases::get;
    int rows = bases.size();
    for (Axis<M> axis : axes) {
      IntFunction<M> before = remembered(models, rows);
      models =
          axis.parameter() == Parameter.LOAD
              ? row -> before.apply(row / axis.size())
              : row -> axis.change().apply(before.apply(row / axis.size()), row % axis.size());
      rows *= axis.size();
    }
    for (Axis<M> axis : axes) {
      if (axis.parameter() == Parameter.LOAD) {
        IntFunction<M> unloaded = models;
        return row -> axis.change().apply(unloaded.apply(row), indexOf(axis, row));
      }
    }
    return models;
  }

  /** Adds the cells of a row that {@code metrics()} does not always have. */
  Row addExtras(Row cells, int row, M model, List<String> rareColumns) {
    for (Axis<M> axis : axes) {
      if (axis.parameter() == null || axis.parameter() == Parameter.LOAD) {
        Object label = axis.labels().get(indexOf(axis, row));
        if (axis.parameter() == null) {
          requireTrue(axis, label, cells);
          if (axes.indexOf(axis) < axes.size() - 1) {
            requireEffect(axis, row, model(row, null));
          }
        }
        cells.put(axis.name(), label);
      }
    }
    Row rare = rareColumns.isEmpty() ? cells : model.rareInputs();
    rareColumns.forEach(name -> cells.put(name, rare.cell(name)));
    return cells;
  }

  /**
   * A number must not stand in a column of the model's own unless the model has that very number.
   */
  private void requireTrue(Axis<M> axis, Object label, Row cells) {
    Object own = cells.has(axis.name()) ? cells.cell(axis.name()) : label;
    if (own instanceof Number actual
        && !(label instanceof Number given && isSame(given.doubleValue(), actual.doubleValue()))) {
      throw Require.refusal(
          "the name of what is varied",
          "another than that of the column "
              + axis.name()
              + ", which is "
              + actual
              + " where the value is "
              + label,
          '"' + axis.name() + '"');
    }
  }

  private static boolean isSame(double given, double actual) {
    return given == actual
        || (Double.isFinite(given) && Math.abs(given - actual) <= 1e-9 * Math.abs(given));
  }

  /** Refuses an axis that changes a row's model, if a later one makes it the same as without. */
  private void requireEffect(Axis<M> axis, int row, M model) {
    M without;
    try {
      without = model(row, axis);
    } catch (IllegalArgumentException neededByALaterAxis) {
      return;
    }
    if (without.equals(model)) {
      Grid<M> upTo = new Grid<>(bases, axes.subList(0, axes.indexOf(axis) + 1));
      int early = row / (size() / upTo.size());
      if (!upTo.model(early, null).equals(upTo.model(early, axis))) {
        throw new IllegalArgumentException(
            "a sweep can vary each input once, but a later one would override " + axis);
      }
    }
  }

  /** The model of one row, with no load set, and with one axis left out or none. */
  private M model(int row, @Nullable Axis<M> skipped) {
    M model = bases.get(row / (size() / bases.size()));
    for (Axis<M> axis : axes) {
      model =
          axis.equals(skipped) || axis.parameter() == Parameter.LOAD
              ? model
              : axis.change().apply(model, indexOf(axis, row));
    }
    return model;
  }

  private int indexOf(Axis<M> axis, int row) {
    int rest = row;
    for (int i = axes.size() - 1; !axes.get(i).name().equals(axis.name()); i--) {
      rest /= axes.get(i).size();
    }
    return rest % axis.size();
  }

  private static <M> IntFunction<M> remembered(IntFunction<M> models, int count) {
    AtomicReferenceArray<M> known = new AtomicReferenceArray<>(count);
    return index -> known.updateAndGet(index, model -> model == null ? models.apply(index) : model);
  }

  @Override
  public String toString() {
    String others = bases.size() > 1 ? " and " + (bases.size() - 1) + " more" : "";
    return bases.get(0)
        + others
        + axes.stream().map(axis -> "; " + axis).collect(Collectors.joining());
  }
}
