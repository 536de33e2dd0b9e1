package qcs.kernel.advice;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.reflect.FieldUtils;
import qcs.kernel.eval.CellFailure.CompileError;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;
import qcs.kernel.help.Inspection;
import qcs.kernel.help.Spelling;
import qcs.kernel.help.Vocabulary;
import qcs.kernel.help.Word;
import tech.tablesaw.aggregate.AggregateFunctions;

/** A name that the compiler does not know. */
final class UnknownNames {
  private static final String JAVAS_OWN =
      "var int long double boolean true false null String System Math List Map Arrays ArrayList"
          + " HashMap Double Integer Table";

  private final CellText cell;
  private final CellScope scope;

  UnknownNames(CellText cell, CellScope scope) {
    this.cell = cell;
    this.scope = scope;
  }

  Optional<String> on(CompileError error) {
    if (error.code().contains("doesnt.exist")) {
      boolean isImport = cell.code().strip().startsWith("import ");
      return isImport
          ? Optional.of("Check the package's name, or add its library with %maven first.")
          : alone(error.start(), cell.wordEnd(error.start()));
    }
    if (error.message().matches("(?s).*(AggregateFunction|CountFunction|final variable).*")) {
      // Every notebook imports Tablesaw's mean, count and sum, which an undeclared name then means.
      for (MatchResult name : cell.match("(?<!\\.)" + CellText.NAME).results().toList()) {
        if (name.start() >= error.start()
            && FieldUtils.getField(AggregateFunctions.class, name.group()) != null
            && !variables(name.start()).contains(name.group())) {
          return at(name.start(), name.end());
        }
      }
    }
    // A method without its brackets may meet a hidden field of the same name.
    boolean isHidden = error.code().matches(".*(report\\.access|not\\.def\\.public).*");
    if (!isHidden && !error.code().matches(".*cant\\.(resolve|deref).*")) {
      return Optional.empty();
    }
    return at(cell.wordStart(error.end()), error.end());
  }

  /** For a name in JShell's words, such as "variable x" or "method f(int)". */
  Optional<String> onUnresolved(String described) {
    String name = described.replaceFirst("^\\w+ ", "").replaceFirst("\\(.*", "");
    Matcher use = cell.match("(?<![\\w.])" + Pattern.quote(name) + "(?!\\w)");
    return use.find() ? at(use.start(), use.end()) : Optional.empty();
  }

  private Optional<String> at(int start, int end) {
    if (start == end) {
      return Optional.empty();
    }
    return cell.dotBefore(start) < 0
        ? alone(start, end)
        : new UnknownMember(cell, scope, start, end).advice();
  }

  private Optional<String> alone(int start, int end) {
    String name = cell.between(start, end);
    int next = cell.startAfter(end);
    if (cell.at(next) == '=' && cell.at(next + 1) != '=') {
      return Optional.of(assigned(name, start));
    }
    if (cell.at(next) == '(') {
      return Optional.of(called(name, next));
    }
    if (name.matches("let|const|val|auto")) {
      return Optional.of("Declare a variable with var, not with " + name + ".");
    }
    List<Word> forms = Vocabulary.global(name);
    if (takesOnlyText(start)) {
      return Optional.of("A name that is text takes double quotes: write \"" + name + "\".");
    }
    Optional<String> ownName = Spelling.nearest(name, variables(start));
    if (!forms.isEmpty() && ownName.isEmpty()) {
      return Optional.of(name + " needs its brackets: write " + forms.get(0).usage() + ".");
    }
    List<String> known = variables(start);
    Vocabulary.globals().stream().filter(w -> !w.isMethod()).forEach(w -> known.add(w.name()));
    Vocabulary.types().forEach(type -> known.add(type.getSimpleName()));
    scope.shell().types().forEach(type -> known.add(type.name()));
    known.addAll(List.of(JAVAS_OWN.split(" ")));
    return Optional.of(
        PythonNames.global(name, "x")
            .or(() -> Spelling.nearest(name, known).map(meant -> guess(name, meant)))
            .orElse(
                name + " is not defined: run the cell that declares it, or check its spelling."));
  }

