package qcs;

import static java.util.Objects.requireNonNull;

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
    for (int i = 0; parameter != null && i < axis.size(); i++) {
      axis.change().apply(bases.get(0), i);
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

  /** The rare inputs that an axis varies, or in which the bases differ. */
  List<String> rareColumns() {
    Row first = bases.get(0).rareInputs();
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      int column = i;
      // A user's own axis may have a plain name such as "order", and mean something else by it.
      boolean hasUnit = first.name(column).endsWith("_us");
      if (axes.stream()
              .anyMatch(
                  axis ->
                      axis.name().equals(first.name(column))
                          && (hasUnit || axis.parameter() != null))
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
        cells.put(axis.name(), axis.labels().get(indexOf(axis, row)));
      }
    }
    Row rare = null;
    for (int i = 0; i < rareColumns.size(); i++) {
      String name = rareColumns.get(i);
      Axis<M> axis = soleSetter(name);
      rare = rare == null && axis == null ? model.rareInputs() : rare;
      cells.put(
          name,
          axis == null ? requireNonNull(rare).cell(name) : axis.labels().get(indexOf(axis, row)));
    }
    return cells;
  }

  /** The axis whose labels are a column's very values, which saves asking each model. */
  private @Nullable Axis<M> soleSetter(String column) {
    Axis<M> setter = null;
    for (int i = 0; i < axes.size(); i++) {
      Parameter parameter = axes.get(i).parameter();
      if (parameter == null) {
        return null;
      }
      boolean plain = parameter == Parameter.RATE || parameter == Parameter.FORWARDING_TIME;
      setter = plain && axes.get(i).name().equals(column) ? axes.get(i) : setter;
    }
    return setter;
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
