package qcs.cross;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import qcs.Estimate;
import qcs.SimulationResult;
import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/** The numbers of a model or of a run, each asked for once and checked for its range. */
final class Means {
  /** The numbers that one run gives. */
  static final List<Call> WORDS =
      Stream.of(
              "meanWait",
              "meanSojourn",
              "blockingProbability",
              "abandonProbability",
              "throughput",
              "meanQueueLength",
              "meanInSystem")
          .map(Call::of)
          .toList();

  /** A formula is within 2% of the sojourn time, and within 10% of the wait. */
  private static final double OF_SOJOURN = 0.02;

  private static final double OF_WAIT = 0.1;

  /** A formula that the user chose is used whatever its error. */
  private static final double OF_CHOSEN_FORMULA = 1e6;

  final Object source;
  final Table metrics;
  private final Examination exam;
  private final Map<Call, Bounds> known = new HashMap<>();

  private Means(Examination exam, Tabular source) {
    this.exam = exam;
    this.source = source;
    metrics = source.metrics();
  }

  static Optional<Means> of(Examination exam, Tabular source) {
    return exam.demand("metrics()", () -> new Means(exam, source));
  }

  String status() {
    return metrics.getString(0, "status");
  }

  boolean isStable() {
    return status().equals("stable");
  }

  Bounds get(String word) {
    return get(Call.of(word));
  }

  Bounds get(Call call) {
    return known.computeIfAbsent(
        call,
        same ->
            exam.demand(name() + call, () -> call.on(source))
                .map(answer -> bounds(call, answer))
                .orElse(Bounds.exact(Double.NaN)));
  }

  String name() {
    return source instanceof SimulationResult ? "simulated " : "";
  }

  /** How far a number that has no interval may be off. */
  double tolerance(String word) {
    if (!metrics.getString(0, "method").equals("approximate")) {
      return 0;
    }
    boolean ofSojourn = word.equals("meanSojourn") || word.equals("meanInSystem");
    return exam.recipe.has("waitFormula") ? OF_CHOSEN_FORMULA : ofSojourn ? OF_SOJOURN : OF_WAIT;
  }

  private Bounds bounds(Call call, Object answer) {
    String said = answer instanceof Estimate ? answer.toString() : String.join(" ", exam.notes);
    double value = answer instanceof Estimate estimate ? estimate.value() : (double) answer;
    String what = name() + call + " is " + answer + " " + exam.notes + ", " + status();
    if (Double.isNaN(value)) {
      String reason = status().equals("infeasible") ? "infeasible" : "met no such request";
      exam.expect(Check.NAN_HAS_A_REASON, said.contains(reason), what);
      return Bounds.exact(value);
    }
    if (said.contains("interval") && !(answer instanceof Estimate) && !exam.recipe.mayStarve()) {
      exam.expect(Check.CONVERGENCE, !said.contains("did not converge"), what);
    }
    boolean share = call.word().endsWith("Probability") || call.word().endsWith("Within");
    boolean grows = call.word().startsWith("mean");
    exam.expect(
        Check.RANGE,
        value >= 0
            && (!share || value <= 1)
            && (grows
                ? Double.isFinite(value) == isStable()
                : Double.isFinite(value) || !isStable())
            && !(answer instanceof Estimate estimate && !estimate.covers(value)),
        what);
    if (answer instanceof Estimate estimate) {
      return Bounds.of(estimate);
    }
    return said.contains("more than 10%")
        ? new Bounds(value, 0, Double.POSITIVE_INFINITY)
        : said.contains("interval")
            ? Bounds.of(value, exam.notes)
            : Bounds.exact(value).within(tolerance(call.word()));
  }
}
