package qcs.cross;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.lang3.reflect.MethodUtils;

/** Settings commute, and read back. */
final class SettingChecks {
  private SettingChecks() {}

  static void check(Examination exam, Optional<Object> model, Random random) {
    Recipe recipe = exam.recipe;
    List<Call> settings = new ArrayList<>(recipe.settings());
    Collections.shuffle(settings, random);
    Recipe shuffled = new Recipe(recipe.start(), settings);
    Optional<Object> other = exam.ask(shuffled, shuffled::build);
    // A capacity is held against the servers that a queue has at that moment.
    if (!(recipe.has("servers") && recipe.has("capacity"))
        || (model.isPresent() && other.isPresent())) {
      exam.expect(Check.SETTINGS_COMMUTE, model.equals(other), "it differs from " + shuffled);
    }
    model.ifPresent(built -> recipe.settings().forEach(setting -> readBack(exam, built, setting)));
  }

  private static void readBack(Examination exam, Object model, Call setting) {
    String word = setting.word();
    boolean hasGetter =
        setting.arguments().size() == 1
            && MethodUtils.getAccessibleMethod(model.getClass(), word) != null
            && !List.of("adaptive", "requests").contains(word)
            && !(word.equals("capacity") && exam.recipe.has("noQueue"));
    if (hasGetter) {
      exam.ask(word, () -> Call.of(word).on(model))
          .ifPresent(
              value ->
                  exam.expect(
                      Check.SETTINGS_READ_BACK,
                      value.equals(setting.argument(0)),
                      setting + " reads back as " + value));
    }
    // A setting that makes a difference shows in the caption, but for the routes between queues.
    if (!List.of("node", "route", "arrivals", "population").contains(word)) {
      List<Call> others = new ArrayList<>(exam.recipe.settings());
      others.remove(setting);
      exam.ask("without " + setting, new Recipe(exam.recipe.start(), others)::build)
          .filter(without -> !without.equals(model) && !exam.recipe.has("noQueue"))
          .ifPresent(
              without ->
                  exam.expect(
                      Check.SETTINGS_READ_BACK,
                      !without.toString().equals(model.toString()),
                      setting + " does not show in " + model));
    }
  }
}
