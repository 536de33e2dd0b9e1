package qcs.model.star;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import qcs.model.BestBatch;
import qcs.model.Setting;
import qcs.network.BatchRule;
import qcs.simulation.Trials;
import qcs.simulation.stability.Capacity;
import qcs.system.JobSystem;
import qcs.work.BoundedCache;
import qcs.work.Progress;
import qcs.work.Workers;

/**
 * Finds a good adaptive rule. It climbs from the best fixed batch, one setting of a {@link
 * ThresholdRule} at a time, on common random numbers. The result must then beat that batch on fresh
 * numbers, or the fixed batch is the answer.
 */
public final class AdaptiveSearch {
  private static final int PASSES = 3;
  private static final double SHORTEST_TRIAL = 100_000;
  private static final double USUAL_TRIAL = 400_000;
  private static final double LONGEST_TRIAL = 2_000_000;

  /** A trial lasts so many of the shortest runs, if that is not unusually long. */
  private static final int RUNS_PER_TRIAL = 40;

  /** A step must gain this share of the mean sojourn time; less is likely noise. */
  private static final double LEAST_GAIN = 3e-4;

  /** Losses keep a queue short, so its trials need be no longer than at this load. */
  private static final double LOSSY_LOAD = 0.9;

  private static final int CHECKS = 8;

  /** The most that the found rule may lose, at three standard errors. */
  private static final double MOST_LOSS = 2.5e-3;

  /** Up to here every batch size may be taken; beyond, each costs a chain, so only a ladder. */
  private static final int ALL_SIZES = 24;

  private static final double LADDER = 1.15;

  /** A rule's ladder of sizes. */
  private static final long RULE_BYTES = 8_000;

  private static final BoundedCache<StarModel, BatchRule> FOUND =
      BoundedCache.ofMegabytes(8, rule -> RULE_BYTES);

  private final StarModel model;
  private final ToDoubleBiFunction<JobSystem, Long> trial;
  private final Progress progress;
  private final Map<BatchRule, Double> scores = new HashMap<>();

  private AdaptiveSearch(
      StarModel model, ToDoubleBiFunction<JobSystem, Long> trial, Progress progress) {
    this.model = model;
    this.trial = trial;
    this.progress = progress;
  }

  /** The rule for a star, always the same one. If no rule that we try serves, the least loaded. */
  public static BatchRule find(StarModel model) {
    return FOUND.get(
        model,
        same -> {
          try (Progress progress = Progress.start("Finding an adaptive rule")) {
            return search(model, progress);
          }
        });
  }

  private static BatchRule search(StarModel model, Progress progress) {
    int stations = model.stations();
    int thriftiest = BestBatch.leastLoad(model);
    BatchRule thrifty = always(thriftiest);
    if (stations == 1 || !(model.loadAtLeast(thriftiest) < 2 && model.load(thriftiest) < 2)) {
      return thrifty;
    }
    int best = ResolvedStar.bestBatch(model);
    boolean fixedServes = serves(model, thriftiest);
    if (!fixedServes) {
      // The stations that the batch size leaves over may be just enough.
      thrifty =
          (waiting, free) -> free < thriftiest ? 0 : free < 2 * thriftiest ? free : thriftiest;
    }
    // Under changing demand the formulas' best batch may be far from it, and drown in each peak.
    BatchRule typical =
        fixedServes && !model.settings().get(Setting.DEMAND).varies() ? always(best) : thrifty;
    JobSystem usual = under(typical, model);
    double load = Math.min(Capacity.load(usual), model.queue().loses() ? LOSSY_LOAD : 1);
    Trials trials = new Trials(usual, load);
    double shortest = trials.shortestRun();
    if (load >= 1 || 2 * shortest > LONGEST_TRIAL) {
      return typical;
    }
    double length = Math.max(2 * shortest, Math.min(USUAL_TRIAL, RUNS_PER_TRIAL * shortest));
    ToDoubleBiFunction<JobSystem, Long> trial =
        trials.ofLength((long) Math.max(SHORTEST_TRIAL, length));
    BatchRule found =
        new AdaptiveSearch(model, trial, progress).improve(best, thriftiest, thrifty, typical);
    return fixedServes || Capacity.load(under(found, model)) < 1 ? found : thrifty;
  }

