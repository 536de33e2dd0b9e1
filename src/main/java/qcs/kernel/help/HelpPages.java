package qcs.kernel.help;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import qcs.Qcs;
import qcs.kernel.display.Output;
import tech.tablesaw.api.Table;

/** What {@code help()} and {@code help(x)} show. */
public final class HelpPages {
  private static final int MOST_FOUND = 8;

  private HelpPages() {}

  /** Every global word, under the first sentence of the class that declares it. */
  public static Output overview() {
    Sheet sheet = new Sheet();
    sheet.line(
        "Shift+Tab explains the word at the cursor, and Tab after a dot lists what can follow."
            + " help(x) shows all that a value can do, and help(\"latency\") finds words by name or meaning.");
    groups(Vocabulary.globals(), HelpPages::topic)
        .forEach(
            (topic, words) -> {
              String title = Meaning.of(topic).summary().replaceFirst("\\.$", ":");
              Comparator<Word> constantsLast = Comparator.comparing(word -> !word.isMethod());
              sheet.list(title, firstForms(words).stream().sorted(constantsLast).toList());
            });
    return sheet.output();
  }

  /** {@link Qcs} gathers the topics and is none itself, so its own words join the first. */
  private static Class<?> topic(Word word) {
    Class<?> declarer = word.member().getDeclaringClass();
    return declarer == Qcs.class
        ? Vocabulary.globals().get(0).member().getDeclaringClass()
        : declarer;
  }

  /** The page of a value, of a class, or of the word that a string names. */
  public static Output about(@Nullable Object subject) {
    Sheet sheet = new Sheet();
    if (subject == null) {
      sheet.line("This is null, which can do nothing. help() lists the words.");
    } else if (subject instanceof String name) {
      word(sheet, name);
    } else if (subject instanceof Class<?> type) {
      type(sheet, type);
    } else if (subject instanceof Enum<?> && !constantsFor(subject).isEmpty()) {
      sheet.words(constantsFor(subject));
    } else {
      if (subject instanceof Table table) {
        sheet.heading("Columns").line(String.join(", ", table.columnNames()));
      }
      type(sheet, shownType(subject.getClass()));
    }
    return sheet.output();
  }

  /** The type in brief: what it is, and the names of its words. */
  static void brief(Sheet sheet, Class<?> type) {
    if (Vocabulary.isOurs(type)) {
      sheet.prose(Meaning.of(type));
      list(sheet, Vocabulary.of(type));
    }
  }

  private static void word(Sheet sheet, String asked) {
    String name = asked.strip().replaceFirst("\\(\\)$", "");
    sheet.words(inSourceOrder(Vocabulary.global(name)));
    List<String> known = new ArrayList<>(Vocabulary.globals().stream().map(Word::name).toList());
    for (Class<?> type : Vocabulary.types()) {
      String prefix = type.getSimpleName() + ".";
      if (type.getSimpleName().equals(name)) {
        type(sheet, type);
      }
      known.add(type.getSimpleName());
      List<Word> forms = new ArrayList<>();
      for (Word word : Vocabulary.of(type)) {
        known.add(name.contains(".") ? prefix + word.name() : word.name());
        boolean isOwn = word.isMethod() && word.member().getDeclaringClass() == type;
        if (name.equals(prefix + word.name()) || (isOwn && name.equals(word.name()))) {
          forms.add(word);
        }
      }
      if (!forms.isEmpty()) {
        sheet.heading("On " + type.getSimpleName() + ":").words(inSourceOrder(forms));
      }
    }
    if (sheet.isEmpty()) {
      List<List<Word>> found = search(name);
      String guess = Spelling.nearest(name, known).map(n -> " Did you mean " + n + "?").orElse("");
      String next = found.isEmpty() ? guess + " help() lists the words." : " These are about it:";
      sheet.line("No word is called \"" + name + "\"." + next);
      found.forEach(forms -> entry(sheet, forms));
    }
  }

