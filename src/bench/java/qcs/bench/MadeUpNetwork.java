package qcs.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import qcs.graph.Place;

/** Towns at random in a square, joined as fibre networks are: by a tree, and a few short cuts. */
record MadeUpNetwork(int nodes, int links, double degrees) {
  /** As many nodes and links as SURFnet has in the Internet Topology Zoo, over as wide a land. */
  static final MadeUpNetwork NATIONAL = new MadeUpNetwork(50, 68, 2.2);

  /** The same for Kentucky Datalink, the largest network there. */
  static final MadeUpNetwork CONTINENTAL = new MadeUpNetwork(754, 895, 14);

  private static final int NEIGHBOURS = 6;

  /** Writes it as GML, to a file that lasts as long as the JVM. */
  Path file() {
    Random random = new Random(1);
    List<Place> towns =
        IntStream.range(0, nodes)
            .mapToObj(i -> new Place(degrees * random.nextDouble(), degrees * random.nextDouble()))
            .toList();
    Set<List<Integer>> joined = tree(towns);
    while (joined.size() < links) {
      int from = random.nextInt(nodes);
      int to =
          IntStream.range(0, nodes)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> towns.get(i).kilometresTo(towns.get(from))))
              .toList()
              .get(1 + random.nextInt(NEIGHBOURS));
      joined.add(List.of(Math.min(from, to), Math.max(from, to)));
    }
    StringBuilder text = new StringBuilder("graph [\n");
    for (int i = 0; i < nodes; i++) {
      Place town = towns.get(i);
      text.append("node [ id %s Longitude %s Latitude %s ]\n".formatted(i, town.x(), town.y()));
    }
    joined.forEach(
        ends -> text.append("edge [ source %s target %s ]\n".formatted(ends.get(0), ends.get(1))));
    try {
      Path path = Files.createTempFile("network", ".gml");
      path.toFile().deleteOnExit();
      return Files.writeString(path, text + "]\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The shortest tree, by Prim's method. */
  private Set<List<Integer>> tree(List<Place> towns) {
    Set<List<Integer>> joined = new LinkedHashSet<>();
    Set<Integer> outside = new LinkedHashSet<>(IntStream.range(1, nodes).boxed().toList());
    int[] nearest = new int[nodes];
    double[] gap = towns.stream().mapToDouble(towns.get(0)::kilometresTo).toArray();
    while (!outside.isEmpty()) {
      int next = outside.stream().min(Comparator.comparingDouble(i -> gap[i])).orElseThrow();
      outside.remove(next);
      joined.add(List.of(Math.min(next, nearest[next]), Math.max(next, nearest[next])));
      for (int town : outside) {
        double km = towns.get(town).kilometresTo(towns.get(next));
        nearest[town] = km < gap[town] ? next : nearest[town];
        gap[town] = Math.min(km, gap[town]);
      }
    }
    return joined;
  }
}
