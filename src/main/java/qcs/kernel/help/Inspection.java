package qcs.kernel.help;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import qcs.kernel.display.Output;
import qcs.kernel.help.CellScope.Typed;

/** What Shift+Tab shows: the word at the cursor, or else the call in whose brackets it stands. */
public final class Inspection {
  private final CellText cell;
  private final CellScope scope;

  /** For the code of one cell. */
  public Inspection(String code, CellScope scope) {
    this.cell = new CellText(code);
    this.scope = scope;
  }

  /** The help for the cursor at this index. */
  public Optional<Output> at(int cursor) {
    Sheet sheet = new Sheet();
    int start = cell.wordStart(cursor);
    int end = cell.wordEnd(cursor);
    boolean isName = start < end && Character.isJavaIdentifierStart(cell.at(start));
    if (isName) {
      explain(start, end, sheet);
    }
    // A variable in a call is explained above the call: either may be what the reader wants.
    if (sheet.isEmpty() || (cell.at(cell.startAfter(end)) != '(' && cell.at(end) != '.')) {
      boolean justClosed = !isName && cell.at(cursor - 1) == ')';
      explainCall(justClosed ? cursor - 1 : cursor, sheet);
    }
    return sheet.isEmpty() ? Optional.empty() : Optional.of(sheet.output());
  }

  /**
   * The cell that answers a question in Python's manner, such as {@code net.load?} or {@code
   * help(star)}. Any other cell, valid Java above all, is given back as it is.
   */
  public String asHelpCall() {
    Matcher asked =
        cell.match("\\A\\s*(?:\\?+([^?;]*)|([^?;]+)\\?+|help\\(([^;]+)\\))\\s*;?\\s*\\z");
    if (!asked.find()) {
      return cell.text();
    }
    int group = asked.start(1) >= 0 ? 1 : asked.start(2) >= 0 ? 2 : 3;
    int start = cell.startAfter(asked.start(group));
    int end = cell.endBefore(asked.end(group));
    if (start >= end) {
      return "help()";
    }
    boolean isCall = group == 3;
    if (cell.operandStart(end) != start || scope.hasMethod("help")) {
      return cell.text();
    }
    String subject = cell.text().substring(start, end);
    if (cell.wordStart(end) == end) {
      return isCall ? cell.text() : "help(" + subject + ")";
    }
    Optional<Typed> typed = scope.typeOfLast(subject);
    String name = cell.text().substring(cell.wordStart(end), end);
    if (typed.isPresent() && typed.get().isClassName()) {
      return "help(" + subject + ".class)";
    }
    if (typed.isPresent() && (isCall || !isConstant(name))) {
      return isCall ? cell.text() : "help(" + subject + ")";
    }
    int dot = cell.dotBefore(cell.wordStart(end));
    if (dot < 0) {
      return "help(\"" + name + "\")";
    }
    return scope
        .typeOfLast(cell.text().substring(start, dot))
        .map(Typed::type)
        .filter(Vocabulary::isOurs)
        .map(owner -> "help(\"" + owner.getSimpleName() + "." + name + "\")")
        .orElse("help(" + cell.text().substring(start, dot) + ")");
  }

  private boolean isConstant(String name) {
    return Vocabulary.global(name).stream().anyMatch(w -> !w.isMethod())
        && scope.shell().variables().noneMatch(variable -> variable.name().equals(name));
  }

  private void explainCall(int cursor, Sheet sheet) {
    for (int opener : cell.openBrackets(cursor)) {
      int end = cell.endBefore(opener);
      int start = cell.wordStart(end);
      if (cell.at(opener) == '(' && start < end && explainMethod(start, end, sheet)) {
        return;
      }
    }
  }

  private void explain(int start, int end, Sheet sheet) {
    String name = cell.text().substring(start, end);
    if (cell.at(cell.startAfter(end)) != '(') {
      int dot = cell.dotBefore(start);
      List<Word> constants = ourWords(start, end).stream().filter(w -> !w.isMethod()).toList();
      if (!constants.isEmpty() && (dot >= 0 || isConstant(name))) {
        sheet.words(constants);
        return;
      }
      Optional<Typed> typed = typeOfName(start, end);
      if (typed.isPresent()) {
        sheet.heading(typed.get().isClassName() ? name : typed.get().name() + " " + name);
        // Inside a call, the call's own help must stay in sight.
        if (cell.openBrackets(start).isEmpty() || typed.get().isClassName()) {
          HelpPages.brief(sheet, typed.get().type());
        }
        return;
      }
    }
    explainMethod(start, end, sheet);
  }

  /** A name that is being declared has its type only after its statement. */
  private Optional<Typed> typeOfName(int start, int end) {
    Matcher declared = cell.match("\\G\\s*=[^=;][^;]*");
    if (cell.openBrackets(start).isEmpty() && declared.find(end)) {
      String statement = cell.text().substring(0, declared.end());
      return scope.typeOfLast(statement + "\n;" + cell.text().substring(start, end));
    }
    return scope.typeOfLast(cell.text().substring(0, end));
  }

  private boolean explainMethod(int start, int end, Sheet sheet) {
    int opener = cell.startAfter(end);
    int given = cell.at(opener) == '(' ? cell.arguments(opener).size() : 0;
    boolean isOpen = cell.at(opener) != '(' || given == 0;
    List<Word> forms =
        HelpPages.inSourceOrder(ourWords(start, end)).stream()
            .sorted(Comparator.comparing(form -> !isOpen && !form.takes(given)))
            .toList();
    if (!forms.isEmpty()) {
      sheet.words(forms);
      return true;
    }
    String call = CellScope.forShell(cell.text().substring(0, end) + "(");
    var known = scope.shell().sourceCodeAnalysis().documentation(call, call.length(), false);
    known.forEach(form -> sheet.line(form.signature(), Prose.code(form.signature())));
    return !known.isEmpty();
  }

  /** Our words that the name between these indices can mean. */
  public List<Word> ourWords(int start, int end) {
    String name = cell.text().substring(start, end);
    int dot = cell.dotBefore(start);
    boolean isReference = cell.code().startsWith("::", start - 2);
    if (dot < 0 && !isReference) {
      boolean isTheUsers = scope.hasMethod(name);
      return isTheUsers ? List.of() : Vocabulary.global(name);
    }
    return scope
        .typeOfLast(cell.text().substring(0, isReference ? start - 2 : dot))
        .map(Typed::type)
        .filter(Vocabulary::isOurs)
        .map(type -> Vocabulary.named(name, Vocabulary.of(type)))
        .orElse(List.of());
  }
}
