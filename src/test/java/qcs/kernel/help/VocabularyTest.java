package qcs.kernel.help;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qcs.Surface;

/** Every word that a user can type has its help. test_help.py runs the examples. */
class VocabularyTest {
  private static List<Word> surface() {
    return Stream.concat(
            Vocabulary.globals().stream(),
            Vocabulary.types().stream().flatMap(type -> Vocabulary.of(type).stream()))
        .toList();
  }

  private static String place(Word word) {
    return word.member().getDeclaringClass().getSimpleName() + "." + word.name();
  }

  @Test
  void theSurfaceHoldsInheritedWordsAndConstantsButNoneOfObjects() {
    assertThat(surface().stream().map(word -> word.owner().getSimpleName() + "." + word.name()))
        .contains("Qcs.star", "Qcs.USERS", "Star.vary", "Simulation.seed", "Plot.save")
        .contains("Notebook.interact", "Help.help", "Slider.startAt", "RequestKind.share")
        .doesNotContain("Star.wait", "Star.toString", "Strategy.values", "Strategy.ordinal");
  }

  @Test
  void helpReachesEveryTypeOfThePublicSurface() {
    assertThat(surface().stream().<Class<?>>map(Word::owner).distinct())
        .containsAll(Surface.types().stream().filter(t -> !Vocabulary.of(t).isEmpty()).toList());
  }

  @Test
  void everyTypeAndWordSaysWhatItIs() {
    assertThat(Vocabulary.types().stream().filter(type -> Meaning.of(type).text().isBlank()))
        .isEmpty();
    assertThat(
            surface().stream()
                .filter(word -> Meaning.of(word).description().text().isBlank())
                .map(VocabularyTest::place)
                .distinct())
        .isEmpty();
  }

  @Test
  void everyParameterHasAMeaning() {
    Set<String> missing = new TreeSet<>();
    for (Word word : surface()) {
      for (Parameter parameter : word.parameters()) {
        Prose meaning = Meaning.of(word).details().getOrDefault(parameter.getName(), Prose.NONE);
        if (meaning.text().isBlank()) {
          missing.add(place(word) + ":" + parameter.getName());
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void anExampleWithBracesIsWhole() {
    Word preview = Vocabulary.named("preview", Vocabulary.globals()).get(0);
    Prose prose = Meaning.of(preview).description();
    assertThat(prose.examples()).singleElement().asString().contains("-> {").endsWith("})");
    assertThat(prose.text()).doesNotContain("}");
  }

  @Test
  void everyWordHasAnExampleInOneOfItsForms() {
    Set<String> missing = new TreeSet<>();
    surface().stream()
        .collect(groupingBy(word -> word.owner().getSimpleName() + "." + word.name()))
        .forEach(
            (name, forms) -> {
              if (forms.stream().allMatch(f -> Meaning.of(f).description().examples().isEmpty())) {
                missing.add(place(forms.get(0)));
              }
            });
    assertThat(missing).isEmpty();
  }
}
