package qcs.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The parts of a mixture as atoms on one grid, so that the times of different parts compare as they
 * do in the laws themselves.
 *
 * @param all the mixture
 */
public record CommonGrid(List<Atoms> parts, Atoms all) {
  /** The cells of all continuous parts together: a few seconds. */
  private static final double MOST_CELLS = 5e6;

  /** Empty if there are too many continuous parts, which takes more than about a dozen. */
  public static Optional<CommonGrid> of(List<Mixture.Part> parts) {
    List<Law> laws = parts.stream().map(Mixture.Part::law).toList();
    if (laws.size() == 1) {
      Atoms only = laws.get(0).atoms();
      return Optional.of(new CommonGrid(List.of(only), only));
    }
    double[] edges = laws.stream().distinct().flatMapToDouble(CommonGrid::edges).toArray();
    if (laws.stream().filter(law -> !law.hasAtoms()).count() * edges.length > MOST_CELLS) {
      return Optional.empty();
    }
    Arrays.sort(edges);
    List<Atoms> each =
        laws.stream().map(law -> law.hasAtoms() ? law.atoms() : Atoms.between(law, edges)).toList();
    Atoms.Builder all = new Atoms.Builder();
    for (int i = 0; i < each.size(); i++) {
      all.addAll(each.get(i), parts.get(i).share());
    }
    return Optional.of(new CommonGrid(each, all.build()));
  }

  /** The times of a law's atoms, with one more at each end. */
  private static DoubleStream edges(Law law) {
    Atoms atoms = law.atoms();
    double beyond = 2 * atoms.longest() - atoms.time(Math.max(0, atoms.size() - 2));
    return DoubleStream.concat(
        IntStream.range(0, atoms.size()).mapToDouble(atoms::time),
        DoubleStream.of(law.least(), beyond));
  }
}
