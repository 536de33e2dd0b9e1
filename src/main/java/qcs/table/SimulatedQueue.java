package qcs.table;

import java.util.List;
import qcs.queueing.Method;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.Trace.Stay;
import qcs.system.JobSystem;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** A general queue's simulation as rows and tables. */
public record SimulatedQueue(QueueSpec queue) implements Simulable {
  @Override
  public JobSystem system(RunPlan plan) {
    if (plan.packetByPacket()) {
      throw Require.refusal(
          "a simulation packet by packet", "of a star", "of the queue " + queue.kendall());
    }
    return JobSystem.of(queue);
  }

  @Override
  public Heading time() {
    return Heading.TIME;
  }

  @Override
  public Row results(Outcome outcome) {
    double blocking = outcome.all().blockingProbability().value();
    QueueMeans means =
        outcome.status() == Status.STABLE
            ? new QueueMeans(
                outcome.all().meanWait().value(),
                outcome.meanSojourn().value(),
                outcome.all().waitProbability().value(),
                blocking,
                queue.arrivalRate() * (1 - blocking),
                Method.SIMULATED)
            : QueueMeans.unserved(outcome.status(), queue.arrivalRate());
    return QueueRows.results(queue, means)
        .put(Heading.SOJOURN_LOW, outcome.meanSojourn().low())
        .put(Heading.SOJOURN_HIGH, outcome.meanSojourn().high())
        .putAll(Runs.length(outcome))
        .put(Heading.UTILISATION, outcome.utilisation());
  }

  @Override
  public List<Row> byKind(Outcome outcome) {
    throw needsAStar("byKind()");
  }

  @Override
  public List<Row> byTime(Outcome outcome) {
    throw needsAStar("byTime()");
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    JobSystem system = system(plan);
    List<Stay> stays = Simulator.trace(system, plan, count);
    return Traces.ofQueue(Runs.traceCaption(stays.size()), system, stays);
  }

  private IllegalArgumentException needsAStar(String call) {
    return new IllegalArgumentException(
        call + " needs a star, but this is an " + queue.kendall() + " queue");
  }
}
