package qcs.code;

/** How much sampled chains lost at their first, second, third… erasure of a data qubit. */
final class ErasureCounts {
  private final double[] lost;

  /** This much was still alive when its chain was followed no further. */
  private final double[] censored;

  ErasureCounts(int dataQubits) {
    lost = new double[dataQubits + 1];
    censored = new double[dataQubits + 1];
  }

  void lose(int erasures, double share) {
    lost[erasures] += share;
  }

  void censor(int erasures, double share) {
    censored[erasures] += share;
  }

  /** Adds the chains of another. */
  void add(ErasureCounts other) {
    for (int erasures = 0; erasures < lost.length; erasures++) {
      lost[erasures] += other.lost[erasures];
      censored[erasures] += other.censored[erasures];
    }
  }

  /** The share that survives each number of erasures (Kaplan and Meier 1958). */
  double[] survival() {
    double[] atRisk = new double[lost.length + 1];
    for (int erasures = lost.length - 1; erasures >= 0; erasures--) {
      atRisk[erasures] = atRisk[erasures + 1] + lost[erasures] + censored[erasures];
    }
    double[] survival = new double[lost.length];
    survival[0] = 1;
    for (int n = 1; n < lost.length && atRisk[n] > 0; n++) {
      survival[n] = survival[n - 1] * Math.max(0, Math.min(1, 1 - lost[n] / atRisk[n]));
    }
    return survival;
  }
}
