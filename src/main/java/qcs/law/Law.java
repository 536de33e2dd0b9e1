package qcs.law;

/** The law of a service time T. Its text is the call that makes it. */
public sealed interface Law
    permits Exponential,
        Deterministic,
        Erlang,
        Hyperexponential,
        Lognormal,
        Empirical,
        BatchService,
        Mixture {
  /** E[T]. */
  double mean();

  /** C² = Var[T] / E[T]². */
  double scv();

  /** P(T > t). */
  double survival(double time);

  /** Its letter in Kendall's notation. */
  default String kendall() {
    return scv() == 0 ? "D" : "G";
  }

  /** False if the law rests on sampling. */
  default boolean isExact() {
    return true;
  }

  /** The law as point masses: its own if it is discrete, and a fine grid otherwise. */
  default Atoms atoms() {
    return Atoms.ofContinuous(this);
  }
}
