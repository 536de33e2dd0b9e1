package qcs.law;

import java.util.List;

/** A law made of exponential phases: a job takes one branch, and passes through its phases. */
public record PhaseType(List<Branch> branches) {
  /** So many phases in a row, each left at the rate, for a share of the jobs. */
  public record Branch(double share, int phases, double rate) {}

  static PhaseType erlang(int phases, double mean) {
    return new PhaseType(List.of(new Branch(1, phases, phases / mean)));
  }

  /** The phases of all branches. */
  public int phases() {
    return branches.stream().mapToInt(Branch::phases).sum();
  }
}
