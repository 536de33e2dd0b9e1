package qcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the released names, signatures and table columns to the listing in docs/api.txt. */
class PublicSurfaceTest {
  private static final Path LISTING = Path.of("docs", "api.txt");

  @Test
  void theSurfaceIsTheListedOne() throws IOException {
    List<String> actual = new ArrayList<>();
    Surface.types().forEach(type -> actual.addAll(Surface.lines(type)));
    actual.addAll(SurfaceTables.lines());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), actual);
    List<String> offered = new ArrayList<>(actual);
    Surface.types().forEach(type -> offered.addAll(Surface.linesWithInherited(type)));
    List<String> listed =
        Files.readAllLines(LISTING).stream().filter(line -> !line.startsWith("#")).toList();
    assertThat(listed)
        .filteredOn(released -> offered.stream().noneMatch(now -> Surface.keeps(released, now)))
        .as("released lines that no longer hold")
        .isEmpty();
    assertThat(actual)
        .filteredOn(now -> listed.stream().noneMatch(released -> Surface.keeps(released, now)))
        .as("new lines; copy them from target/api.txt to release them")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | table t(): a:double b:string | table t(): a:double b:string c:double
          false | table t(): a:double b:string | table t(): a:double c:double b:string
          false | table t(): a:double b:string | table t(): a:double b:strings
          false | table t(): a:double b:string | table t(): a:double
          true  | type qcs.A is a B | type qcs.A is a B is a C
          false | type qcs.A is a B | type qcs.A is a C
          false | type qcs.A | type qcs.AB
          true  | '  <A extends Number,B extends Number> void T.f(A,B)' | '  <A,B extends Number> void T.f(A,B)'
          false | '  <A> void T.f(A)' | '  <A extends Number> void T.f(A)'
          false | '  <A extends Number> void T.f(A)' | '  <A> void T.g(A)'
          false | '  double T.f(int)' | '  double T.f(long)'
          """)
  void onlyAChangeThatBreaksNoProgramIsAllowed(boolean allowed, String released, String actual) {
    assertThat(Surface.keeps(released, actual)).isEqualTo(allowed);
  }

  @Test
  void noTypeSharesItsNameWithOneThatNotebooksImport() {
    for (Class<?> type : Surface.types()) {
      for (String other :
          List.of(
              "java/lang",
              "java/util",
              "java/util/function",
              "java/util/stream",
              "java/util/concurrent",
              "java/io",
              "java/nio/file",
              "tech/tablesaw/api",
              "org/knowm/xchart")) {
        String twin = other + "/" + type.getSimpleName() + ".class";
        assertThat(ClassLoader.getSystemResource(twin)).as(twin).isNull();
      }
    }
  }
}