  /** The words whose help has every term. Those that have the whole phrase soonest come first. */
  private static List<List<Word>> search(String phrase) {
    Map<Member, Word> all = new LinkedHashMap<>();
    Stream.concat(Stream.of(Vocabulary.globals()), Vocabulary.types().stream().map(Vocabulary::of))
        .forEach(words -> words.forEach(word -> all.putIfAbsent(word.member(), word)));
    String wanted = terms(phrase);
    Function<Word, String> help = w -> terms(Meaning.of(w).description().text());
    // The place is counted from the start of the help, so that a long name is no handicap.
    Function<Word, Integer> place =
        w -> terms(w.name()).contains(wanted) ? 0 : help.apply(w).indexOf(wanted);
    List<String> each = List.of(StringUtils.split(wanted));
    return all.values().stream()
        .filter(
            w ->
                !each.isEmpty()
                    && List.of((terms(w.name()) + help.apply(w)).split(" ")).containsAll(each))
        .sorted(Comparator.comparing(place, Integer::compareUnsigned))
        .collect(groupingBy(Word::name, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .limit(MOST_FOUND)
        .toList();
  }

  /**
   * The words of a text between spaces, in one case and spelling, and without a plural's s or a
   * "95th".
   */
  private static String terms(String text) {
    String apart = text.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return (" " + apart + " ")
        .replace("iz", "is")
        .replaceAll("'?s\\b|\\b\\d+th\\b", "")
        .replaceAll("[^\\p{L}\\d]+", " ");
  }

  private static void type(Sheet sheet, Class<?> type) {
    sheet.heading(type.getSimpleName());
    List<Word> words = Vocabulary.of(type);
    if (Vocabulary.isOurs(type)) {
      Prose about = Meaning.of(type);
      sheet.prose(about);
      if (about.examples().isEmpty()) {
        sheet.examples(
            inSourceOrder(words).stream()
                .flatMap(word -> Meaning.of(word).description().examples().stream())
                .limit(1)
                .toList());
      }
      sheet.line("Click a word for its parameters and an example.");
      Collection<List<Word>> all = groups(words, Word::name).values();
      Predicate<List<Word>> isSetting = forms -> forms.stream().anyMatch(Word::isSetting);
      entries(sheet, "Settings, each of which gives a changed copy", all, isSetting);
      entries(sheet, "Results", all, isSetting.negate());
    } else if (!words.isEmpty()) {
      sheet.line("From " + type.getPackageName() + ". Shift+Tab in a method gives its parameters.");
      list(sheet, words.stream().filter(word -> word.isMethod() && !word.isStatic()).toList());
    }
    List<Word> takers = Vocabulary.globals().stream().filter(word -> takes(word, type)).toList();
    if (!takers.isEmpty()) {
      list(sheet.heading("Words that take it"), takers);
    }
  }

  private static void entries(
      Sheet sheet, String title, Collection<List<Word>> all, Predicate<List<Word>> belongs) {
    if (all.stream().anyMatch(belongs)) {
      sheet.heading(title);
      all.stream().filter(belongs).forEach(forms -> entry(sheet, forms));
    }
  }

  private static void entry(Sheet sheet, List<Word> forms) {
    sheet.folded(
        forms.stream().map(Word::usage).distinct().collect(joining("  ")),
        Meaning.of(forms.get(0)).description().summary(),
        inside -> inside.words(forms));
  }

  private static void list(Sheet sheet, List<Word> words) {
    sheet.list("", firstForms(words));
  }

  private static List<Word> firstForms(List<Word> words) {
    return groups(words, Word::name).values().stream().map(forms -> forms.get(0)).toList();
  }

  private static boolean takes(Word word, Class<?> type) {
    return word.parameters().stream()
        .<Class<?>>map(Word::argumentType)
        .anyMatch(taken -> taken != Object.class && taken.isAssignableFrom(type));
  }

  /** The nearest type that a user can name: a value's own class is often hidden. */
  private static Class<?> shownType(Class<?> actual) {
    List<Class<?>> lineage = Vocabulary.lineage(actual);
    return lineage.stream()
        .filter(Vocabulary.types()::contains)
        .findFirst()
        .or(() -> lineage.stream().filter(t -> Modifier.isPublic(t.getModifiers())).findFirst())
        .orElse(actual);
  }

  private static List<Word> constantsFor(Object value) {
    return Vocabulary.globals().stream().filter(word -> holds(word, value)).toList();
  }

  private static boolean holds(Word word, Object value) {
    try {
      return word.member() instanceof Field field
          && field.trySetAccessible()
          && value.equals(field.get(null));
    } catch (IllegalAccessException closed) {
      throw new LinkageError(word.name() + " cannot be read", closed);
    }
  }

  private static <K> Map<K, List<Word>> groups(List<Word> words, Function<Word, K> key) {
    return inSourceOrder(words).stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  /** Class by class, and in each as its source has them. */
  static List<Word> inSourceOrder(Collection<Word> words) {
    List<Class<?>> classes =
        words.stream().<Class<?>>map(word -> word.member().getDeclaringClass()).distinct().toList();
    return words.stream()
        .sorted(
            Comparator.<Word>comparingInt(
                    word -> classes.indexOf(word.member().getDeclaringClass()))
                .thenComparingInt(Meaning::position))
        .toList();
  }
}
