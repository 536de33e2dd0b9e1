package qcs.cross;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qcs.CircuitModel;
import qcs.Internals;
import qcs.MarkovChain;
import qcs.ServingModel;
import qcs.Simulation;
import qcs.solve.Result;
import qcs.system.Quantity;

/**
 * Crosses the features: it draws models and settings at random, and holds each to every {@link
 * Check}. A longer draw, which also reports each call that takes over five seconds, is
 *
 * <pre>
 * mvn test -Dtest=CrossTest -Dqcs.cross.first=1000 -Dqcs.cross.models=500 -Dqcs.cross.seconds=5
 * </pre>
 */
class CrossTest {
  private static final long FIRST = Long.getLong("qcs.cross.first", 0);
  private static final long MODELS = Long.getLong("qcs.cross.models", 50);
  private static final int TRACED = 6000;
  private static final int SHORT_RUN = 80_000;

  /** One model in so many is examined in depth. */
  private static final int IN_DEPTH = 6;

  @TempDir Path folder;

  @Test
  void everyDrawPassesEveryCheck() {
    List<String> failures = new ArrayList<>();
    Map<Check, Integer> made = new EnumMap<>(Check.class);
    for (long seed = FIRST; seed < FIRST + MODELS; seed++) {
      Examination exam = examine(seed, folder);
      exam.made.forEach((check, count) -> made.merge(check, count, Integer::sum));
      if (!exam.findings.isEmpty()) {
        failures.add(seed + ": " + exam.recipe + "\n  " + String.join("\n  ", exam.findings));
      }
    }
    assertThat(failures).withFailMessage(() -> String.join("\n", failures)).isEmpty();
    assertThat(made.keySet()).containsAll(EnumSet.complementOf(EnumSet.of(Check.SPEED)));
  }

  static Examination examine(long seed, Path folder) {
    Examination exam = new Examination(Recipes.draw(seed));
    OutputChecks outputs = new OutputChecks(exam, folder);
    Random random = new Random(exam.recipe.toString().hashCode());
    try {
      Optional<Object> built = exam.ask("building", exam.recipe::build);
      SettingChecks.check(exam, built, random);
      if (built.orElse(null) instanceof MarkovChain chain) {
        LawChecks.chain(exam, chain);
        exam.demand("draw()", () -> outputs.save(chain.draw()));
      } else if (built.orElse(null) instanceof ServingModel<?> model) {
        examine(exam, model, outputs, random);
      }
    } catch (CancellationException slow) {
      // The call is among the findings, and its other questions would be as slow.
      return exam;
    }
    return exam;
  }

  /**
   * A number that no formula gives takes a run to 1%. So a model without formulas gets only a short
   * run, unless it is one of those that are examined in depth.
   */
  private static void examine(
      Examination exam, ServingModel<?> model, OutputChecks outputs, Random random) {
    boolean inDepth = random.nextInt(IN_DEPTH) == 0;
    Simulation seeded = model.simulation().seed(2 + random.nextInt(1000));
    Simulation brief = inDepth ? seeded.precision(0.03) : seeded.requests(SHORT_RUN);
    Simulation simulation =
        model instanceof CircuitModel && random.nextInt(6) == 0 ? brief.packetByPacket() : brief;
    Optional<Means> simulated =
        exam.ask("simulate()", simulation::run).flatMap(run -> Means.of(exam, run));
    if (simulated.isEmpty()) {
      return;
    }
    Means run = simulated.get();
    boolean plain = inDepth || exam.demand("its formulas", () -> hasFormulas(model)).orElse(false);
    Means best = plain ? Means.of(exam, model).orElse(run) : run;
    LawChecks laws = new LawChecks(exam, model);
    for (Means means : plain ? List.of(best, run) : List.of(run)) {
      outputs.judge(means.name() + "metrics()", means.metrics);
      laws.littlesLaw(means);
      laws.balanceOfFlow(means);
      laws.groups(means);
    }
    laws.quantiles(best, run, random);
    if (plain) {
      laws.exactAgainstSimulated(best, run);
      outputs.ofModel(model, random);
    }
    new Translations(
            exam,
            best,
            plain ? other -> other : other -> other.simulation().requests(SHORT_RUN).run())
        .check(model);
    outputs.ofRun(model, run, random);
    if (!best.status().equals("infeasible")) {
      exam.demand("trace", () -> simulation.trace(TRACED))
          .ifPresent(
              trace -> {
                TraceChecks checks = new TraceChecks(exam, model, trace);
                checks.obeysTheModel();
                checks.againstResults(best);
                outputs.ofTrace(trace, random);
              });
    }
  }

  private static boolean hasFormulas(ServingModel<?> model) {
    Result result = Internals.best(model);
    return Stream.of(Quantity.SOJOURN, Quantity.THROUGHPUT)
        .allMatch(quantity -> result.byFormula(quantity, Quantity.ALL) != null);
  }
}
