package qcs;

import qcs.law.Law;
import qcs.system.JobSystem;

/** Opens to the benchmarks the little that they need from behind the vocabulary. */
public final class Internals {
  private Internals() {}

  public static Law law(Service service) {
    return service.law;
  }

  public static JobSystem system(ServingModel<?> model) {
    return model.result().system();
  }
}
