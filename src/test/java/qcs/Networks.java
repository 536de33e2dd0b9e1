package qcs;

import static qcs.Qcs.*;

import java.util.random.RandomGenerator;
import tech.tablesaw.api.Table;

/** The networks that several tests share. */
final class Networks {
  static final Network UNEQUAL_ARMS =
      network()
          .link("Delft", "Hub", 10, 1)
          .link("Hague", "Hub", 2, 0)
          .link("Leiden", "Hub", 18, 2)
          .link("Amsterdam", "Hub", 55, 9)
          .stations(12)
          .batch(4)
          .request(7, 8)
          .rate(3.4e-4);

  static final Network TWO_STARS =
      network()
          .link("A", "X", 4, 0)
          .link("B", "X", 5, 0)
          .link("C", "X", 3, 0)
          .link("X", "Y", 10, 1)
          .link("D", "Y", 4, 0)
          .link("E", "Y", 6, 0)
          .link("F", "Y", 2, 0)
          .stations(6)
          .request(7, 8)
          .rate(3.3e-4);

  static final Network RING = ring(7, 2, 4).stations(6).request(7, 8).rate(3.5e-4);
  static final Network PARALLEL_RING = RING.batch(6).rate(9.5e-5);

  private Networks() {}

  static Network named(String name) {
    return switch (name) {
      case "arms" -> UNEQUAL_ARMS;
      case "stars" -> TWO_STARS;
      case "ring" -> RING;
      default -> PARALLEL_RING;
    };
  }

  /** A connected graph of whole km, so that routes tie, with unequal stations and all as users. */
  static Network random(RandomGenerator random, String[] names) {
    Network net = network().request(3, 4).rate(random.nextDouble(1e-4, 6e-4)).users(names);
    for (int i = 1; i < names.length + 2; i++) {
      int a = i < names.length ? i : random.nextInt(1, names.length);
      int b = random.nextInt(a);
      net =
          net.link(names[a], names[b], random.nextInt(1, 4), random.nextInt(2))
              .stations(names[a], names[b], random.nextInt(2, 5));
    }
    net = net.stations(3);
    Table links = net.links();
    for (String name : names) {
      if (links.stringColumn("from").countOccurrences(name)
              + links.stringColumn("to").countOccurrences(name)
          > 1) {
        net = net.stations(name, random.nextInt(2, 5));
      }
    }
    return random.nextBoolean() ? net.parallel() : net.batch(random.nextInt(1, 3));
  }
}
