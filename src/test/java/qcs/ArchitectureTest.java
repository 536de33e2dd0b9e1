package qcs;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down, as on the manual's architecture page. */
  private static final List<String> LAYERS =
      List.of(
          "qcs.kernel..",
          "qcs",
          "qcs.chart..",
          "qcs.reading..",
          "qcs.table..",
          "qcs.circuit..",
          "qcs.star..",
          "qcs.search..",
          "qcs.network..",
          "qcs.solve..",
          "qcs.simulation..",
          "qcs.system..",
          "qcs.queueing..",
          "qcs.law..",
          "qcs.window..",
          "qcs.code..",
          "qcs.markov..",
          "qcs.graph..",
          "qcs.work..");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Qcs.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyClassIsInALayer() {
    ArchRuleDefinition.classes().should().resideInAnyPackage(from(0)).check(SOURCE);
  }

  @Test
  void aPackageUsesOnlyThoseBelowIt() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      forbid(from(layer + 1), LAYERS.get(layer));
    }
  }

  @Test
  void librariesStayInTheirLayers() {
    forbid(from(LAYERS.indexOf("qcs")), "io.github.spencerpark..");
    forbid(from(LAYERS.indexOf("qcs.table..")), "org.knowm..");
    forbid(from(LAYERS.indexOf("qcs.star..")), "tech.tablesaw..");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(SOURCE.stream().map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.isEmpty() && !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void noFolderButTheVocabularysHasOverTwentyFiles() throws IOException {
    Path vocabulary = Path.of("src/main/java/qcs");
    try (Stream<Path> files = Files.walk(vocabulary)) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
          .allSatisfy(
              (folder, count) ->
                  assertThat(folder.equals(vocabulary) || count <= 20)
                      .as("%s has %d files", folder, count)
                      .isTrue());
    }
  }

  private static void forbid(String[] users, String used) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(SOURCE);
  }

  private static String[] from(int layer) {
    return LAYERS.subList(layer, LAYERS.size()).toArray(String[]::new);
  }
}
