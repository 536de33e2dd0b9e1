package qcs.kernel.advice;

import static qcs.kernel.help.CellText.NAME;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import qcs.kernel.help.CellText;

/** Python's syntax. No pattern here can match valid Java, so none blames the wrong thing. */
final class PythonSyntax {
  private static final String LINE = "^[ \\t]*";
  private static final String COLON_ENDS_LINE = "[^\\n;{?]*:(?!:)[^\\n;{]*$";
  private static final String AFTER_A_VALUE = "(?<=[\\w)\\]\"'])\\s+";

  /** The first that matches gives the advice, so a whole construct comes before its parts. */
  private static final List<Habit> HABITS =
      List.of(
          fixed("#", "A comment starts with // in Java, not with #."),
          fixed(
              LINE
                  + "(from\\s+[\\w.]+\\s+import\\b|import\\s+([\\w.]+\\s+as\\s|\\w+\\s*[;,]?$))"
                  + "|"
                  + LINE
                  + "import\\s+(numpy|pandas|matplotlib|scipy)\\b",
              "This kernel runs Java, and has imported what you need: help() lists the words."),
          fixed(
              LINE + "!?(pip|conda)\\s+install\\b",
              "This kernel runs Java: add a library with %maven group:artifact:version."),
          new Habit(LINE + "def\\s+(" + NAME + ")\\s*\\(", PythonSyntax::method),
          fixed(
              LINE + "class\\s+\\w+\\s*(\\(.*\\))?:",
              "Java puts a class in braces; for plain data write record Point(double x, double y)"
                  + " {}"),
          fixed(
              "\\[[^\\[\\]]*\\sfor\\s[^;]*\\sin\\s",
              "Java has no comprehension: write IntStream.range(0, 5).map(i -> i * i).toArray(),"
                  + " or sweep a model with vary."),
          new Habit(
              "\\bfor\\s*\\(?\\s*(?:\\w+\\s+)?(" + NAME + ")\\s+in\\s+range\\s*\\(",
              PythonSyntax::countingLoop),
          new Habit(
              "\\bfor\\s*\\(?\\s*(?:\\w+\\s+)?(" + NAME + ")\\s+in\\s+",
              (cell, at) ->
                  "Write the loop as for (var %s : %s) { … }"
                      .formatted(at.group(1), cell.between(at.end(), cell.operandEnd(at.end())))),
          fixed("\\bfor\\s+\\w+\\s*,[^;]*\\sin\\s", "Count with for (int i = 0; i < n; i++) { … }"),
          new Habit(
              "\\blambda(\\s+" + NAME + "(?:\\s*,\\s*" + NAME + ")*)\\s*:(?!:)",
              (cell, at) -> "Write a lambda as (" + at.group(1).strip() + ") -> …"),
          fixed("\\belif\\s[^=]", "Write else if (condition) { … } for elif."),
          new Habit(
              LINE + "(if|while)(?:\\s+(?!\\()[^\\n{]+|\\s*\\([^\\n{;?]*\\)\\s*:.*)$",
              (cell, at) ->
                  "Put the condition in brackets and the block in braces: %s (condition) { … }"
                      .formatted(at.group(1))),
          fixed(LINE + "else\\s*:", "Put the block in braces: else { … }"),
          fixed(
              LINE + "(try\\s*:|except\\b" + COLON_ENDS_LINE + ")",
              "Write try { … } catch (Exception e) { … }"),
          fixed(
              LINE + "raise\\s+\\w+\\(.*\\)\\s*;?\\s*$",
              "Write throw new IllegalArgumentException(\"why\"); for raise."),
          fixed(
              LINE + "with\\s+open\\(",
              "Read a file with Files.readString(Path.of(name)), or Table.read().csv(name)."),
          fixed(
              "[\\w)\\]\"] +if +[^\\n;{(][^\\n;{]* else ",
              "Write condition ? a : b for a if … else b."),
          fixed(
              "(?<![\\w~])f[\"']",
              "Java has no f-string: write \"load \" + x, or \"load %.2f\".formatted(x)."),
          fixed("\"\\s*%\\s*[\\w(]", "Format text with \"load %.2f\".formatted(x), not with %."),
          fixed(LINE + "print\\s+[\"'\\d]", "Write show(x) to display x."),
          new Habit("(?<=[\\w)])\\[\\s*([\"']~*[\"'])\\s*]", PythonSyntax::column),
          fixed(
              "(?<=[\\w)])\\[\\[\\s*[\"']", "Pick columns with table.selectColumns(\"a\", \"b\")."),
          fixed(
              "(?<=[\\w)])\\[[^\\[\\]?:]*:[^\\[\\]]*]",
              "Java has no slice: write table.inRange(from, to), list.subList(from, to) or"
                  + " Arrays.copyOfRange(array, from, to)."),
          new Habit("(?:\\A|[(,=:])\\s*(\\[)", PythonSyntax::list),
          fixed("\\{\\s*[\"']~*[\"']\\s*:", "Write a dictionary as Map.of(\"a\", 1, \"b\", 2)."),
          new Habit("\\*\\*", (cell, at) -> power(cell, at.start(), at.end())),
          fixed(
              AFTER_A_VALUE + "is\\s+(not\\s+)?\\w",
              "Write == for is, and != for is not: x == null."),
          fixed(AFTER_A_VALUE + "and\\s+[\\w(!\"]", "Write && for and."),
          fixed(AFTER_A_VALUE + "or\\s+[\\w(!\"]", "Write || for or."),
          fixed(AFTER_A_VALUE + "in\\s+\\w", "Write values.contains(x) for x in values."),
          fixed("\\bnot\\s+(?!instanceof)\\w", "Write ! for not: !(x > 0)."),
          fixed(
              "\\A\\s*\\w+(\\s*,\\s*\\w+)+\\s*=[^=]",
              "Declare one variable at a time: var a = 1; var b = 2;"),
          new Habit("'(~*)'", PythonSyntax::quotes),
          fixed("[\\w)]\\?+\\s*\\z", "Write help(x), or x? alone in a cell."));

