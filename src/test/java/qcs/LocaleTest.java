package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class LocaleTest {
  private static final String REFUSED = "refused: ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void resultsAndMessagesAreTheSameInEveryLocale(String tag) throws IOException {
    Path file =
        Files.writeString(folder.resolve("loss.csv"), "SPACING IN KM;ATTENUATION\n1,5;0,002\n");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.ROOT);
      List<String> expected = texts(file);
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(texts(file)).isEqualTo(expected);
      assertThat(expected.subList(0, 7)).noneMatch(text -> text.startsWith(REFUSED));
      assertThat(expected.subList(7, 10)).allMatch(text -> text.startsWith(REFUSED));
      assertThat(expected.get(4)).contains("[1.5]", "[0.002]");
      assertThat(expected.get(8)).contains("70.5");
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<String> texts(Path file) {
    Star net = star(4, 7.5, 0).stations(12).request(7, 8);
    List<Supplier<Object>> calls =
        List.of(
            () ->
                cells(
                    net.vary(WINDOW, 6, UNLIMITED)
                        .vary(STRATEGY, SEQUENTIAL, BEST_BATCH)
                        .metrics()),
            () -> cells(sweep(net).simulation().compare()),
            () -> cells(net.batch(5).simulation().trace(3)),
            () -> cells(queue(0.5, erlang(2, 1.5), 1).metrics()),
            () -> cells(measurements(file)),
            () -> net.simulate().meanSojourn(),
            () -> window(30, 40, 0.3, 1).mean(),
            () -> net.users(2_000_000),
            () -> net.success(70.5),
            () -> net.cheapestFor(100.5));
    return calls.stream().map(LocaleTest::textOf).toList();
  }

  private static String textOf(Supplier<Object> call) {
    try {
      return call.get().toString();
    } catch (IllegalArgumentException refusal) {
      return REFUSED + refusal.getMessage();
    }
  }

  private static Object cells(Table table) {
    return List.of(
        table.name(),
        table.columnNames(),
        table.columns().stream().map(column -> column.asList()).toList());
  }
}
