package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Qcs.*;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** The attenuations are the project's reference values, from a million chains at each point. */
class CodeTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @ParameterizedTest
  @CsvSource({
    "bicycle, 0.9, 3, 0.002955, 0.05",
    "bicycle, 0.9, 5, 0.022119, 0.05",
    "bicycle, 0.9, 7.5, 0.11027, 0.05",
    "bicycle, 0.9, 9, 0.20419, 0.05",
    "bicycle, 0.95, 7.5, 0.045, 0.05",
    "bicycle, 0.8, 4, 0.13904, 0.05",
    "steane, 0.9, 3, 0.10392, 0.05",
    "steane, 0.98, 2, 0.018155, 0.05",
    "steane, 0.95, 5, 0.08494, 0.05",
    "tall tree, 0.95, 1, 0.0007415622444, 1e-7",
    "tall tree, 0.95, 2.6, 0.003715240044, 1e-7",
    "small tree, 0.9, 4, 0.2269427785, 1e-7"
  })
  void theAttenuationIsTheReferences(
      String name, double efficiency, double km, double expected, double tolerance) {
    Code code =
        switch (name) {
          case "bicycle" -> bicycleCode();
          case "steane" -> steaneCode();
          case "tall tree" -> treeCode(4, 14, 4);
          default -> treeCode(3, 3, 2);
        };
    assertRelative(code.efficiency(efficiency).attenuation(km), expected, tolerance);
  }

  @Property(tries = 2000, seed = "15")
  void aHopsLossNeverFallsWithLengthNorRisesWithEfficiency(
      @ForAll @IntRange(max = 3) int which,
      @ForAll @DoubleRange(min = -3, max = 2.5) double logKm,
      @ForAll @DoubleRange(max = 1) @Scale(4) double place,
      @ForAll @DoubleRange(min = -7, max = 0) double logStep) {
    Code code = List.of(bicycleCode(), steaneCode(), treeCode(4, 14, 4), treeCode(2)).get(which);
    // Each 0.05 of a sampled code's efficiency costs a sample.
    double least = which == 0 ? 0.9 : which == 1 ? 0.75 : 0;
    double most = which == 0 ? 0.95 : 1;
    double efficiency = least + place * (most - least);
    double km = Math.pow(10, logKm);
    double step = Math.pow(10, logStep);
    double survival = code.efficiency(efficiency).success(km, 0);
    assertThat(survival).isBetween(0.0, 1.0);
    assertThat(code.efficiency(efficiency).success(km * (1 + step), 0))
        .isLessThanOrEqualTo(survival);
    assertThat(code.efficiency(Math.min(most, efficiency + step)).success(km, 0))
        .isGreaterThanOrEqualTo(survival);
  }

  @Test
  void thePapersCodeIsKnownToTwoPercentAndRefitsThePapersCurve() {
    Table table = bicycleCode().table(range(3, 10, 0.5));
    assertThat(
            table
                .doubleColumn("attenuation_high_db_km")
                .divide(table.doubleColumn("attenuation_db_km"))
                .max())
        .isBetween(1.001, 1.02);
    assertRelative(
        fitAllPhotonic(bicycleCode().table()).attenuation(7.5),
        allPhotonic().attenuation(7.5),
        0.05);
    assertThat(bicycleCode().table(0.1, 5, 50).stringColumn("method"))
        .containsExactly("approximate", "simulated", "approximate");
    assertThat(bicycleCode().metrics().getString(0, "code")).isEqualTo("bicycleCode() [[48, 6]]");
    assertThat(treeCode(4, 14, 4).photons()).isEqualTo(4 + 56 + 224);
  }

  /**
   * Without Z checks each photon is a logical operator of the other half, which needs all three.
   */
  @Test
  void aClassicalCodeIsAsBadAsItsWorseHalf() {
    int[][] repetition = {{1, 1, 0}, {0, 1, 1}};
    for (Code code :
        List.of(cssCode(repetition, new int[0][]), cssCode(new int[][] {{0, 0, 0}}, repetition))) {
      assertRelative(code.efficiency(1).attenuation(1), 3 * 0.2, 0.03);
      assertRelative(code.efficiency(1).attenuation(100), 3 * 0.2, 0.03);
    }
  }

  @Test
  void whatIsNoCodeIsRefused() {
    assertRefused(
        () -> cssCode(new int[][] {{1, 1, 0}, {1, 1, 1}}, new int[][] {{1, 1, 1}}),
        "hx[1] with hz[0]");
    assertRefused(() -> cssCode(new int[][] {{1, 1}}, new int[][] {{1, 1}}), "logical qubits", "0");
    assertRefused(() -> cssCode(new int[][] {{1, 2}}, new int[0][]), "hx[0][1]", "0 or 1");
    assertRefused(() -> cssCode(new int[][] {{1, 1}}, new int[][] {{1}}), "hz[0]", "2");
    assertRefused(() -> cssCode(new int[1][1001], new int[0][]), "1001");
    assertRefused(() -> bicycleCode(24, new int[] {0, 24}, new int[] {0}), "a shift in a", "24");
    assertRefused(() -> treeCode(4, 0), "branching", "0");
    assertRefused(() -> steaneCode().efficiency(90), "efficiency", "0.9");
  }

  @Test
  void aStarOrANetworkSaysThatItsCurveIsSampled() {
    Star net = NET.parallel().users(4).loss(bicycleCode());
    assertThat(NET.parallel().users(4).metrics().getString(0, "method")).isEqualTo("exact");
    for (Table table : List.of(net.metrics(), net.network().metrics())) {
      assertThat(table.getString(0, "method")).isEqualTo("approximate");
      assertThat(table.name()).contains("bicycleCode()", "sampled");
    }
    assertThat(notesOf(net::successProbability))
        .singleElement()
        .asString()
        .contains("95% interval");
    assertThat(net.loss()).isEqualTo(bicycleCode());
    assertThat(net.loss(treeCode(4, 14, 4)).metrics().getString(0, "method")).isEqualTo("exact");
  }

  @Test
  void aCodeWorksInSweepsAndSearches() {
    Star net = NET.loss(bicycleCode());
    Table sweep = net.vary(EFFICIENCY, 0.9, 0.95).metrics();
    assertThat(sweep.doubleColumn("efficiency")).containsExactly(0.9, 0.95);
    assertRelative(sweep.doubleColumn("p").get(1), Math.pow(10, -0.045 * 1.5), 0.01);
    assertRelative(net.criticalDistance(), NET.criticalDistance(), 0.02);
    assertThat(net.distance(30).cheapestRepeaters().repeaters()).isEqualTo(5);
    assertThat(net.cheapestFor(1300).meanSojourn()).isLessThan(1300);
    assertRefused(() -> NET.vary(EFFICIENCY, 0.95), "EFFICIENCY", "bicycleCode()");
  }

  @Test
  void aLifetimeSetsTheWindowInAnyOrder() {
    assertThat(NET.lifetime(1050).window()).isEqualTo(10);
    assertThat(NET.lifetime(0.3).forwardingTime(0.1).request(2).window()).isEqualTo(3);
    assertThat(NET.request(7).lifetime(800).meanSojourn()).isEqualTo(NET.meanSojourn());
    assertRefused(() -> NET.lifetime(50).meanSojourn(), "lifetime", "50", "100 µs");
    assertRefused(() -> NET.lifetime(800).vary(WINDOW, 8, 9), "WINDOW", "lifetime(800)");
  }

  /** A lone lossless request takes 2L/c + 7·t_fwd = 100 + 700 µs. */
  @Test
  void theSensitivityMovesEachInputAlone() {
    Table table = star(2, 10, 0).lossless().rate(0).sensitivity();
    assertThat(table.stringColumn("input").asList())
        .startsWith("packets", "forwarding_time_us", "distance_km")
        .endsWith("repeaters");
    assertThat(table.doubleColumn("sojourn_us").asList())
        .startsWith(700.0, 730.0, 790.0)
        .endsWith(1000.0);
    assertRelative(
        table.doubleColumn("elasticity").get(1), Math.log(730 / 800.0) / Math.log(0.9), 1e-9);
    assertThat(
            NET.lifetime(800)
                .loss(treeCode(4, 14, 4))
                .distance(1)
                .sensitivity()
                .stringColumn("input"))
        .contains("efficiency", "lifetime_us", "stations");
  }

  @Test
  void stepsThatLeaveAStarOverloadedAreRankedByTheirLoad() {
    Table table = star(40, 10, 0).lossless().sensitivity();
    // A second station halves the load, and a repeater adds two forwarding times to eight.
    assertThat(table.stringColumn("input").asList())
        .startsWith("stations", "packets")
        .endsWith("repeaters");
  }
}
