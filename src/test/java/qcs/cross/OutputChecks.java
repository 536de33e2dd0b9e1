package qcs.cross;

import static qcs.Qcs.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import qcs.Network;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.ServingModel;
import qcs.Star;
import qcs.Sweep;
import qcs.chart.Figure;
import qcs.cross.Call.Named;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Makes the tables, drawings and further numbers of a model, and looks for a NaN with no reason.
 */
record OutputChecks(Examination exam, Path folder) {

  /** The manual says when these are missing. */
  private static final Pattern OPTIONAL =
      Pattern.compile(
          "window|arrival_rate|fixed_point|relative_difference|elasticity|change|difference_.*|senders");

  /** These are refused for some settings, as the manual says. */
  private static final Pattern CONDITIONAL =
      Pattern.compile(
          "(draw|drawQueue|batches|serviceScv|critical\\w+|rule|byTime|vary|sensitivity)\\(.*|inSystemDistribution\\(.+\\)");

  void ofModel(ServingModel<?> model, Random random) {
    List<Call> words = new ArrayList<>(words(model));
    Collections.shuffle(words, random);
    words.subList(0, 2).forEach(word -> make(word, model, ""));
    if (model instanceof Star star && random.nextInt(8) == 0) {
      exam.demand("compare()", () -> sweep(star).compare())
          .ifPresent(table -> judge("compare()", table));
    }
  }

  void ofRun(ServingModel<?> model, Means run, Random random) {
    List<Call> words =
        List.of(
            Call.of("sojournDistribution"),
            Call.of("toString"),
            Call.of(exam.recipe.has("demand") ? "byTime" : "inSystemDistribution"),
            model instanceof Network
                ? Call.of("byPair")
                : model instanceof QueueNetwork ? Call.of("byNode") : Call.of("byKind", 0.9));
    make(words.get(random.nextInt(words.size())), run.source, run.name());
  }

  void ofTrace(Table trace, Random random) {
    Table first = trace.first(30);
    exam.demand("queueLength(trace)", () -> queueLength(first));
    if (!first.isEmpty() && random.nextInt(3) == 0) {
      exam.demand("timeline(trace)", () -> save(timeline(first)));
    }
  }

  Figure save(Figure figure) {
    return figure.save(folder.resolve("figure.svg"));
  }

  /** A missing number needs a reason in its row: its status, or that no request is of that row. */
  void judge(String what, Table table) {
    for (DoubleColumn column :
        table.columnsOfType(ColumnType.DOUBLE).stream().map(DoubleColumn.class::cast).toList()) {
      for (int row : column.isMissing()) {
        String status = table.containsColumn("status") ? table.getString(row, "status") : "";
        boolean reason =
            OPTIONAL.matcher(column.name()).matches()
                || status.equals("infeasible")
                || table.name().startsWith("Not converged")
                || (status.equals("overloaded") && column.name().equals("utilisation"))
                || (!table.getString(row, "method").equals("simulated")
                    && column.name().matches(".*_(low|high).*|utilisation"))
                || isZero(table, row, "rate_per_us")
                || isZero(table, row, "visits")
                || isZero(table, row, "arrival_rate")
                || (table.containsColumn("serves")
                    && !table.getString(row, "serves").equals("both"));
        exam.expect(
            Check.NAN_HAS_A_REASON,
            reason,
            what + " lacks " + column.name() + " in row " + row + ", " + status);
        if (!reason) {
          return;
        }
      }
    }
  }

  private static boolean isZero(Table table, int row, String column) {
    return table.containsColumn(column) && table.doubleColumn(column).getDouble(row) == 0;
  }

  private void make(Call word, Object source, String name) {
    Supplier<Object> question =
        () -> {
          Object answer = word.on(source);
          return answer instanceof Figure figure
              ? save(figure)
              : answer instanceof Sweep<?> sweep ? sweep.metrics() : answer;
        };
    Object answer =
        (CONDITIONAL.matcher(word.toString()).matches()
                ? exam.ask(name + word, question)
                : exam.demand(name + word, question))
            .orElse("");
    if (answer instanceof Table table) {
      judge(name + word, table);
    } else if (answer instanceof Double number) {
      exam.expect(
          Check.NAN_HAS_A_REASON, !number.isNaN() || !exam.notes.isEmpty(), word + " is NaN");
    }
  }

  private static List<Call> words(ServingModel<?> model) {
    List<Call> words = new ArrayList<>(List.of(Call.of("load"), Call.of("sojournDistribution")));
    if (model instanceof Star) {
      add(words, "draw", "drawQueue", "batches", "serviceScv", "meanService", "rule", "byKind");
      add(words, "criticalUsers", "criticalDistance", "successProbability", "cost");
      add(words, "sensitivity");
      words.add(Call.of("byKind", 0.9));
      words.add(Call.of("vary", HOLDING, new Named("0, 1", new double[] {0, 1})));
    } else if (model instanceof Network) {
      add(words, "draw", "byPair", "byRepeater", "links", "headroom", "meanService", "cost");
      words.add(Call.of("vary", CAPACITY, new Named("1, 4", new int[] {1, 4})));
    } else if (model instanceof QueueModel queue) {
      add(words, "byKind", "byTime");
      words.add(Call.of("byKind", 0.9));
      words.add(Call.of("inSystemDistribution", 3 * queue.service().mean()));
      words.add(Call.of("vary", LOAD, new Named("0.2", new double[] {0.2})));
    } else if (model instanceof QueueNetwork) {
      add(words, "draw", "byNode");
      words.add(Call.of("meanInSystem", "a"));
    }
    return words;
  }

  private static void add(List<Call> calls, String... words) {
    List.of(words).forEach(word -> calls.add(Call.of(word)));
  }
}
