package qcs.code;

import java.util.List;
import java.util.stream.Collectors;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A tree cluster state that is encoded anew at each repeater (Varnava, Browne and Rudolph 2006).
 *
 * @param branching the children of each photon, level by level from the root
 */
public record TreeCode(List<Integer> branching) implements Encoding {
  /** Refuses a tree that is empty or too large. */
  public TreeCode {
    Require.count("the levels of a tree", branching.size(), 1, Limit.TREE_LEVELS);
    branching.forEach(each -> Require.count("a tree's branching", each, 1, Limit.TREE_PHOTONS));
    Require.count("the photons of a tree", (long) count(branching), 1, Limit.TREE_PHOTONS);
  }

  /** The root stays in the repeater. */
  @Override
  public int photons() {
    return (int) count(branching);
  }

  @Override
  public int logicalQubits() {
    return 1;
  }

  @Override
  public boolean isSampled() {
    return false;
  }

  /**
   * P = [(1 − ε + εR₁)^b₀ − (εR₁)^b₀] (1 − ε + εR₂)^b₁, where a lost photon of level k is measured
   * through its children with R_k = 1 − [1 − (1 − ε)(1 − ε + εR_{k+2})^b_{k+1}]^b_k. It is worked
   * out in logarithms, so that a tiny loss keeps its digits.
   */
  @Override
  public Hazard hazard(double depth, double efficiency) {
    double lost = complement(-depth);
    // ln(1 − ε + εR_k): that a photon of level k is measured in Z, itself or through others.
    double[] measured = new double[branching.size() + 3];
    for (int level = branching.size(); level >= 1; level--) {
      double childFails = complement(-depth + children(level + 1) * measured[level + 2]);
      measured[level] =
          level == branching.size() ? -depth : complement(lost + children(level) * childFails);
    }
    double noneArrived = children(0) * complement(Math.min(0, -depth - measured[1]));
    double survival =
        children(0) * measured[1] + complement(noneArrived) + children(1) * measured[2];
    return new Hazard(Double.isNaN(survival) ? Double.POSITIVE_INFINITY : 0.0 - survival, 0);
  }

  private int children(int level) {
    return level < branching.size() ? branching.get(level) : 0;
  }

  /** ln(1 − p) from ln p (Mächler 2012). */
  private static double complement(double logarithm) {
    return logarithm > -Math.log(2)
        ? Math.log(-Math.expm1(logarithm))
        : Math.log1p(-Math.exp(logarithm));
  }

  private static double count(List<Integer> branching) {
    double photons = 0;
    double level = 1;
    for (int children : branching) {
      level *= children;
      photons += level;
    }
    return photons;
  }

  @Override
  public String toString() {
    return branching.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "treeCode(", ")"));
  }
}
