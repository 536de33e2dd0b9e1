package qcs.cross;

import static qcs.Qcs.*;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import qcs.MarkovChain;
import qcs.Network;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.ServingModel;
import qcs.Star;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The laws of queueing that hold for every model, and the ways to say one model twice. */
record LawChecks(Examination exam, ServingModel<?> model) {
  void exactAgainstSimulated(Means best, Means run) {
    exam.expect(
        Check.EXACT_AGAINST_SIMULATED,
        best.status().equals(run.status()),
        best.status() + ", but simulated " + run.status());
    for (Call word : Means.WORDS) {
      exam.agree(Check.EXACT_AGAINST_SIMULATED, word.toString(), best.get(word), run.get(word));
    }
  }

  /** A quantile by the best method, against the share that a run finds on either side of it. */
  void quantiles(Means best, Means run, Random random) {
    exam.agree(
        Check.EXACT_AGAINST_SIMULATED,
        "waitProbability()",
        best.get("waitProbability"),
        run.get("waitProbability"));
    String time = random.nextBoolean() ? "wait" : "sojourn";
    double level = random.nextBoolean() ? 0.5 : 0.9;
    Call call = Call.of(time + "Quantile", level);
    Bounds quantile = best.get(call);
    exam.agree(Check.EXACT_AGAINST_SIMULATED, call.toString(), quantile, run.get(call));
    if (quantile.high() < Double.POSITIVE_INFINITY) {
      Call upTo = Call.of(time + "Within", quantile.high());
      Bounds kept = kept(best).times(Bounds.exact(level));
      Bounds below = run.get(Call.of(time + "Within", Math.max(0, quantile.low())));
      exam.agree(Check.EXACT_AGAINST_SIMULATED, upTo.toString(), best.get(upTo), run.get(upTo));
      exam.expect(
          Check.QUANTILE_AGAINST_SHARE,
          !(run.get(upTo).high() < kept.low())
              && !(quantile.low() > 0 && below.low() > kept.high()),
          call
              + " is "
              + quantile
              + ", but "
              + kept
              + " is not from "
              + below
              + " to "
              + run.get(upTo));
    }
  }

  void littlesLaw(Means means) {
    Recipe recipe = exam.recipe;
    if (!means.isStable() || (model instanceof QueueNetwork && recipe.has("capacity"))) {
      return;
    }
    Bounds throughput = means.get("throughput");
    Bounds waiting = means.get("meanQueueLength");
    Bounds wait = means.get("meanWait");
    if (!recipe.has("patience")) {
      exam.agree(Check.LITTLES_LAW, means.name() + "queue", waiting, throughput.times(wait));
    }
    // A request counts as present while it holds its stations, and a part of a service is not seen.
    boolean interrupts =
        recipe.value("order").map(String::valueOf).orElse("").matches("PRE.*|.*ING");
    if (!recipe.has("holding") && !(recipe.has("patience") && interrupts)) {
      Bounds stay = means.get("meanSojourn").minus(Bounds.exact(recipe.number("controlTime", 0)));
      exam.agree(
          Check.LITTLES_LAW,
          means.name() + "system",
          means.get("meanInSystem"),
          recipe.has("patience")
              ? waiting.plus(throughput.times(stay.minus(wait)))
              : throughput.times(stay));
    }
  }

  void balanceOfFlow(Means means) {
    double population = exam.recipe.number("population", 0);
    if (model instanceof QueueNetwork) {
      nodes(means);
    }
    if (means.status().equals("infeasible") || (model instanceof QueueNetwork && population > 0)) {
      return;
    }
    Bounds offered = Bounds.exact(arrivalRate());
    if (population > 0) {
      offered = offered.times(Bounds.exact(population).minus(means.get("meanInSystem")));
    }
    Bounds served = offered.times(kept(means));
    exam.agree(
        Check.BALANCE_OF_FLOW,
        means.name() + "throughput",
        means.get("throughput"),
        means.isStable() ? served : new Bounds(served.value(), 0, served.high()));
  }

