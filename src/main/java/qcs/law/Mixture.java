package qcs.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import qcs.work.Numbers;

/** Service by one of several laws, each with its share of the requests. The shares sum to 1. */
public record Mixture(List<Part> parts) implements Law {
  /** One law and its share. */
  public record Part(Law law, double share) {}

  /** The laws of some things in proportion to their weights, or the one law if all have it. */
  public static <T> Law of(List<T> things, ToDoubleFunction<T> weight, Function<T, Law> law) {
    Law first = law.apply(things.get(0));
    if (things.size() == 1 || things.stream().allMatch(thing -> law.apply(thing).equals(first))) {
      return first;
    }
    double total = things.stream().mapToDouble(weight).sum();
    return new Mixture(
        things.stream()
            .map(
                thing ->
                    new Part(
                        law.apply(thing),
                        total > 0 ? weight.applyAsDouble(thing) / total : 1.0 / things.size()))
            .toList());
  }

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
  public Sampler sampler(UniformRandomProvider random) {
    DiscreteSampler choice =
        GuideTableDiscreteSampler.of(random, parts.stream().mapToDouble(Part::share).toArray());
    Sampler[] samplers =
        parts.stream().map(part -> part.law().sampler(random)).toArray(Sampler[]::new);
    return samplers.length == 1 ? samplers[0] : () -> samplers[choice.sample()].sample();
  }

  @Override
  public Optional<PhaseType> phaseType() {
    List<PhaseType.Branch> branches = new ArrayList<>();
    for (Part part : parts) {
      Optional<PhaseType> form = part.law().phaseType();
      if (form.isEmpty()) {
        return form;
      }
      for (PhaseType.Branch own : form.get().branches()) {
        branches.add(new PhaseType.Branch(part.share() * own.share(), own.phases(), own.rate()));
      }
    }
    return Optional.of(new PhaseType(branches));
  }

  @Override
  public double least() {
    return parts.stream().mapToDouble(part -> part.law().least()).min().orElse(0);
  }

  @Override
  public boolean hasAtoms() {
    return parts.stream().anyMatch(part -> part.law().hasAtoms());
  }

  @Override
  public double standardError() {
    return average(Law::standardError);
  }

  @Override
  public String toString() {
    return parts.stream()
        .map(part -> Numbers.rounded(part.share(), 4) + ": " + part.law())
        .collect(Collectors.joining(", ", "mixture(", ")"));
  }
}
