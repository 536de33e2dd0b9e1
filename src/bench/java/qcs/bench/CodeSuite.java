package qcs.bench;

import static qcs.Qcs.*;

import java.util.Arrays;
import java.util.function.Supplier;
import qcs.Code;
import qcs.network.LossModel;
import qcs.work.BoundedCache;
import qcs.work.Numbers;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What a code's curve costs: as the first work of a JVM, in a sweep, and at the largest size. */
public final class CodeSuite {
  private static final int COLD_STARTS = 3;

  private CodeSuite() {}

  public static void main(String[] arguments) throws Exception {
    double[] starts = new double[COLD_STARTS];
    for (int start = 0; start < COLD_STARTS; start++) {
      starts[start] = StockIJava.coldStartSeconds();
    }
    Arrays.sort(starts);
    double coldStart = starts[COLD_STARTS / 2];
    Report.header("Measure", "Ours", "Beside", "Ratio");
    firstCurve(coldStart);
    sweepAgainstPolynomial();
    largestCode(coldStart);
  }

  /** Nothing of the library has run before this, so its classes are loaded in the time too. */
  private static void firstCurve(double coldStart) {
    double seconds = seconds(() -> bicycleCode().table());
    Report.row(
        "The paper's code's first curve, in a new JVM",
        text(seconds),
        "Stock IJava's cold start: " + text(coldStart),
        seconds / coldStart);
    double worst = worstHalfWidth(bicycleCode().table(range(3, 10, 0.05)));
    Report.row(
        "Its worst 95% half-width from 3 to 10 km", Numbers.rounded(100 * worst, 2) + "%", "", "");
  }

  private static void sweepAgainstPolynomial() {
    double[] nanos =
        Turns.nanosEach(
            System::nanoTime,
            new Turns.Rival(1, () -> figure11(bicycleCode())),
            new Turns.Rival(1, () -> figure11(allPhotonic())));
    Report.row(
        "Figure 11's sweep with that code",
        text(nanos[0] / 1e9),
        "With the polynomial: " + text(nanos[1] / 1e9),
        nanos[0] / nanos[1]);
  }

  private static void largestCode(double coldStart) {
    Code code =
        bicycleCode(500, new int[] {0, 27, 131, 262, 389, 444}, new int[] {0, 59, 173, 218});
    double seconds = seconds(code::table);
    Report.row(
        "The first curve of a code of 1,000 qubits",
        text(seconds),
        "Stock IJava's cold start: " + text(coldStart),
        seconds / coldStart);
  }

  /** It solves every window anew. A code holds on to its own curve. */
  private static void figure11(LossModel loss) {
    BoundedCache.clearAll();
    sweep(star(2, 7.5, 0).loss(loss), star(2, 13, 1).loss(loss), star(2, 30, 5).loss(loss))
        .vary(WINDOW, UNLIMITED, 10, 8, 7)
        .vary(STATIONS, range(1, 12))
        .vary(USERS, range(2, 15))
        .compare();
  }

  /** Relative to the value; NaN if a point is extrapolated. */
  private static double worstHalfWidth(Table curve) {
    DoubleColumn value = curve.doubleColumn("attenuation_db_km");
    DoubleColumn high = curve.doubleColumn("attenuation_high_db_km");
    return Arrays.stream(high.divide(value).asDoubleArray()).max().orElseThrow() - 1;
  }

  private static double seconds(Supplier<Table> work) {
    long start = System.nanoTime();
    work.get();
    return (System.nanoTime() - start) / 1e9;
  }

  private static String text(double seconds) {
    return Numbers.rounded(seconds, 3) + " s";
  }
}
