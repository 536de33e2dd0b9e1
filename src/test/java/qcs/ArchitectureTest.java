package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.queueing.Order;
import qcs.solve.Method;
import qcs.solve.Status;

class ArchitectureTest {
  /** From the top down, as on the manual's architecture page. */
  private static final List<String> LAYERS =
      List.of(
          "qcs.kernel..",
          "qcs",
          "qcs.chart..",
          "qcs.reading..",
          "qcs.table..",
          "qcs.model..",
          "qcs.network..",
          "qcs.solve..",
          "qcs.simulation..",
          "qcs.discipline..",
          "qcs.system..",
          "qcs.event..",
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
    ArchRuleDefinition.classes()
        .should()
        .resideInAnyPackage(LAYERS.toArray(String[]::new))
        .check(SOURCE);
  }

  @Test
  void aPackageUsesOnlyThoseBelowIt() {
    LAYERS.subList(0, LAYERS.size() - 1).forEach(layer -> forbid(below(layer), layer));
  }

  /** The lowest layer that may see a library does see it, so none of these rules is off by one. */
  @ParameterizedTest
  @CsvSource({
    "qcs.kernel.., io.github.spencerpark..",
    "qcs.chart.., org.knowm..",
    "qcs.table.., tech.tablesaw.."
  })
  void librariesStayInTheirLayers(String lowest, String library) {
    forbid(below(lowest), library);
    assertThatThrownBy(() -> forbid(new String[] {lowest}, library))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void onlySolversNameAMethodOrDecideAStatus() {
    for (Class<?> verdict : List.of(Method.class, Status.class)) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideOutsideOfPackage("qcs.solve")
          .should()
          .accessFieldWhere(constantOf(verdict))
          .check(SOURCE);
      assertThat(SOURCE.get(verdict).getFieldAccessesToSelf())
          .anyMatch(access -> !access.getOriginOwner().isEquivalentTo(verdict));
    }
  }

  @Test
  void theEngineAndTheSolversKnowNoOrder() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage("qcs.event..", "qcs.system..", "qcs.simulation..", "qcs.solve..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Order.class)
        .check(SOURCE);
    forbid(new String[] {"qcs.simulation.engine.."}, "qcs.discipline..");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(SOURCE.stream().map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.isEmpty() && !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  private static DescribedPredicate<JavaFieldAccess> constantOf(Class<?> type) {
    return DescribedPredicate.describe(
        "a constant of " + type, access -> access.getTargetOwner().isEquivalentTo(type));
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

  private static String[] below(String layer) {
    return LAYERS.subList(LAYERS.indexOf(layer) + 1, LAYERS.size()).toArray(String[]::new);
  }
}
