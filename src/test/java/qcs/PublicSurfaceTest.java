package qcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the released names, signatures and table columns to the listing in docs/api.txt. */
class PublicSurfaceTest {
  private static final Path LISTING = Path.of("docs", "api.txt");

  @Test
  void theSurfaceIsTheListedOne() throws IOException {
    List<String> actual = new ArrayList<>();
    Surface.types().forEach(type -> actual.addAll(Surface.lines(type)));
    actual.addAll(SurfaceTables.lines());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), actual);
    List<String> listed =
        Files.readAllLines(LISTING).stream().filter(line -> !line.startsWith("#")).toList();
    assertThat(listed)
        .filteredOn(line -> !actual.contains(line))
        .as("released lines that no longer hold")
        .isEmpty();
    assertThat(actual)
        .filteredOn(line -> !listed.contains(line))
        .as("new lines; copy them from target/api.txt to release them")
        .isEmpty();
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
