package qcs;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;

/** The law of a queue's service time T, in whatever unit of time the user gave. */
public final class Service {
  final Law law;

  Service(Law law) {
    this.law = law;
  }

  /** E[T]. */
  public double mean() {
    return law.mean();
  }

  /** The squared coefficient of variation, C² = Var[T] / E[T]². */
  public double scv() {
    return law.scv();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Service service && law.equals(service.law);
  }

  @Override
  public int hashCode() {
    return law.hashCode();
  }

  @Override
  public String toString() {
    return law.toString();
  }
}