  private String assigned(String name, int start) {
    List<Integer> open = cell.openBrackets(start);
    boolean isLoop = cell.code().substring(0, start).matches("(?s).*\\bfor\\s*\\(\\s*");
    if (open.isEmpty() || cell.at(open.get(0)) == '{' || isLoop) {
      int end = cell.code().indexOf(';', start);
      String statement = cell.between(start, end < 0 ? cell.endBefore(cell.code().length()) : end);
      return "A new variable needs var: write var "
          + (statement.length() > 60 ? name + " = …" : statement)
          + ";";
    }
    String forms = enclosingCall(start).stream().map(Word::usage).collect(joining(" or "));
    return "Java's arguments have no names: leave out "
        + name
        + "= and give them in order"
        + (forms.isEmpty() ? "." : ", as in " + forms + ".");
  }

  private String called(String name, int opener) {
    String arguments = String.join(", ", cell.arguments(opener));
    if (name.equals("len")) {
      return length(arguments, cell.closing(opener));
    }
    if (Arrays.stream(Math.class.getMethods()).anyMatch(method -> method.getName().equals(name))) {
      return "Write Math." + name + "(" + arguments + ").";
    }
    List<String> known = new ArrayList<>(List.of("printf", "display"));
    Vocabulary.globals().stream().filter(Word::isMethod).forEach(word -> known.add(word.name()));
    scope.shell().methods().forEach(method -> known.add(method.name()));
    boolean isAMember =
        Vocabulary.types().stream()
            .anyMatch(type -> !Vocabulary.named(name, Vocabulary.of(type)).isEmpty());
    return PythonNames.global(name, arguments)
        .or(() -> isAMember ? Optional.of(afterAValue(name)) : Optional.empty())
        .or(() -> Spelling.nearest(name, known).map(meant -> guess(name, meant)))
        .orElse(name + " is not defined: run the cell that declares it, or see help().");
  }

  private static String afterAValue(String name) {
    return "%s belongs to a value, and follows it after a dot: write x.%s(…)."
        .formatted(name, name);
  }

  private String length(String value, int end) {
    return scope
        .typeOfLast(
            cell.text().substring(0, cell.operandStart(Math.min(end + 1, cell.text().length())))
                + value)
        .flatMap(
            typed ->
                typed.name().endsWith("[]")
                    ? Optional.of("length")
                    : PythonNames.among("len", UnknownMember.names(typed.type()))
                        .map(m -> m + "()"))
        .map(member -> "Write " + value + "." + member + " for len.")
        .orElse("For len, a list has size(), a table rowCount(), and an array length.");
  }

  /** The notebook's variables, and the names that this snippet uses before the index. */
  private List<String> variables(int before) {
    List<String> names = new ArrayList<>();
    scope
        .shell()
        .variables()
        .map(v -> v.name())
        .filter(n -> !n.startsWith("$"))
        .forEach(names::add);
    Matcher declared =
        cell.match(
            "(?:[\\w>\\]] +(" + CellText.NAME + ")\\s*[=:,)])|(" + CellText.NAME + ")\\s*->");
    declared.region(0, before);
    while (declared.find()) {
      names.add(declared.group(declared.group(1) == null ? 2 : 1));
    }
    return names;
  }

  /** Whether the name is the whole argument of a call that takes nothing but text. */
  private boolean takesOnlyText(int start) {
    List<Word> forms = enclosingCall(start);
    String name = cell.between(start, cell.wordEnd(start));
    return !forms.isEmpty()
        && cell.arguments(cell.openBrackets(start).get(0)).contains(name)
        && Spelling.nearest(name, variables(start)).isEmpty()
        && forms.stream()
            .flatMap(form -> form.parameters().stream())
            .allMatch(parameter -> parameter.getType().getSimpleName().startsWith("String"));
  }

  private List<Word> enclosingCall(int index) {
    List<Integer> open = cell.openBrackets(index);
    if (open.isEmpty()) {
      return List.of();
    }
    int end = cell.endBefore(open.get(0));
    return new Inspection(cell.text(), scope).ourWords(cell.wordStart(end), end);
  }

  static String guess(String typed, String meant) {
    return "Did you mean " + meant + " in place of " + typed + "?";
  }
}
