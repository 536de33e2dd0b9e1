package qcs;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;

/** The law of a time T, such as a queue's service, in whatever unit of time the user gave. */
public final class Service {
  final Law law;

  Service(Law law) {
    this.law = law;
  }

  /**
   * The mean E[T], in your unit of time.
   *
   * <pre>{@code
   * erlang(4, 2).mean()
   * }</pre>
   */
  public double mean() {
    return law.mean();
  }

  /**
   * The squared coefficient of variation, C² = Var[T] / E[T]².
   *
   * <pre>{@code
   * erlang(4, 2).scv()
   * }</pre>
   */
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