  /** A pattern, and the advice for a match; that is empty if the match is harmless after all. */
  private record Habit(String pattern, BiFunction<CellText, Matcher, String> advice) {}

  private PythonSyntax() {}

  static Optional<String> in(CellText cell) {
    for (Habit habit : HABITS) {
      Matcher match = cell.match(habit.pattern());
      while (match.find()) {
        String advice = habit.advice().apply(cell, match);
        if (!advice.isEmpty()) {
          return Optional.of(advice);
        }
      }
    }
    return Optional.empty();
  }

  static String onMagic(String cell) {
    return cell.contains("%matplotlib")
        ? "Leave %matplotlib out: plot(table) shows its chart by itself."
        : "IPython's magics do not exist here: this kernel has %maven, %jars and %classpath.";
  }

  /** The advice for an operator between these indices that was meant as a power. */
  static String power(CellText cell, int start, int end) {
    String base = cell.between(cell.operandStart(start), start);
    String exponent = cell.between(end, cell.operandEnd(end));
    return "Write Math.pow(%s, %s) for a power."
        .formatted(base.isEmpty() ? "x" : base, exponent.isEmpty() ? "y" : exponent);
  }

  /** The advice for the text in single quotes that the match covers. */
  static String doubleQuotes(CellText cell, Matcher at) {
    return "Text takes double quotes: write \""
        + cell.text().substring(at.start() + 1, at.end() - 1)
        + "\".";
  }

  private static Habit fixed(String pattern, String advice) {
    return new Habit(pattern, (cell, at) -> advice);
  }

  private static String quotes(CellText cell, Matcher at) {
    boolean isCharacter = at.group(1).length() == 1 || cell.text().charAt(at.start() + 1) == '\\';
    return isCharacter ? "" : doubleQuotes(cell, at);
  }

  private static String method(CellText cell, Matcher at) {
    List<String> typed = cell.arguments(at.end() - 1).stream().map(x -> "double " + x).toList();
    return "A Java function names its types: double %s(%s) { return …; }"
        .formatted(at.group(1), String.join(", ", typed).replaceAll("\\s*[=:][^,]*", ""));
  }

  private static String countingLoop(CellText cell, Matcher at) {
    List<String> bounds = cell.arguments(at.end() - 1);
    String name = at.group(1);
    String from = bounds.size() > 1 ? bounds.get(0) : "0";
    String to = bounds.isEmpty() ? "n" : bounds.get(bounds.size() > 1 ? 1 : 0);
    String step = bounds.size() > 2 ? " += " + bounds.get(2) : "++";
    return "Write the loop as for (int %s = %s; %s %s %s; %s%s) { … }"
        .formatted(name, from, name, step.contains("= -") ? ">" : "<", to, name, step);
  }

  private static String column(CellText cell, Matcher at) {
    String name = cell.text().substring(at.start(1) + 1, at.end(1) - 1);
    String table = cell.between(cell.operandStart(at.start()), at.start());
    if (cell.openBrackets(at.start()).stream().anyMatch(opener -> cell.at(opener) == '[')) {
      return "Pick rows with %s.where(%s.numberColumn(\"%s\").isLessThan(…))."
          .formatted(table, table, name);
    }
    return "Write %s.column(\"%s\") for a table's column, or get(\"%s\") for a map's entry."
        .formatted(table, name, name);
  }

  private static String list(CellText cell, Matcher at) {
    int opener = at.start(1);
    if (cell.match("\\b(np|numpy|pd|plt)\\.").find()) {
      return PythonNames.LIBRARIES;
    }
    String items = String.join(", ", cell.arguments(opener));
    if (items.startsWith("[")) {
      return "Write a matrix as new double[][] {{1, 2}, {3, 4}}.";
    }
    if (cell.match("\\b(vary\\([A-Z_]+,|empirical\\(|sweep\\()\\s*\\[").find()) {
      return "Leave the square brackets out, and list the values: " + items;
    }
    boolean areNumbers = items.matches("[-\\d.,e ]+");
    return "Write a list as List.of("
        + items
        + ")"
        + (areNumbers ? ", or an array as new double[] {" + items + "}." : ".");
  }
}
