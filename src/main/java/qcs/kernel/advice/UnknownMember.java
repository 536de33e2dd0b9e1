package qcs.kernel.advice;

import java.util.List;
import java.util.Optional;
import qcs.Sweep;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellScope.Typed;
import qcs.kernel.help.CellText;
import qcs.kernel.help.Spelling;
import qcs.kernel.help.Suggestions;
import qcs.kernel.help.Vocabulary;
import qcs.kernel.help.Word;
import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/** A name after a dot that the value before the dot does not have. */
final class UnknownMember {
  /** The words that lead from a value to what a user may take it for. */
  private static final List<String> STEPS = List.of("metrics", "run", "chart");

  private final CellText cell;
  private final CellScope scope;
  private final int dot;
  private final int next;
  private final String name;
  private final String value;

  UnknownMember(CellText cell, CellScope scope, int start, int end) {
    this.cell = cell;
    this.scope = scope;
    dot = cell.dotBefore(start);
    next = cell.startAfter(end);
    name = cell.between(start, end);
    String receiver = cell.between(cell.operandStart(dot), dot);
    value = receiver.length() > 30 ? "…" : receiver;
  }

  static List<String> names(Class<?> type) {
    return Vocabulary.of(type).stream().map(Word::name).distinct().toList();
  }

  Optional<String> advice() {
    return scope.typeOfLast(cell.text().substring(0, dot)).map(this::on);
  }

  /** The advice if the name is a table's, and the value gives a table. */
  Optional<String> oneStepAway(Typed typed) {
    for (Word step : Vocabulary.of(typed.type())) {
      if (STEPS.contains(step.name()) && step.takes(0)) {
        Optional<String> call =
            (step.result() == Table.class ? PythonNames.ofATable(name) : Optional.<String>empty())
                .or(() -> Optional.of(asTyped()).filter(c -> names(step.result()).contains(name)));
        if (call.isPresent()) {
          return Optional.of(
              "%s is a word of %s: write %s.%s().%s."
                  .formatted(name, step.result().getSimpleName(), value, step.name(), call.get()));
        }
      }
    }
    return Optional.empty();
  }

  private String on(Typed typed) {
    List<String> names =
        typed.type() == Object.class
            ? Suggestions.after(cell.text().substring(0, dot + 1), scope).offers().stream()
                .map(Suggestions.Offer::name)
                .toList()
            : names(typed.type());
    if (typed.name().matches("int|long|double|boolean")) {
      return "%s is a plain %s, which has no words: leave out .%s."
          .formatted(value, typed.name(), name);
    }
    Optional<String> ofATable = typed.type() == Table.class ? onATable() : Optional.empty();
    return ofATable
        .or(() -> names.contains(name) ? Optional.of(brackets(typed)) : Optional.empty())
        .or(() -> oneStepAway(typed))
        .or(() -> asAnArgument(typed))
        .or(() -> onASweep(typed))
        .or(
            () ->
                PythonNames.among(name, names)
                    .or(() -> Spelling.nearest(name, names))
                    .map(meant -> UnknownNames.guess(name, meant)))
        .or(() -> asAColumn(typed))
        .orElse(
            "%s has no word %s: help(%s) shows those that it has."
                .formatted(typed.name(), name, value.equals("…") ? "x" : value));
  }

  /** The name exists, so it is a method without brackets or a field with them. */
  private String brackets(Typed typed) {
    if (cell.at(next) == '(') {
      return "%s takes no brackets: write %s.%s.".formatted(name, value, name);
    }
    List<Word> forms = Vocabulary.named(name, Vocabulary.of(typed.type()));
    if (cell.at(next) == '=' && cell.at(next + 1) != '=' && Vocabulary.isOurs(typed.type())) {
      String given = cell.between(next + 1, cell.operandEnd(next + 1));
      return "A setting gives a changed copy: write %s = %s.%s(%s);"
          .formatted(value, value, name, given);
    }
    boolean isBare = forms.isEmpty() || forms.stream().anyMatch(form -> form.takes(0));
    return "%s needs its brackets: write %s.%s(%s)."
        .formatted(name, value, name, isBare ? "" : "…");
  }

  private Optional<String> onATable() {
    if (names(Sweep.class).contains(name) && !names(Table.class).contains(name)) {
      return Optional.of("This is a table already: " + name + " belongs to a model or a sweep.");
    }
    return PythonNames.ofATable(name)
        .map(call -> "Write %s.%s for %s.".formatted(value, call, name));
  }

  private Optional<String> asAColumn(Typed typed) {
    boolean isTabular = Tabular.class.isAssignableFrom(typed.type());
    return (isTabular || typed.type() == Table.class) && cell.at(next) != '('
        ? Optional.of(
            "If %s is a column, write %s%s.column(\"%s\")."
                .formatted(name, value, isTabular ? ".metrics()" : "", name))
        : Optional.empty();
  }

  /** Such as {@code table.plot()} for {@code plot(table)}. */
  private Optional<String> asAnArgument(Typed typed) {
    return Vocabulary.global(name).stream()
        .filter(word -> word.parameters().size() == 1)
        .filter(
            word ->
                word.parameters().get(0).getType().isAssignableFrom(typed.type())
                    || name.equals("show"))
        .findFirst()
        .map(word -> "Write %s(%s).".formatted(name, value));
  }

  private Optional<String> onASweep(Typed typed) {
    boolean isOfItsModels =
        typed.type() == Sweep.class
            && Vocabulary.types().stream()
                .filter(type -> typed.name().equals("Sweep<" + type.getSimpleName() + ">"))
                .anyMatch(type -> names(type).contains(name));
    return isOfItsModels
        ? Optional.of(
            name
                + " belongs to one model, not to a sweep: put settings before vary, and read"
                + " results from the sweep's metrics().")
        : Optional.empty();
  }

  private String asTyped() {
    return name + "(" + (cell.at(next) == '(' ? String.join(", ", cell.arguments(next)) : "") + ")";
  }
}