  /** Each node serves what comes to it and is not lost, and obeys Little's law. */
  private void nodes(Means means) {
    Table nodes =
        (Table)
            exam.demand("byNode", () -> Call.of("byNode").on(means.source)).orElse(Table.create());
    for (Row row : nodes) {
      String name = row.getString("node");
      double inflow = exam.recipe.number("arrivals", name, 0);
      for (Call route : exam.recipe.all("route").filter(r -> r.argument(1).equals(name)).toList()) {
        int from = nodes.stringColumn("node").indexOf(route.argument(0));
        inflow += route.number(2) * nodes.doubleColumn("throughput").get(from);
      }
      // A simulated flow has no interval in this table.
      double slack = nodes.stringColumn("method").contains("simulated") ? 0.15 : 0;
      Bounds served = Bounds.exact(row.getDouble("throughput")).within(slack);
      if (row.getString("status").equals("stable")) {
        Bounds admitted = cell(row, "blocking_probability", "blocking").complement();
        Bounds kept = Bounds.exact(inflow).times(admitted);
        exam.agree(Check.BALANCE_OF_FLOW, means.name() + name, served, kept);
        exam.agree(
            Check.LITTLES_LAW,
            means.name() + "load of " + name,
            Bounds.exact(row.getDouble("load")).within(slack).times(admitted),
            served.times(Bounds.exact(row.getDouble("service") / row.getDouble("servers"))));
        exam.agree(
            Check.LITTLES_LAW,
            means.name() + name,
            cell(row, "in_system", "in_system"),
            served.times(cell(row, "sojourn", "sojourn")));
      }
    }
  }

  /** The kinds or pairs, each weighted by what is served of it, give the whole. */
  void groups(Means means) {
    String word = model instanceof Network ? "byPair" : "byKind";
    if (model instanceof QueueNetwork || !means.isStable()) {
      return;
    }
    Table groups =
        (Table) exam.demand(word, () -> Call.of(word).on(means.source)).orElse(Table.create());
    Bounds time = Bounds.exact(0);
    Bounds kept = Bounds.exact(0);
    double all = 0;
    for (Row row : groups) {
      double share =
          row.getDouble(
              model instanceof Star
                  ? "share"
                  : model instanceof Network ? "rate_per_us" : "arrival_rate");
      Bounds served =
          Bounds.exact(share)
              .times(cell(row, "blocking_probability", "blocking").complement())
              .times(cell(row, "abandon_probability", "abandon").complement());
      if (served.value() > 0) {
        time = time.plus(served.times(cell(row, "sojourn", "sojourn")));
        kept = kept.plus(served);
      }
      all += share;
    }
    double slack = means.tolerance("meanSojourn");
    exam.agree(
        Check.BALANCE_OF_FLOW,
        means.name() + word + " kept",
        kept,
        kept(means).times(Bounds.exact(all)));
    exam.agree(
        Check.BALANCE_OF_FLOW,
        means.name() + word + " sojourn",
        time.within(slack),
        kept.times(means.get("meanSojourn")));
  }

  static void chain(Examination exam, MarkovChain chain) {
    exam.demand("metrics()", chain::metrics);
    exam.ask("stationary()", chain::stationary)
        .ifPresent(
            law ->
                exam.demand("simulate()", () -> chain.simulation().precision(0.03).run().byNode())
                    .ifPresent(
                        states -> {
                          for (Row row : states) {
                            exam.agree(
                                Check.EXACT_AGAINST_SIMULATED,
                                "state " + row.getRowNumber(),
                                Bounds.exact(law[row.getRowNumber()]),
                                cell(row, "in_system", "in_system"));
                          }
                        }));
  }

  /**
   * The rate at which jobs come, or that of each member of a population. Demands have a mean of 1.
   */
  double arrivalRate() {
    Recipe recipe = exam.recipe;
    if (model instanceof QueueNetwork) {
      return recipe.all("arrivals").mapToDouble(call -> call.number(1)).sum();
    }
    if (model instanceof QueueModel) {
      return recipe.start().arguments().get(0) instanceof Double rate
          ? rate
          : recipe.start().arguments().stream()
              .skip(1)
              .mapToDouble(jobs -> ((Call) jobs).number(0))
              .sum();
    }
    double users =
        model instanceof Network network ? network.users().size() : recipe.start().number(0);
    double usual = recipe.number("rate", 0);
    return usual * users * (users - 1) / 2
        + recipe
            .all("rate")
            .filter(call -> call.arguments().size() == 3)
            .mapToDouble(call -> call.number(2) - usual)
            .sum();
  }

  private static Bounds kept(Means means) {
    return means
        .get("blockingProbability")
        .complement()
        .times(means.get("abandonProbability").complement());
  }

  /** A cell in any unit, with its interval if the table has one; 0 if there is no such column. */
  private static Bounds cell(Row row, String column, String stem) {
    List<String> columns = row.columnNames();
    return Stream.of("", "_us")
        .filter(unit -> columns.contains(column + unit))
        .map(
            unit ->
                columns.contains(stem + "_low" + unit)
                    ? Bounds.simulated(
                        row.getDouble(column + unit),
                        row.getDouble(stem + "_low" + unit),
                        row.getDouble(stem + "_high" + unit))
                    : Bounds.exact(row.getDouble(column + unit)))
        .findAny()
        .orElse(Bounds.exact(0));
  }
}
