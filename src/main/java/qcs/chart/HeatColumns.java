package qcs.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import qcs.table.Heading;

/** The columns of a heat map. An empty name is one that was not chosen. */
record HeatColumns(String x, String y, String value) {
  static boolean compares(Data data) {
    return data.has(Heading.SERVES)
        && data.has(Heading.SEQUENTIAL_US)
        && data.has(Heading.RELATIVE_DIFFERENCE);
  }

  String valueIn(Data data) {
    return value.isEmpty() && compares(data) ? Heading.RELATIVE_DIFFERENCE.column() : value;
  }

  /** With what a comparison implies filled in: users across and stations up, if they vary. */
  HeatColumns completed(Data data, List<String> facets) {
    List<String> free = new ArrayList<>();
    if (compares(data)) {
      List<String> taken = Stream.concat(Stream.of(x, y), facets.stream()).toList();
      free.addAll(varied(data, taken));
      inputs(data).filter(name -> !taken.contains(name)).forEach(free::add);
    }
    List<String> next = free.stream().distinct().toList();
    String across = x.isEmpty() && !next.isEmpty() ? next.get(0) : x;
    String up =
        y.isEmpty() ? next.stream().filter(name -> !name.equals(across)).findFirst().orElse("") : y;
    return new HeatColumns(
        data.requireChosen("x", across),
        data.requireChosen("y", up),
        data.requireChosen("value", valueIn(data)));
  }

  /** The chosen facets, or else a comparison's inputs that vary within a cell. */
  List<String> facets(Data data, List<String> chosen) {
    if (!chosen.isEmpty() || !compares(data)) {
      return chosen;
    }
    List<String> rest = new ArrayList<>(varied(data, List.of(x, y)));
    Collections.reverse(rest);
    return rest.subList(0, Math.min(2, rest.size()));
  }

  /** The inputs that tell apart rows which the columns before them do not. */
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

  /** Users and stations first, and last p, which mostly follows from the others. */
  private static Stream<String> inputs(Data data) {
    List<String> inputs =
        data.names().subList(0, data.names().indexOf(Heading.SEQUENTIAL_US.column()));
    List<String> first = List.of(Heading.STATIONS.column(), Heading.USERS.column());
    return inputs.stream()
        .sorted(
            Comparator.comparingInt(
                name -> name.equals(Heading.P.column()) ? 2 : -first.indexOf(name)));
  }
}
