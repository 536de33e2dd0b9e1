package qcs.law;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import qcs.work.Numbers;

/** Service by one of several laws, each with its share of the requests. The shares sum to 1. */
public record Mixture(List<Part> parts) implements Law {
  /** One law and its share. */
  public record Part(Law law, double share) {}

  /** Copies the parts. */
  public Mixture {
    parts = List.copyOf(parts);
  }

  @Override
  public double mean() {
    double first = parts.get(0).law().mean();
    // Equal means must give that very mean, or constant service would not be seen as constant.
    return parts.stream().allMatch(part -> part.law().mean() == first) ? first : average(Law::mean);
  }

  @Override
  public double scv() {
    double mean = mean();
    return Double.isInfinite(mean)
        ? Double.POSITIVE_INFINITY
        : average(
            law -> law.scv() * Math.pow(law.mean() / mean, 2) + Math.pow(law.mean() / mean - 1, 2));
  }

  @Override
  public double survival(double time) {
    return Math.min(1, average(law -> law.survival(time)));
  }

  @Override
  public boolean isExact() {
    return parts.stream().allMatch(part -> part.law().isExact());
  }

  @Override
  public Atoms atoms() {
    Atoms.Builder atoms = new Atoms.Builder();
    parts.forEach(part -> atoms.addAll(part.law().atoms(), part.share()));
    return atoms.build();
  }

  private double average(ToDoubleFunction<Law> quantity) {
    return parts.stream()
        .mapToDouble(part -> part.share() * quantity.applyAsDouble(part.law()))
        .sum();
  }

  @Override
  public String toString() {
    return parts.stream()
        .map(part -> Numbers.rounded(part.share(), 4) + ": " + part.law())
        .collect(Collectors.joining(", ", "mixture(", ")"));
  }
}
