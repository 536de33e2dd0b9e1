package qcs;

import qcs.law.Law;

/** Opens the law inside a {@link Service} to the benchmarks. */
public final class ServiceLaws {
  private ServiceLaws() {}

  public static Law of(Service service) {
    return service.law;
  }
}
