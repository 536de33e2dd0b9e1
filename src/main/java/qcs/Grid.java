package qcs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import qcs.table.Row;
import qcs.work.Limit;
import qcs.work.Require;

/** The points of a sweep: each base model at each combination of the axes, made when asked for. */
record Grid<M extends Model<M>>(List<M> bases, List<Axis<M>> axes) {
  /** One model, and its cells in the columns that {@code metrics()} does not always have. */
  record Point<M>(M model, Row extras) {}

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
      if (axes.stream().anyMatch(axis -> axis.name().equals(first.name(column)))
          || bases.stream()
              .anyMatch(b -> !b.rareInputs().cell(column).equals(first.cell(column)))) {
        columns.add(first.name(column));
      }
    }
    return columns;
  }

  /** The point of a row; the last axis changes fastest. */
  Point<M> point(int row, List<String> rareColumns) {
    int stride = size() / bases.size();
    M model = bases.get(row / stride);
    Row extras = new Row();
    Axis<M> load = null;
    int loadIndex = 0;
    for (Axis<M> axis : axes) {
      stride /= axis.size();
      int index = row / stride % axis.size();
      if (axis.parameter() == Parameter.LOAD) {
        load = axis;
        loadIndex = index;
      } else {
        model = axis.change().apply(model, index);
      }
      if (axis.parameter() == null || axis.parameter() == Parameter.LOAD) {
        extras.put(axis.name(), axis.labels().get(index));
      }
    }
    model = load == null ? model : load.change().apply(model, loadIndex);
    Row rare = model.rareInputs();
    for (int i = 0; i < rare.size(); i++) {
      if (rareColumns.contains(rare.name(i))) {
        extras.put(rare.name(i), rare.cell(i));
      }
    }
    return new Point<>(model, extras);
  }

  @Override
  public String toString() {
    String others = bases.size() > 1 ? " and " + (bases.size() - 1) + " more" : "";
    return bases.get(0)
        + others
        + axes.stream().map(axis -> "; " + axis).collect(Collectors.joining());
  }
}
