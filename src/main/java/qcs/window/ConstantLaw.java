package qcs.window;

/** A B that is certain: ⌈n/m⌉ without loss, and infinite for a request that never succeeds. */
record ConstantLaw(double mean) implements BatchLaw {
  static final BatchLaw NEVER = new ConstantLaw(Double.POSITIVE_INFINITY);

  @Override
  public double scv() {
    return Double.isFinite(mean) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double survival(double batches) {
    return batches < mean ? 1 : 0;
  }

  @Override
  public double probability(double batches) {
    return batches == mean ? 1 : 0;
  }
}
