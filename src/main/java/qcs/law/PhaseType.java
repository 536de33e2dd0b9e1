package qcs.law;

import java.util.List;

/** A law made of exponential phases: a job takes one branch, and passes through its phases. */
public record PhaseType(List<Branch> branches) {
  /** So many phases in a row, each left at the rate, for a share of the jobs. */
  public record Branch(double share, int phases, double rate) {}

  static PhaseType erlang(int phases, double mean) {
    return new PhaseType(List.of(new Branch(1, phases, phases / mean)));
  }

  /** The same law with every time multiplied by a factor. */
  public PhaseType times(double factor) {
    return new PhaseType(
        branches.stream()
            .map(own -> new Branch(own.share, own.phases, own.rate / factor))
            .toList());
  }

  /** ln Σ share·(rate/(rate + z))^phases. */
  double logLaplace(double z) {
    double change = 0;
    double sum = 0;
    for (Branch branch : branches) {
      double log = -branch.phases * Math.log1p(z / branch.rate);
      change += branch.share * Math.expm1(log);
      sum += branch.share * Math.exp(log);
    }
    return change > -0.5 ? Math.log1p(change) : Math.log(sum);
  }

  /** The phases of all branches. */
  public int phases() {
    return branches.stream().mapToInt(Branch::phases).sum();
  }
}
