package qcs.kernel.advice;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.Service;
import qcs.kernel.eval.CellFailure.CompileError;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;
import qcs.kernel.help.Inspection;
import qcs.kernel.help.Spelling;
import qcs.kernel.help.Vocabulary;
import qcs.kernel.help.Word;

/** A value of a type that its call, its operator or its variable does not take. */
final class WrongTypes {
  private static final String DECIMAL =
      "-?(\\d[\\d_]*\\.\\d*|\\.\\d+|\\d+(?=[eE]))([eE][-+]?\\d{1,3})?";
  private static final Pattern TOO_FINE =
      Pattern.compile("(double|Double|float)(?: cannot be converted)? to (int|long|Integer)\\b");

  private final CellText cell;
  private final CellScope scope;
  private final CompileError error;
  private final String message;

  WrongTypes(CellText cell, CellScope scope, CompileError error) {
    this.cell = cell;
    this.scope = scope;
    this.error = error;
    message = error.message().replaceAll("\\b[a-z]\\w*\\.(?=\\w)", "");
  }

  Optional<String> advice() {
    if (error.code().contains("operator.cant.be.applied")) {
      return operator();
    }
    if (error.code().contains("array.req.but.found")) {
      return Optional.of(
          "Only an array takes [i]: a list or a column has get(i), a table row(i), and text"
              + " charAt(i).");
    }
    if (error.code().contains("cant.infer.local.var.type")) {
      return untyped();
    }
    Matcher made = cell.match("\\Gnew\\s+(\\w+)").region(error.start(), cell.code().length());
    if (made.find()) {
      return madeBy(made.group(1));
    }
    Matcher letter = cell.match("'~'");
    if (message.matches("(?s).*char cannot be converted to String.*") && letter.find()) {
      return Optional.of(PythonSyntax.doubleQuotes(cell, letter));
    }
    if (error.code().contains("cant.apply.symbol")) {
      return call(error.end());
    }
    return error.code().contains("prob.found.req")
        ? wholeArgument().or(this::conversion)
        : Optional.empty();
  }

  /** If only one form of a word could fit, the compiler blames the argument and not the call. */
  private Optional<String> wholeArgument() {
    boolean isArgument =
        "(,".indexOf(cell.at(cell.endBefore(error.start()) - 1)) >= 0
            && ",)".indexOf(cell.at(cell.startAfter(error.end()))) >= 0;
    return cell.openBrackets(error.start()).stream()
        .findFirst()
        .filter(opener -> isArgument)
        .flatMap(opener -> call(cell.endBefore(opener)));
  }

  private Optional<String> operator() {
    Matcher caret = cell.match("\\^").region(error.start(), error.end());
    if (message.contains("'^'") && caret.find()) {
      return Optional.of(PythonSyntax.power(cell, caret.start(), caret.end()));
    }
    if (message.contains("Estimate")) {
      return Optional.of("An estimate is a number with its error: add .value() for the number.");
    }
    if (message.matches("(?s).*'[<>]=?'.*first type: +boolean.*")) {
      return Optional.of("Compare two at a time: write a < x && x < b.");
    }
    if (message.contains("Column")) {
      return Optional.of(
          "A column has words for arithmetic: table.numberColumn(name).multiply(2), add, divide,"
              + " isLessThan.");
    }
    if (message.contains("[]")) {
      return Optional.of(
          "An array has no arithmetic: write Arrays.stream(a).map(x -> 2 * x).toArray().");
    }
    return message.matches("(?s).*'\\*'.*String.*")
        ? Optional.of("Repeat text with \"-\".repeat(n).")
        : Optional.empty();
  }

  private Optional<String> untyped() {
    if (message.contains("lambda") || message.contains("method reference")) {
      return Optional.of(
          "A lambda needs its type in place of var: DoubleUnaryOperator f = x -> 2 * x;");
    }
    return message.contains("array init")
        ? Optional.of("An array needs its type: write new double[] {1, 2}.")
        : Optional.empty();
  }

  private Optional<String> madeBy(String type) {
    return Vocabulary.globals().stream()
        .filter(word -> word.isMethod() && word.result().getSimpleName().equals(type))
        .findFirst()
        .map(word -> "Leave out new: write " + word.usage() + ".");
  }

  private Optional<String> conversion() {
    String given = cell.between(error.start(), error.end());
    if (TOO_FINE.matcher(message).find()) {
      boolean isAssigned = cell.at(cell.endBefore(error.start()) - 1) == '=';
      return Optional.of(
          isAssigned && !isWhole(given)
              ? "This variable holds whole numbers: declare it as double, or round with (int) Math.round(x)."
              : count("This", given));
    }
    if (message.endsWith("to boolean") && given.matches("[^=<>!]+=[^=]+")) {
      return Optional.of("Compare with ==; one = assigns.");
    }
    Matcher assigned = cell.match("\\A\\s*(" + CellText.NAME + ")\\s*=\\s*");
    return missingStep()
        .or(
            () ->
                assigned.find() && assigned.end() == error.start()
                    ? Optional.of(
                        "A variable keeps its type: to give it another, write var %s = …"
                            .formatted(assigned.group(1)))
                    : Optional.empty());
  }

