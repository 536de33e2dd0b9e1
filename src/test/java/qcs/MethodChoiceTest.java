package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Qcs.*;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/**
 * A number comes by the best method there is. The simulated values are the project's reference
 * values, from long runs of a separate simulator.
 */
class MethodChoiceTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  /** One request in 2,000 is a thousand times as long, which two moments do not capture. */
  private static final Star UNEQUAL =
      star(2, 0, 0)
          .stations(2)
          .rate(0.0067)
          .requests(kind(1, UNLIMITED, 0.9995), kind(1000, UNLIMITED, 0.0005));

  @Test
  void veryUnequalRequestsAreSimulated() {
    assertRelative(UNEQUAL.meanSojourn(), 3863.1, 0.03);
    assertThat(method(UNEQUAL.metrics())).isEqualTo("simulated");
    assertThat(method(UNEQUAL.byKind())).isEqualTo("simulated");
    Star lossy = NET.rate(2e-4).requests(kind(2, 4, 0.99), kind(500, UNLIMITED, 0.01));
    assertRelative(lossy.meanSojourn(), 4986, 0.03);
  }

  @Test
  void aRareLongRequestIsNotHiddenByASmallVariance() {
    Star net =
        star(2, 0, 0)
            .stations(12)
            .rate(0.105)
            .requests(kind(1, UNLIMITED, 0.9999), kind(95, UNLIMITED, 0.0001));
    assertThat(net.serviceScv()).isLessThan(1);
    assertRelative(net.meanSojourn(), 127.63, 0.03);
  }

  @Test
  void onlyASimulatedNumberBringsANote() {
    QueueModel queue = queue(3, deterministic(1), 2).capacity(5);
    assertThat(notesOf(queue::meanWait))
        .containsExactly("The mean wait is " + queue.simulate().meanWait() + ".");
    assertThat(notesOf(() -> queue.sojournQuantile(0.9)))
        .singleElement()
        .asString()
        .contains("0.9 quantile", "95% interval");
    assertThat(notesOf(queue::metrics)).isEmpty();
    assertThat(notesOf(NET::meanSojourn)).isEmpty();
    assertThat(notesOf(NET.users(30)::meanSojourn)).isEmpty();
  }

  @Test
  void aChosenFormulaIsUsedWhateverItsError() {
    Star chosen = UNEQUAL.waitFormula(INTERPOLATED);
    assertThat(chosen.meanSojourn()).isLessThan(3863.1 / 5);
    assertThat(method(chosen.metrics())).isEqualTo("approximate");
    assertThat(chosen.queue().meanSojourn()).isEqualTo(chosen.meanSojourn());
    assertThat(chosen).asString().contains("waitFormula(INTERPOLATED)");
  }

  @Test
  void theCheapestDesignMeetsItsTargetOnAnotherSeed() {
    Star design = UNEQUAL.cheapestFor(600);
    assertThat(design.simulation().seed(77).precision(0.03).run().meanSojourn().value())
        .isLessThan(618);
  }

  @Test
  void aDesignThatWasApproximatedIsConfirmed() {
    assertThat(method(NET.cheapestFor(1300).metrics())).isEqualTo("approximate");
    assertThat(notesOf(() -> NET.cheapestFor(1300)))
        .singleElement()
        .asString()
        .contains("confirms", "95% interval");
    assertThat(notesOf(() -> NET.lossless().cheapestFor(1300))).isEmpty();
  }

  @Test
  void aDesignAtTheEdgeOfTheSearchSaysSo() {
    Star far = star(2, 0, 0).rate(1e-9).request(1).loss((km, n) -> n < 100 ? 0 : 1);
    assertThat(far.cheapestFor(1e5).repeaters()).isEqualTo(100);
    assertThat(notesOf(() -> far.cheapestFor(1e5))).singleElement().asString().contains("N ≤ 100");
  }

  @Test
  void theBestBatchIsNotChosenByAFormulaThatFails() {
    Star net = UNEQUAL.stations(4).rate(0.004).requests(kind(2, 2, 0.9), kind(20, 20, 0.1));
    List<Estimate> times =
        IntStream.rangeClosed(1, 4)
            .mapToObj(batch -> net.batch(batch).simulation().seed(3).run().meanSojourn())
            .toList();
    Estimate chosen = times.get(net.bestBatch().batch() - 1);
    assertThat(chosen.high()).isFinite();
    assertThat(times)
        .filteredOn(time -> time != chosen)
        .allMatch(time -> time.low() > chosen.high());
  }

  private static String method(Table table) {
    return table.getString(0, "method");
  }
}
