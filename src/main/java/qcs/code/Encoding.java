package qcs.code;

/** A way to spread a packet over photons. Its text is its name, which no different code shares. */
public interface Encoding {
  /** The photons that cross the fibre for each packet, n. */
  int photons();

  /** The logical qubits, k. */
  int logicalQubits();

  /** Whether its hazards rest on a sample. */
  boolean isSampled();

  /**
   * The hazard of a hop. It never falls as the optical depth grows.
   *
   * @param depth the optical depth, −ln of the chance that a photon gets through, the efficiency
   *     included
   * @param efficiency η, which also sets how many of a repeater's ancillas are lost
   */
  Hazard hazard(double depth, double efficiency);
}