  private Optional<String> missingStep() {
    if (message.matches("(?s).*Estimate cannot be converted to double.*")) {
      return Optional.of("An estimate is a number with its error: add .value() for the number.");
    }
    return message.matches("(?s).*(Sweep\\S*|Result|Star|Model) cannot be converted to Table\\b.*")
        ? Optional.of("This takes a table: add .metrics() to get one.")
        : Optional.empty();
  }

  /** For the call of the name that ends at this index. */
  private Optional<String> call(int end) {
    int start = cell.wordStart(end);
    int opener = cell.startAfter(end);
    if (start == end || cell.at(opener) != '(') {
      return Optional.empty();
    }
    List<Word> forms = new Inspection(cell.text(), scope).ourWords(start, end);
    List<String> arguments = cell.arguments(opener);
    if (forms.isEmpty()) {
      return TOO_FINE.matcher(message).find()
          ? arguments.stream().filter(WrongTypes::isWhole).findFirst().map(x -> count("This", x))
          : missingStep();
    }
    String usage = forms.stream().map(Word::signature).collect(joining(" or "));
    List<Word> fitting = forms.stream().filter(form -> form.takes(arguments.size())).toList();
    Optional<String> advice = Optional.empty();
    for (Word form : fitting) {
      for (int i = 0; i < arguments.size() && advice.isEmpty(); i++) {
        advice = argument(fitting, form, i, arguments.get(i), opener);
      }
    }
    int dot = cell.dotBefore(start);
    if (fitting.isEmpty() && dot >= 0 && cell.between(start, end).equals("column")) {
      advice =
          scope
              .typeOfLast(cell.text().substring(0, dot))
              .flatMap(new UnknownMember(cell, scope, start, end)::oneStepAway);
    }
    return advice.or(this::missingStep).or(() -> Optional.of("Write " + usage + "."));
  }

  private Optional<String> argument(
      List<Word> fitting, Word form, int index, String given, int opener) {
    Parameter parameter = form.parameter(index);
    Class<?> type = Word.argumentType(parameter);
    List<Class<?>> taken =
        Lists.transform(fitting, each -> Word.argumentType(each.parameter(index)));
    boolean isText = given.matches("\"[^\"]*\"");
    if (isText && type.isEnum()) {
      List<String> constants =
          Vocabulary.globals().stream().filter(w -> w.result() == type).map(Word::name).toList();
      return Spelling.nearest(given.replace("\"", ""), constants)
          .map(constant -> "Write " + constant + ", without quotes, in place of " + given + ".");
    }
    if (isText && type.isPrimitive() && given.matches("\"[-\\d.]+\"")) {
      return Optional.of("A number takes no quotes: write " + given.replace("\"", "") + ".");
    }
    if (type == Service.class
        && taken.stream().noneMatch(Class::isPrimitive)
        && is("int|long|double|Integer|Double", given, opener)) {
      return Optional.of(
          "%s is a law: write exponential(%s) for random times of that mean, or deterministic(%2$s)."
              .formatted(
                  parameter.getName().equals("law") ? form.name() : parameter.getName(), given));
    }
    if (parameter.getName().equals("trace") && message.contains("to Table")) {
      return Optional.of(
          "This takes the trace of one model: write %s(model.simulation().trace(20))."
              .formatted(form.name()));
    }
    if (List.of(int.class, long.class).containsAll(taken)
        && is("double|Double|float", given, opener)) {
      boolean hasAStep = form.name().equals("range") && !isWhole(given);
      return Optional.of(
          hasAStep
              ? "A range of decimals needs a step: write range(first, last, step)."
              : count(parameter.getName(), given));
    }
    return Optional.empty();
  }

  private boolean is(String types, String given, int opener) {
    return scope
        .typeOfLast(cell.text().substring(0, opener + 1) + "(" + given + ")")
        .filter(typed -> typed.name().matches(types))
        .isPresent();
  }

  private static String count(String name, String given) {
    if (!isWhole(given)) {
      return given.matches(DECIMAL)
          ? name + " is a whole number, so it cannot be " + given + "."
          : name + " is a whole number: write (int) Math.round(" + given + ").";
    }
    long whole = new BigDecimal(given.replace("_", "")).longValue();
    String digits = String.format(Locale.ROOT, whole < 10_000 ? "%d" : "%,d", whole);
    return "%s is a whole number: write %s%s, not %s."
        .formatted(name, digits.replace(',', '_'), whole > Integer.MAX_VALUE ? "L" : "", given);
  }

  /** Whether it is a decimal literal with a value that a long can hold. */
  private static boolean isWhole(String literal) {
    if (!literal.matches(DECIMAL)) {
      return false;
    }
    double value = Double.parseDouble(literal.replace("_", ""));
    return value == Math.rint(value) && Math.abs(value) < 1e18;
  }
}
