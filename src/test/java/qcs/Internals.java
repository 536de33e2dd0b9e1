package qcs;

import static org.assertj.core.api.Assertions.assertThat;

import qcs.simulation.RunPlan;
import qcs.solve.Method;
import qcs.solve.Result;
import qcs.solve.Value;
import qcs.system.JobSystem;
import qcs.system.Quantity;

/** Lets tests in other packages see what a model hands to the solvers. */
public final class Internals {
  private Internals() {}

  public static Result best(ServingModel<?> model) {
    return model.result();
  }

  public static Result simulated(ServingModel<?> model, RunPlan plan) {
    return Result.simulated(model.tables().problem(plan.packetByPacket()), plan);
  }

  public static JobSystem system(ServingModel<?> model, boolean packetByPacket) {
    return model.tables().problem(packetByPacket).system().get();
  }

  /** The means of a result that no run gave. */
  public static double exact(Result result, Quantity quantity, int group) {
    Value value = result.byFormula(quantity, group);
    assertThat(value).as("%s by formula", quantity).isNotNull();
    assertThat(value.method()).isEqualTo(Method.EXACT);
    return value.value();
  }
}
