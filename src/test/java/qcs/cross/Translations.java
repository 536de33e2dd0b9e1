package qcs.cross;

import static qcs.Qcs.*;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.ServingModel;
import qcs.Star;
import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/**
 * Says a model in other words, which must give the same numbers.
 *
 * @param solve from the other model to what is asked for its numbers: itself, or a run of it
 */
record Translations(Examination exam, Means means, Function<ServingModel<?>, Tabular> solve) {
  void check(ServingModel<?> model) {
    Recipe recipe = exam.recipe;
    boolean feasible = !means.status().equals("infeasible");
    if (model instanceof Star star && !recipe.has("adaptive", "packetSwitched")) {
      // A search by simulation may settle a close call either way.
      same(
          "network()", () -> (recipe.has("bestBatch") ? star.batch(star.batch()) : star).network());
      // The queue of a star has neither its control time nor what follows the holding time.
      if (feasible && !recipe.has("userStations", "holding", "controlTime")) {
        same("queue()", star::queue);
      }
    } else if (model instanceof QueueModel queue && feasible) {
      if (recipe.without("order", "capacity", "servers").settings().isEmpty()
          && recipe.start().argument(0) instanceof Double rate
          && rate > 0) {
        same("as a node", () -> asNode(queue));
      }
      asChain(queue);
      if (means.isStable() && queue.arrivalRate() > 0) {
        Call law = Call.of("inSystemDistribution");
        exam.demand(law, () -> (Table) law.on(means.source))
            .ifPresent(table -> present(law.toString(), mean(table)));
      }
    }
  }

  private QueueNetwork asNode(QueueModel queue) {
    QueueNetwork node =
        queueNetwork()
            .node("a", queue.service(), queue.servers())
            .arrivals("a", queue.arrivalRate())
            .capacity("a", queue.capacity());
    return (QueueNetwork) Call.of("order", "a", exam.recipe.value("order").orElse(FIFO)).on(node);
  }

  private void asChain(QueueModel queue) {
    exam.ask("markovChain()", () -> queue.markovChain().stationary())
        .ifPresent(
            law -> {
              present("markovChain()", Bounds.exact(mean(law)));
              exam.demand(
                      "in the long run",
                      () -> queue.inSystemDistribution(1e5 * queue.service().mean()))
                  .ifPresent(late -> present("in the long run", mean(late)));
            });
  }

  private void present(String how, Bounds mean) {
    exam.agree(Check.SAME_IN_OTHER_WORDS, how, means.get("meanInSystem"), mean);
  }

  private void same(String how, Supplier<ServingModel<?>> build) {
    exam.demand(how, () -> solve.apply(build.get()))
        .flatMap(source -> Means.of(exam, source))
        .ifPresent(
            other -> {
              exam.expect(
                  Check.SAME_IN_OTHER_WORDS,
                  means.status().equals(other.status()),
                  how + " is " + other.status());
              for (Call word : Means.WORDS) {
                exam.agree(
                    Check.SAME_IN_OTHER_WORDS, how + "." + word, means.get(word), other.get(word));
              }
            });
  }

  /** A simulated law of the number present has no interval, and any law is cut off at 10⁻⁶. */
  private static Bounds mean(Table law) {
    double mean = mean(law.doubleColumn("probability").asDoubleArray());
    return Bounds.exact(mean)
        .plus(new Bounds(0, 0, 1e-5))
        .within(law.getString(0, "method").equals("exact") ? 1e-3 : 0.2);
  }

  private static double mean(double[] law) {
    double[] terms = new double[law.length];
    Arrays.setAll(terms, number -> number * law[number]);
    return Arrays.stream(terms).sum();
  }
}
