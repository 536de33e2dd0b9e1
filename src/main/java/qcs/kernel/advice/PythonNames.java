package qcs.kernel.advice;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of Python and its libraries, and what stands for each here. */
final class PythonNames {
  static final String LIBRARIES =
      "Python's libraries are not here: use new double[] {1, 2} or range(0, 1, 0.1) for numbers,"
          + " Math for functions, Table for data and plot(table) for charts.";

  /** In each, @ stands for the arguments. */
  private static final Map<String, String> BUILT_IN =
      Map.ofEntries(
          entry("True", "true"),
          entry("False", "false"),
          entry("None", "null"),
          entry("inf", "Double.POSITIVE_INFINITY (or UNLIMITED for a count)"),
          entry("nan", "Double.NaN"),
          entry("pi", "Math.PI"),
          entry("math", "Math"),
          entry("bool", "boolean"),
          entry("print", "show(@)"),
          entry("println", "show(@)"),
          entry("str", "String.valueOf(@)"),
          entry("repr", "String.valueOf(@)"),
          entry("type", "help(@)"),
          entry("dir", "help(@)"),
          entry("not", "!(@)"),
          entry("isinstance", "x instanceof Star"),
          entry("sum", "Arrays.stream(array).sum() or table.numberColumn(name).sum()"),
          entry("sorted", "list.stream().sorted().toList() or table.sortOn(name)"),
          entry("list", "List.of(1, 2) or new ArrayList<Double>()"),
          entry("dict", "Map.of(\"a\", 1) or new HashMap<String, Double>()"),
          entry("set", "Set.of(1, 2) or new HashSet<Double>()"),
          entry("enumerate", "for (int i = 0; i < n; i++)"),
          entry("zip", "for (int i = 0; i < n; i++)"),
          entry("linspace", "range(first, last, step)"),
          entry("arange", "range(first, last, step)"),
          entry("open", "Files.readString(Path.of(name))"),
          entry("pass", "{}"));

  private static final Map<String, String> OF_A_DATA_FRAME =
      Map.ofEntries(
          entry("head", "first(5)"),
          entry("tail", "last(5)"),
          entry("describe", "summary()"),
          entry("info", "structure()"),
          entry("dtypes", "structure()"),
          entry("columns", "columnNames()"),
          entry("length", "rowCount()"),
          entry("iloc", "row(0)"),
          entry("loc", "row(0)"),
          entry("sort_values", "sortOn(\"name\")"),
          entry("groupby", "splitOn(\"name\")"),
          entry("drop", "rejectColumns(\"name\")"),
          entry("dropna", "dropRowsWithMissingValues()"),
          entry("query", "where(selection)"),
          entry("filter", "where(selection)"),
          entry("merge", "joinOn(\"name\").inner(other)"),
          entry("to_csv", "write().csv(\"file.csv\")"));

  /** The first that a type has is the one for it. */
  private static final Map<String, List<String>> OF_A_VALUE =
      Map.ofEntries(
          entry("len", List.of("rowCount", "size", "length")),
          entry("length", List.of("size")),
          entry("size", List.of("length")),
          entry("append", List.of("add")),
          entry("extend", List.of("addAll")),
          entry("pop", List.of("remove")),
          entry("keys", List.of("keySet")),
          entry("items", List.of("entrySet")),
          entry("upper", List.of("toUpperCase")),
          entry("lower", List.of("toLowerCase")),
          entry("format", List.of("formatted")),
          entry("std", List.of("standardDeviation")),
          entry("tolist", List.of("asList")),
          entry("values", List.of("asList")),
          entry("savefig", List.of("save")));

  private PythonNames() {}

  /** The advice for a name that stands alone, with these arguments if it is called. */
  static Optional<String> global(String name, String arguments) {
    if (List.of("np", "numpy", "pd", "pandas", "plt", "scipy", "sns").contains(name)) {
      return Optional.of(LIBRARIES);
    }
    return Optional.ofNullable(BUILT_IN.get(name))
        .map(java -> "Write " + java.replace("@", arguments) + " for " + name + ".");
  }

  /** Tablesaw's call for a method of pandas. */
  static Optional<String> ofATable(String name) {
    return Optional.ofNullable(OF_A_DATA_FRAME.get(name));
  }

  /** Which of a type's names does what this Python name does. */
  static Optional<String> among(String name, List<String> names) {
    return OF_A_VALUE.getOrDefault(name, List.of()).stream().filter(names::contains).findFirst();
  }
}
