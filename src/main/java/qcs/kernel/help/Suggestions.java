package qcs.kernel.help;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import qcs.kernel.help.CellScope.Typed;

/**
 * What Tab offers.
 *
 * @param start the index from which an offer replaces what was typed
 * @param offers those that begin as typed, ours first; then those that hold it further on
 */
public record Suggestions(int start, List<Offer> offers) {
  /** What every object has, and the names that JShell makes up. */
  private static final Pattern NOISE =
      Pattern.compile("(wait|notify|notifyAll|getClass|hashCode|clone|finalize)\\(.*|.*\\$.*");

  /**
   * One completion.
   *
   * @param text what is inserted
   * @param kind one of the short names that JupyterLab has a badge for
   * @param signature each form of the word, or nothing
   */
  public record Offer(String text, String kind, String signature) {
    /** The text without brackets. */
    public String name() {
      return text.replaceFirst("[(.].*", "");
    }
  }

  /** The offers at the end of this beginning of a cell. */
  public static Suggestions after(String beginning, CellScope scope) {
    CellText cell = new CellText(beginning);
    int start = cell.wordStart(beginning.length());
    String typed = beginning.substring(start);
    int dot = cell.dotBefore(start);
    if (cell.endsInProse() || cell.match("(?<![\\w.])\\d[\\w.]*\\z").find()) {
      return new Suggestions(start, List.of());
    }
    Map<String, Offer> offers = new LinkedHashMap<>();
    if (dot >= 0) {
      Optional<Typed> ours =
          scope.typeOfLast(beginning.substring(0, dot)).filter(t -> Vocabulary.isOurs(t.type()));
      ours.ifPresentOrElse(
          type -> offer(wordsOf(type), offers), () -> offerTheShells(beginning, scope, offers));
    } else {
      if (!cell.match("\\b(new|import)\\s+\\w*\\z").find()) {
        scope.shell().variables().forEach(v -> offer(v.name(), v.typeName(), offers));
        // JShell knows nothing of what this cell declares.
        cell.match("(" + CellText.NAME + ")\\s*(=(?!=)|->|:(?!:))")
            .results()
            .forEach(declared -> offer(declared.group(1), "", offers));
        offer(Vocabulary.globals(), offers);
      }
      // With nothing typed, Java's thousand classes would bury our words.
      if (!typed.isEmpty()) {
        offerTheShells(beginning, scope, offers);
      }
    }
    Predicate<Offer> begins = offer -> offer.text().startsWith(typed);
    return new Suggestions(
        start,
        offers.values().stream()
            .filter(begins.or(o -> typed.length() > 2 && Strings.CI.contains(o.text(), typed)))
            .sorted(Comparator.comparing(begins.negate()::test))
            .toList());
  }

  /** The words that can follow a dot after an expression of this type. */
  static List<Word> wordsOf(Typed typed) {
    return Vocabulary.of(typed.type()).stream()
        .filter(word -> word.isStatic() == typed.isClassName())
        .toList();
  }

  private static void offer(List<Word> words, Map<String, Offer> offers) {
    for (String name : words.stream().map(Word::name).distinct().toList()) {
      List<Word> forms = Vocabulary.named(name, words);
      boolean isBare = forms.stream().allMatch(form -> form.parameters().isEmpty());
      String brackets = !forms.get(0).isMethod() ? "" : isBare ? "()" : "(";
      offer(name + brackets, forms.stream().map(Word::heading).collect(joining("\n")), offers);
    }
  }

  private static void offer(String text, String signature, Map<String, Offer> offers) {
    if (!NOISE.matcher(text).matches()) {
      offers.putIfAbsent(text.replace(")", ""), new Offer(text, kind(text), signature));
    }
  }

  private static void offerTheShells(String beginning, CellScope scope, Map<String, Offer> offers) {
    String code = CellScope.forShell(beginning);
    scope
        .shell()
        .sourceCodeAnalysis()
        .completionSuggestions(code, code.length(), new int[1])
        .forEach(suggestion -> offer(suggestion.continuation(), "", offers));
  }

  private static String kind(String text) {
    if (text.contains("(")) {
      return "function";
    }
    if (text.endsWith(".")) {
      return "module";
    }
    return text.matches("[A-Z].*[a-z].*") ? "class" : "instance";
  }
}
