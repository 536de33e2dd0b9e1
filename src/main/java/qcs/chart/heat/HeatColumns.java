package qcs.chart.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.table.Heading;

/** The columns of a heat map. An empty name is one that was not chosen. */
public record HeatColumns(String x, String y, String value) {
  static boolean compares(Data data) {
    return data.has(Heading.SERVES)
        && data.has(Heading.SEQUENTIAL_US)
        && data.has(Heading.RELATIVE_DIFFERENCE);
  }

  /** Returns the column that gives the colour, or an empty name if there is none yet. */
  public String valueIn(Data data) {
    return value.isEmpty() && compares(data) ? Heading.RELATIVE_DIFFERENCE.column() : value;
  }

  /** Returns one line that says what is drawn. */
  public String description(Data data) {
    String column = valueIn(data);
    return "Heat map of " + (column.isEmpty() ? Labels.count(data.rows(), "row") : column);
  }

  /** Fills in what a comparison implies: users across and stations up, if they vary. */
  public HeatColumns completed(Data data, List<String> facets) {
    List<String> free = new ArrayList<>();
    if (compares(data)) {
      List<String> taken = Stream.concat(Stream.of(x, y), facets.stream()).toList();
      free.addAll(varied(data, taken));
      inputs(data).filter(name -> !taken.contains(name)).forEach(free::add);
    }
    String across = x.isEmpty() && !free.isEmpty() ? free.get(0) : x;
    free.removeIf(across::equals);
    String up = y.isEmpty() && !free.isEmpty() ? free.get(0) : y;
    return new HeatColumns(
        data.requireChosen("x", across),
        data.requireChosen("y", up),
        data.requireChosen("value", valueIn(data)));
  }

  /** Returns the chosen facets, or else a comparison's inputs that vary within a cell. */
  List<String> facets(Data data, List<String> chosen) {
    if (!chosen.isEmpty() || !compares(data)) {
      return chosen;
    }
    List<String> rest = new ArrayList<>(varied(data, List.of(x, y)));
    Collections.reverse(rest);
    return rest.subList(0, Math.min(2, rest.size()));
  }

  /** Returns the inputs that tell apart rows which the columns before them do not. */
  private static List<String> varied(Data data, List<String> taken) {
    int[] group = new int[data.rows()];
    int groups = 1;
    List<String> varied = new ArrayList<>();
    for (String name : Stream.concat(taken.stream(), inputs(data)).distinct().toList()) {
      if (name.isEmpty()) {
        continue;
      }
      List<Object> keys = data.keys(name);
      Map<List<Object>, Integer> split = new HashMap<>();
      Arrays.setAll(
          group,
          row -> split.computeIfAbsent(List.of(group[row], keys.get(row)), key -> split.size()));
      if (split.size() > groups && !taken.contains(name)) {
        varied.add(name);
      }
      groups = split.size();
    }
    return varied;
  }

  /** Users and stations come first, and p last, since it mostly follows from the others. */
  private static Stream<String> inputs(Data data) {
    List<String> inputs =
        data.names().subList(0, data.names().indexOf(Heading.SEQUENTIAL_US.column()));
    Map<String, Integer> ranks =
        Map.of(Heading.USERS.column(), -2, Heading.STATIONS.column(), -1, Heading.P.column(), 1);
    return inputs.stream().sorted(Comparator.comparingInt(name -> ranks.getOrDefault(name, 0)));
  }
}
