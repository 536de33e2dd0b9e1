package qcs.kernel.advice;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.SnippetEvent;
import org.jspecify.annotations.Nullable;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;
import qcs.kernel.help.Spelling;
import qcs.kernel.help.Vocabulary;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A column that a table lacks, or has with another type. Tablesaw's exception does not hold the
 * table, so the expression that gave it is evaluated again, where that is quick and changes
 * nothing.
 */
public final class TableAdvice {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?:Column |Unrecognized Column: ')(.+?)(?:'$| (?:is not present|does not exist) in table)");
  private static final Pattern MISTYPED =
      Pattern.compile(
          "class tech\\.tablesaw\\.api\\.(\\w+Column) cannot be cast to class [\\w.]+\\.(\\w+)");
  private static final Pattern MISTYPED_IN_A_ROW =
      Pattern.compile("Column (.+?) is of type (\\w+)");

  /** Tablesaw's words that leave their table as it is. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "where|dropWhere|first|last|inRange|rows|copy|summary|sort\\w*On|selectColumns"
              + "|rejectColumns|(int|long|double|number|string|boolean)Column|is[A-Z]\\w*|and|or");

  private static final Set<String> WITH_AN_EFFECT = Set.of("save", "show", "interact");
  private static final AtomicReference<@Nullable Table> HANDED = new AtomicReference<>();

  private final CellText cell;
  private final CellScope scope;
  private final boolean mayCompute;

  TableAdvice(CellText cell, CellScope scope, boolean mayCompute) {
    this.cell = cell;
    this.scope = scope;
    this.mayCompute = mayCompute;
  }

  /** How the shell's code hands a table over. It is not a word for users. */
  public static void hand(Table table) {
    HANDED.set(table);
  }

  Optional<String> on(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    Matcher missing = MISSING.matcher(message);
    if (missing.find()) {
      return Optional.of(missing(missing.group(1)));
    }
    Matcher mistyped = MISTYPED.matcher(message);
    if (mistyped.find()) {
      return Optional.of(mistyped(mistyped.group(1), mistyped.group(2)));
    }
    Matcher inARow = MISTYPED_IN_A_ROW.matcher(message);
    if (inARow.find()) {
      String type = inARow.group(2).replace("INTEGER", "INT");
      return Optional.of(
          "Write get%s(\"%s\") for this column."
              .formatted(
                  type.charAt(0) + type.substring(1).toLowerCase(Locale.ROOT), inARow.group(1)));
    }
    return Optional.empty();
  }

  private String missing(String name) {
    for (String expression : tablesAround("\"(?i:" + Pattern.quote(name) + ")\"")) {
      Optional<Table> found = evaluate(expression).filter(table -> !table.containsColumn(name));
      if (found.isPresent()) {
        List<String> names = found.get().columnNames();
        return "There is no column \"%s\"%s The columns are %s."
            .formatted(
                name,
                Spelling.nearest(name, names).map(n -> ": did you mean \"" + n + "\"?").orElse("."),
                String.join(", ", names));
      }
    }
    return "There is no column \""
        + name
        + "\": the table's columnNames() lists those that it has.";
  }

  private String mistyped(String actual, String wanted) {
    String right = accessor(actual);
    boolean isNumeric = actual.matches("(Int|Long|Double|Float|Short)Column");
    String asked = accessor(wanted) + "\\(\\s*\"";
    for (String expression : tablesAround(asked)) {
      for (Table table : evaluate(expression).stream().toList()) {
        for (Column<?> column : table.columns()) {
          if (column.getClass().getSimpleName().equals(actual)
              && Pattern.compile(asked + Pattern.quote(column.name()) + "\"")
                  .matcher(cell.text())
                  .find()) {
            return "Write %s(\"%s\")%s. The columns are %s."
                .formatted(
                    right,
                    column.name(),
                    isNumeric ? ", or numberColumn for any numbers" : "",
                    typed(table));
          }
        }
      }
    }
    return "Write %s(…) for this column: the table's structure() lists each column's type."
        .formatted(right);
  }

  private static String accessor(String columnClass) {
    String name = columnClass.replace("Numeric", "Number");
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static String typed(Table table) {
    return table.columns().stream()
        .map(column -> column.name() + " (" + column.type().name().toLowerCase(Locale.ROOT) + ")")
        .collect(joining(", "));
  }

  /** The tables on whose chain of calls the pattern stands, and then all that the snippet names. */
  private List<String> tablesAround(String pattern) {
    List<String> expressions = new ArrayList<>();
    Matcher use = Pattern.compile(pattern).matcher(cell.text());
    while (use.find()) {
      for (int opener : cell.openBrackets(use.end() - 1).stream().limit(1).toList()) {
        int start = cell.operandStart(opener);
        for (int dot = opener; dot > start; dot--) {
          if (cell.at(dot) == '.' && cell.operandStart(dot) == start && isTable(dot)) {
            expressions.add(cell.text().substring(start, dot));
            break;
          }
        }
      }
    }
    scope
        .shell()
        .variables()
        .filter(variable -> variable.typeName().matches("(.*\\.)?Table"))
        .filter(variable -> cell.match("\\b" + Pattern.quote(variable.name()) + "\\b").find())
        .limit(expressions.isEmpty() ? Long.MAX_VALUE : 0)
        .forEach(variable -> expressions.add(variable.name()));
    return expressions.stream().distinct().toList();
  }

  private boolean isTable(int end) {
    return scope
        .typeOfLast(cell.text().substring(0, end))
        .filter(typed -> typed.type() == Table.class && !typed.isClassName())
        .isPresent();
  }

  private Optional<Table> evaluate(String expression) {
    if (!isSafe(new CellText(expression))) {
      return Optional.empty();
    }
    String handOver = TableAdvice.class.getName() + ".hand(" + expression + "\n);";
    scope.shell().eval(handOver).stream().map(SnippetEvent::snippet).forEach(scope.shell()::drop);
    return Optional.ofNullable(HANDED.getAndSet(null));
  }

  private boolean isSafe(CellText expression) {
    Matcher call = expression.match("(" + CellText.NAME + ")\\s*\\(");
    while (call.find()) {
      String name = call.group(1);
      if (!mayCompute || !(HARMLESS.matcher(name).matches() || isOurs(name))) {
        return false;
      }
    }
    return !expression.match("=|\\+\\+|--|::").find();
  }

  private boolean isOurs(String name) {
    return !WITH_AN_EFFECT.contains(name)
        && !scope.hasMethod(name)
        && (!Vocabulary.global(name).isEmpty()
            || Vocabulary.types().stream()
                .anyMatch(type -> UnknownMember.names(type).contains(name)));
  }
}