  private static JobSystem under(BatchRule rule, StarModel model) {
    return model.system(rule, false);
  }

  private static boolean serves(StarModel model, int batch) {
    return model.isFeasible(batch)
        && (model.queue().loses() || (!model.isHopeless(batch) && model.load(batch) < 1));
  }

  private double tried(BatchRule rule, long seed) {
    return trial.applyAsDouble(under(rule, model), seed);
  }

  private static BatchRule always(int batch) {
    return (waiting, free) -> free < batch ? 0 : batch;
  }

  private BatchRule improve(int best, int thriftiest, BatchRule thrifty, BatchRule typical) {
    NavigableSet<Integer> steps = steps(thriftiest);
    steps.add(best);
    int start = best;
    BatchRule baseline = typical;
    if (model.settings().get(Setting.DEMAND).varies() && serves(model, best)) {
      List<Integer> serving = steps.stream().filter(m -> serves(model, m)).toList();
      List<BatchRule> fixed = serving.stream().map(AdaptiveSearch::always).toList();
      baseline = lowest(fixed);
      start = serving.get(fixed.indexOf(baseline));
    }
    NavigableSet<Integer> sizes = new TreeSet<>(steps);
    for (double size = steps.first(); size < model.stations(); ) {
      sizes.add((int) size);
      size = size < ALL_SIZES ? size + 1 : Math.ceil(size * LADDER);
    }
    ThresholdRule rule =
        climb(lowest(ThresholdRule.starts(sizes, steps, start, thriftiest, thrifty)), steps);
    return beats(rule, baseline) ? rule : baseline;
  }

  /** The sizes that share out all stations evenly, from k down to half of the thriftiest. */
  private NavigableSet<Integer> steps(int thriftiest) {
    NavigableSet<Integer> steps = new TreeSet<>(List.of(thriftiest));
    double slowest = 4 * model.meanService(thriftiest);
    for (int size = model.stations();
        2 * size >= thriftiest && size >= 1 && model.meanServiceAtLeast(size) < slowest;
        size = model.stations() / (int) Math.ceil(model.servers(size) * LADDER)) {
      if (model.meanService(size) < slowest) {
        steps.add(size);
      }
    }
    return steps;
  }

  private ThresholdRule climb(ThresholdRule start, NavigableSet<Integer> steps) {
    ThresholdRule rule = start;
    int turns = PASSES * ThresholdRule.SETTINGS;
    for (int turn = 0, unchanged = 0; turn < turns && unchanged < ThresholdRule.SETTINGS; turn++) {
      List<ThresholdRule> neighbours = rule.neighbours(turn % ThresholdRule.SETTINGS, steps);
      ThresholdRule next = neighbours.isEmpty() ? rule : lowest(neighbours);
      boolean gains = score(next) < (1 - LEAST_GAIN) * score(rule);
      rule = gains ? next : rule;
      unchanged = gains ? 0 : unchanged + 1;
      progress.reached((turn + 1.0) / (turns + CHECKS));
    }
    return rule;
  }

  private <T extends BatchRule> T lowest(List<T> rules) {
    List<T> untried = rules.stream().filter(rule -> !scores.containsKey(rule)).toList();
    List<Double> measured =
        Workers.map(untried.size(), Workers.defaultThreads(), i -> tried(untried.get(i), 0));
    IntStream.range(0, untried.size()).forEach(i -> scores.put(untried.get(i), measured.get(i)));
    return rules.stream().min(Comparator.comparingDouble(this::score)).orElseThrow();
  }

  private double score(BatchRule rule) {
    return scores.getOrDefault(rule, Double.POSITIVE_INFINITY);
  }

  private boolean beats(BatchRule rule, BatchRule baseline) {
    SummaryStatistics losses = new SummaryStatistics();
    Workers.map(
            CHECKS, Workers.defaultThreads(), i -> tried(rule, i + 1) / tried(baseline, i + 1) - 1)
        .forEach(losses::addValue);
    double error = losses.getStandardDeviation() / Math.sqrt(CHECKS);
    return losses.getMean() < 0 && losses.getMean() + 3 * error < MOST_LOSS;
  }
}
