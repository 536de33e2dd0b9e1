package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qcs.graph.Place;
import qcs.graph.RegularShape;
import qcs.graph.TidyLayout;
import qcs.graph.Topology;

class NetworkMapTest {
  @TempDir Path folder;

  private String svg(Network net) throws IOException {
    Path file = folder.resolve("map.svg");
    net.draw().save(file);
    return Files.readString(file);
  }

  @Test
  void aMapNamesEveryTownAndItsBottleneck() throws IOException {
    Network region = network("notebooks/data/regional-network.gml").spacing(2).stations(4);
    assertThat(svg(region))
        .contains("Busiest: " + region.byRepeater().getString(0, "repeater"), "10 km")
        .contains(region.nodes().stream().map(name -> ">" + name + "<").toList())
        .doesNotContain("not to scale");
  }

  @Test
  void aNameStaysText() throws IOException {
    Network net = network().link("<b>x</b>", "007", 1, 0).link("007", "1e3", 1, 0);
    assertThat(svg(net)).contains("&lt;b&gt;x&lt;/b&gt;", ">007<", ">1e3<").doesNotContain("<b>");
    assertThat(net.byRepeater().stringColumn("repeater")).containsExactly("007");
  }

  @Test
  void oddNetworksAreDrawn() throws IOException {
    assertThat(svg(network().link("A", "B", 0, 0))).contains("No request holds a station");
    assertThat(svg(network().link("A", "B", 1, 3).link("C", "D", 1e6, 0)))
        .contains("Busiest: A – B", "5 pairs cannot be served");
    Path file =
        Files.writeString(
            folder.resolve("a.gml"),
            "graph [ node [ id 1 lat 5 lon 5 ] node [ id 2 lat 5 lon 5 ] edge [ source 1 target 2 ] ]");
    assertThat(svg(network(file))).contains("not to scale").doesNotContain("NaN");
  }

  @Test
  void aRingWithNoPositionsIsLaidOutRound() {
    Topology ring = new RegularShape(RegularShape.Form.RING, 12, 1, 1, 0).topology();
    List<Place> places = TidyLayout.of(new Topology(ring.nodes(), ring.links(), Map.of(), false));
    for (int i = 1; i <= 12; i++) {
      Place node = places.get(ring.number("R" + i));
      Place user = places.get(ring.number("U" + i));
      assertRelative(Math.hypot(node.x(), node.y()), 12 / (2 * Math.PI), 0.25);
      assertThat(Math.hypot(user.x(), user.y())).isGreaterThan(Math.hypot(node.x(), node.y()));
    }
  }
}
