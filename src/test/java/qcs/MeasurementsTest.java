package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.network.LossModel;
import qcs.work.Notes;
import tech.tablesaw.api.Table;

class MeasurementsTest {
  private static final String CLEAN = "spacing_km,attenuation_db_km\n1.5,0.002\n4,0.0125\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "spacing_km;attenuation_db_km\r\n1,5;0,002\r\n4;0,0125",
        "spacing_km\tattenuation_db_km\r1,500\t2E-03\r4\t0,0125\r",
        "\uFEFFSpacing (km),Attenuation [dB/km]\n\"1,5\",\"0,002\"\n4,\"0,0125\"\n",
        "Spacing, attenuation and other things\n# lab 3\n\nspacing_km,attenuation_db_km\n1.5,0.002\n,\n# next day\n4,0.0125\n\n",
        "sep=;\nnote;ATTENUATION_DB_KM;spacing error;Spacing km\n\"two\nlines; one cell\";0.002;9;1.5\n;0.0125;9; 4 \n",
        "L₀ / m,α_eff (dB/m)\n1500,0.000002\n4000,0.0000125\n",
        "spacing,attenuation\nm,dB/km\n1500,0.002\n4 km,0.0125\n",
        "# spacing_km,attenuation_db_km\n1.5e+00,2e-03\n4,0.0125\n",
        "spacing_km,attenuation_db_km\n1.5,0.002\nspacing_km,attenuation_db_km\n4,0.0125,,\n"
      })
  void readsAFileAsPeopleSaveIt(String text) throws IOException {
    assertClean(read(text, "UTF-8"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEveryUsualEncoding(String charset) throws IOException {
    assertClean(read("Dämpfung bei 20 °C\n" + CLEAN, charset));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5,n/a | line 4 | n/a",
        "5, | line 4 | empty",
        "#N/A,3 | line 4 | #N/A",
        "5,5,0,02 | line 4 | decimal commas",
        "-5,0.1 | line 4 | -5",
        "5,NaN | line 4 | NaN",
        "5 ft,1 | line 4 | km, m or mi",
        "Total,0.0145 | line 4 | Total",
        "\"1,500\",0.1 | line 4 | thousands",
        "5,\"0.1 | line 4 | quote"
      })
  void namesTheLineAndTheCause(String row, String line, String cause) {
    assertRefused(() -> read(CLEAN + row + "\n6,0.05\n", "UTF-8"), line, cause, "loss.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5, 0.002\n4, 0.0125\n",
        "1,5; 0,002\n4; 0,0125\n",
        "1.5\t0.002\n4\t0.0125\n",
        "1.500000000000000000e+00 2.000000000000000000e-03\n4.0e+00 1.25e-02\n",
        "# from the second run\n\n   1,5    0,002\n   4      0,0125  \n",
        "Default Dataset,\nX,Y\n1.5,0.002\n4,0.0125\n",
        "```\nX,Y\nm,dB/km\n1500,0.002\n4000,0.0125\n```\n",
        "x,Curve1\n1.5,0.002\n4,0.0125\n",
        "# x y\n1.5 0.002\n4 0.0125\n",
        "x (m) y (dB/m)\n1500 2e-6\n4000 1.25e-5\n",
        "Spacing and attenuation in the lab\n1.5 0.002\n4 0.0125\n"
      })
  void readsTwoUnnamedColumnsAndSaysSo(String text) {
    assertThat(notesOfCleanFile(text))
        .singleElement()
        .asString()
        .contains("loss.csv", "the spacing is", "the attenuation is");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "# attenuation_db_km spacing_km\n0.002 1.5\n0.0125 4\n",
        "Attenuation (dB/km)  Spacing (m)\n0.002  1500\n0.0125  4000\n",
        "kind,spacing,attenuation\nmean,1.5,0.002\nmean,4,0.0125\n",
        "by,spacing,attenuation\nAda,1.5,0.002\nMax,4,0.0125\n"
      })
  void leavesNothingOutOfAFileWithNamesAndNoTotals(String text) {
    assertThat(notesOfCleanFile(text)).singleElement().asString().doesNotContain("left out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,5.5,0.0145",
        "Average:,2.75,0.00725",
        ",SUM,0.0145",
        "mean,,0.007\nmax,4,0.0125"
      })
  void leavesOutLastRowsOfTotalsAndSaysSo(String rows) {
    List<String> notes =
        notesOfCleanFile("sample,spacing,attenuation\na,1.5,0.002\nb,4,0.0125\n\n" + rows);
    assertThat(notes).singleElement().asString().contains("line 5", "left out");
  }

  @ParameterizedTest
  @CsvSource({"'12,0.0413', 3", "'4,0.01377', 3", "'12,0.4', 4", "'4,0.0129', 4"})
  void knowsAnUnlabelledTotalByItsValues(String row, int measurements) throws IOException {
    Table table = read("spacing,attenuation\n3,0.0054\n4,0.0129\n5,0.023\n" + row, "UTF-8");
    assertThat(table.rowCount()).isEqualTo(measurements);
    assertThat(table.name().contains("line 5")).isEqualTo(measurements == 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y,x\n1,2\n",
        "# y x\n1 2\n",
        "1,2,3\n4,5,6\n",
        "1,\n2,3\n",
        "1,n/a\n2,3\n",
        "#DIV/0!,1\n2,3\n",
        "1,2\n3,4,5\n"
      })
  void refusesUnnamedColumnsThatMayBeSomethingElse(String text) {
    assertRefused(() -> read(text, "UTF-8"), "loss.csv", "line");
  }

  private List<String> notesOfCleanFile(String text) {
    List<String> notes = new ArrayList<>();
    assertClean(Notes.divert(notes::add, () -> assertDoesNotThrow(() -> read(text, "UTF-8"))));
    return notes;
  }

  @Test
  void refusesWhatIsNoMeasurementsFile() {
    assertRefused(() -> read("a,b\n1,2\n", "UTF-8"), "header", "spacing_km");
    assertRefused(() -> read("spacing (mm),attenuation\n1,2\n", "UTF-8"), "(mm)", "km, m or mi");
    assertRefused(() -> read("spacing,L0,attenuation\n1,2,3\n", "UTF-8"), "L0", "rename");
    assertRefused(
        () -> read("spacing,attenuation,note\n4,0,0125,\n", "UTF-8"), "line 2", "decimal commas");
    assertRefused(() -> read("spacing,attenuation\n", "UTF-8"), "no measurements");
    assertRefused(() -> measurements(folder.resolve("none.csv")), "none.csv", "does not exist");
  }

  @Test
  void theFitRecoversItsOwnModel() {
    Table table =
        tabulate(
            "spacing_km", range(0, 10), "attenuation_db_km", allPhotonic(3e-4, 2e-5)::attenuation);
    assertRelative(fitAllPhotonic(table).attenuation(20), 3e-4 * 400 + 2e-5 * 160_000, 1e-12);
    assertRefused(() -> fitAllPhotonic(table.first(2)), "spacings", "was 1");
  }

  /**
   * By hand: the normal equations for (1, 2), (2, 20), (3, 91) are [98 794; 794 6818]·a = [901;
   * 7693].
   */
  @Test
  void theFitIsLeastSquaresAndNeverNegative() {
    double[] measured = {2, 20, 91};
    LossModel fit =
        fitAllPhotonic(
            tabulate("spacing_km", range(1, 3), "attenuation_db_km", x -> measured[x - 1]));
    assertRelative(fit.attenuation(1), (34_776.0 + 38_520) / 37_728, 1e-12);
    LossModel flat =
        fitAllPhotonic(tabulate("spacing_km", range(1, 3), "attenuation_db_km", x -> 1));
    assertRelative(flat.attenuation(100), 14.0 / 98 * 100 * 100, 1e-12);
  }

  private Table read(String text, String charset) throws IOException {
    return measurements(
        Files.writeString(folder.resolve("loss.csv"), text, Charset.forName(charset)).toString());
  }

  private static void assertClean(Table table) {
    assertThat(table.columnNames()).containsExactly("spacing_km", "attenuation_db_km");
    assertThat(table.doubleColumn(0).asList()).containsExactly(1.5, 4.0);
    assertThat(table.doubleColumn(1).asList()).containsExactly(0.002, 0.0125);
  }
}
