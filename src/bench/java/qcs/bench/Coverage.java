package qcs.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.Estimate;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.work.Workers;
import tech.tablesaw.api.Table;

/** Counts how often the 95% intervals of a simulation hold the truth, and prints that as a row. */
final class Coverage {
  private static final int SEEDS = 400;

  /** A share of 400 has a standard error of 1.1 points, so a close call gets so many seeds. */
  private static final int MORE_SEEDS = 1600;

  private static final double LEAST = 92;
  private static final double MOST = 98;
  private static final double CLOSE = 1.1;

  /**
   * Whether a run's interval holds the truth.
   *
   * @param most the greatest share that meets the target, in percent
   */
  record Question(String name, Predicate<SimulationResult> covered, double most) {}

  /** What each seed of a case gave. */
  private record Answers(long requests, List<Boolean> covered) {}

  private final Predicate<String> chosen;

  /** For the cases whose names match a regular expression. */
  Coverage(String names) {
    chosen = Pattern.compile(names).asPredicate();
    Report.header("Case", "Truth", "Requests a run", "Seeds", "Covered", "Target");
  }

  static Question sojourn(double truth) {
    return asked("sojourn", SimulationResult::meanSojourn, truth);
  }

  static Question asked(String name, Function<SimulationResult, Estimate> estimate, double truth) {
    return new Question(name, run -> estimate.apply(run).covers(truth), MOST);
  }

  /** An interval of a quantile may well cover more, as where the law has an atom. */
  static Question quantile(double level, double truth) {
    return new Question(level + " quantile", run -> run.sojournQuantile(level).covers(truth), 100);
  }

  /** An interval in one row of a table, whose columns begin with this word. */
  static Question cell(
      String name, Function<SimulationResult, Table> table, int row, String word, double truth) {
    return new Question(
        name,
        run -> {
          Table found = table.apply(run);
          String unit = found.containsColumn(word + "_low") ? "" : "_us";
          return found.doubleColumn(word + "_low" + unit).getDouble(row) <= truth
              && truth <= found.doubleColumn(word + "_high" + unit).getDouble(row);
        },
        MOST);
  }

  /** The mean sojourn time in one row of a table, whose truth is in another. */
  static Question part(
      String name, Function<SimulationResult, Table> table, int row, Table truths) {
    String column = truths.containsColumn("sojourn_us") ? "sojourn_us" : "sojourn";
    return cell(name, table, row, "sojourn", truths.doubleColumn(column).getDouble(row));
  }

  void row(String name, String source, Simulation simulation, Question... questions) {
    row(name, source, simulation, () -> List.of(questions));
  }

  /** The questions are only made if the case is chosen, since a truth may take a long run. */
  void row(String name, String source, Simulation simulation, Supplier<List<Question>> asked) {
    if (!chosen.test(name)) {
      return;
    }
    List<Question> questions = asked.get();
    List<Answers> runs = run(simulation, questions, 0, SEEDS);
    if (!meets(runs, questions, CLOSE)) {
      List<Answers> more = run(simulation, questions, SEEDS, MORE_SEEDS);
      runs = Stream.concat(runs.stream(), more.stream()).toList();
    }
    List<Answers> all = runs;
    Report.row(
        name,
        source,
        String.format(
            Locale.ROOT, "%,d", all.stream().mapToLong(Answers::requests).sum() / all.size()),
        String.format(Locale.ROOT, "%,d", all.size()),
        IntStream.range(0, questions.size())
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT, "%s %.1f%%", questions.get(i).name(), percent(all, i)))
            .collect(Collectors.joining(", ")),
        Report.verdict(meets(all, questions, 0)));
  }

  private static List<Answers> run(
      Simulation simulation, List<Question> questions, int from, int to) {
    return Workers.map(
        to - from,
        Workers.defaultThreads(),
        index -> {
          SimulationResult run = simulation.seed(from + index + 1).run();
          return new Answers(
              run.requests(),
              questions.stream().map(question -> question.covered().test(run)).toList());
        });
  }

  private static boolean meets(List<Answers> runs, List<Question> questions, double margin) {
    return IntStream.range(0, questions.size())
        .allMatch(
            i -> {
              double most = questions.get(i).most();
              return percent(runs, i) >= LEAST + margin
                  && (most == 100 || percent(runs, i) <= most - margin);
            });
  }

  private static double percent(List<Answers> runs, int question) {
    return 100.0 * runs.stream().filter(run -> run.covered().get(question)).count() / runs.size();
  }
}
