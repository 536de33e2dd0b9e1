package qcs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Qcs.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class NetworkFileTest {
  /** A degree of a great circle on a sphere of 6371 km. */
  private static final double DEGREE = 111.19492664;

  private static final String GML =
      """
      # a comment
      graph [
        directed 1
        node [ id 0 label "Caf&#233; &amp; Co" Latitude 0 Longitude 179.5 ]
        node [ id 1 label "None" hyperedge 1 ]
        node [ id 2 label "None" Latitude "0.0" Longitude -178.5 graphics [ x 1 y 2 ] ]
        node [ id n3 label "[pole]" Latitude 9.0E1 Longitude 0 ]
        edge [ source 0 target 1 id "e0" ]
        edge [ source 1 target 2 ]
        edge [ source 2 target 1 ]
        edge [ source 2 target 2 ]
        edge [ source 2 target n3 value 1.0 ]
        edge [ source 0 target n3 km 12000 ]
        edge [ source n3 target 0 length_m 11000000 repeaters 4 ]
      ]
      """;

  private static final String GRAPHML =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="node" attr.name="lat" attr.type="double"/>
        <key id="d1" for="node" attr.name="lon" attr.type="double"><default>5</default></key>
        <key id="label" for="node" attr.name="label" attr.type="string"/>
        <graph edgedefault="undirected">
          <edge source="a" target="007"/>
          <node id="a"><data key="d0">50</data><data key="label">R&amp;D <![CDATA[<1>]]></data></node>
          <node id="007"><data key="d0">52</data></node>
        </graph>
      </graphml>
      """;

  @TempDir Path folder;

  private Network read(String name, String text) {
    try {
      return network(Files.writeString(folder.resolve(name), text));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<String> rows(Network net) {
    Table links = net.links();
    return IntStream.range(0, links.rowCount())
        .mapToObj(
            i ->
                links.getString(i, 0)
                    + "|"
                    + links.getString(i, 1)
                    + "|"
                    + links.doubleColumn(2).get(i))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"L&apos;Aquila,L'Aquila", "Z&uuml;rich,Zürich", "&amp;apos;,&apos;", "R&D,R&D"})
  void gmlDecodesEachEntityOfHtmlAndXmlOnce(String written, String name) {
    String nodes = "node [ id 0 label \"" + written + "\" ] node [ id 1 label \"B\" ]";
    Network net = read("a.gml", "graph [ " + nodes + " edge [ source 0 target 1 km 1 ] ]");
    assertThat(net.nodes()).containsExactly(name, "B");
  }

  @Test
  void namesThatDifferOnlyInCaseAreNamedInTheNote() {
    String links = "from,to,km\nDelft,Den Haag,9\nden haag,Leiden,17\n";
    assertThat(notesOf(() -> read("a.csv", links)))
        .singleElement()
        .asString()
        .contains("\"den haag\" is another node than \"Den Haag\"", "line 3");
  }

  @Test
  void gmlIsReadWithItsOddities() {
    Network net = read("a.gml", GML);
    assertThat(net.nodes()).containsExactly("Café & Co", "None", "None (2)", "[pole]");
    Table links = net.links();
    double[] expected = {DEGREE, DEGREE, 90 * DEGREE, 11000};
    assertThat(links.rowCount()).isEqualTo(expected.length);
    IntStream.range(0, 4)
        .forEach(i -> assertRelative(links.doubleColumn("km").get(i), expected[i], 1e-9));
    assertThat(links.booleanColumn("guessed")).containsExactly(true, true, false, false);
    assertThat(links.intColumn("repeaters")).containsExactly(0, 0, 0, 4);
    assertThat(links.name()).contains("2 of 4", "guesses");
    assertThat(net.lossless().rate(0).metrics().name()).contains("guesses");
  }

  @Test
  void graphmlIsReadWithItsDefaults() {
    Network net = read("a.xml", "\n" + GRAPHML);
    assertThat(net.nodes()).containsExactly("R&D <1>", "007");
    assertRelative(net.links().doubleColumn("km").get(0), 2 * DEGREE, 1e-9);
  }

  @Test
  void aWeightIsALengthOnlyWhereNothingElseIs() {
    String weighted = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 7.5 ] ]";
    assertThat(rows(read("a.gml", weighted))).containsExactly("1|2|7.5");
    assertThat(notesOf(() -> read("a.gml", weighted)))
        .singleElement()
        .asString()
        .contains("\"weight\" in km");
    assertRefused(
        () -> read("a.gml", weighted.replace("7.5", "1.0")), "line 1", "no length", "position");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,km\nA,007,1.5\n007,C,1200\n",
        "\uFEFFSource;Target;Length (km)\r\nA;007;1,5\r\n007;C;1 200\r\n;;\r\nTotal;;1201,5\r\n",
        "Our links, 2024\n\nkm\tTo\tFrom\tOwner\n1.5\t007\tA\tus\n1,200.0\tC\t007\tthem",
        ",node_a,node_b,distance_m\n0,A,007,1500\n1,007,C,1200000\n",
        "\"from\" \"to\" \"km\"\n\"1\" \"A\" \"007\" 1.5\n\"2\" \"007\" \"C\" 1200\n",
        "Source,Target,Type,Id,Label,Weight\nA,007,Undirected,0,,1.5\n007,C,Undirected,1,,1200\n",
        "from,to,length\n,,m\nA,007,1500\n007,C,1200 km\n",
        "van;naar;afstand (m)\nA;007;1500\n007;C;1200000\n",
        "A,007,1.5\n007,C,1200\n",
        "# links\nA 007 1.5\n007 C 1200\n",
        "A 007 {'km': 1.5}\n007 C {'owner': 'us', 'km': 1200}\n",
        "from,to,km\nA,007,1.5\nfrom,to,km\n007,C,1200\n007,A,2\nC,C,0\n",
        "from,to,length,unit\nA,007,1500,m\n007,C,1200,km\n",
        "from,to,km,miles,loss (dB/km)\nA,007,1.5,0.93,0.2\n007,C,1200,746,0.2\n",
        "A 007 {'length': 1.5, 'weight': 0.2}\n007 C {'length': 1200.0, 'weight': 0.3}\n",
        "Von;Nach;Länge (km);Fasern\nA;B7;1,5;24\nB7;C;1200;48\n",
        "sep=;\nplace;neighbour;km\nA;007;1.5\n007;C;1.2e3\n"
      })
  void aListOfLinksIsReadAsPeopleSaveIt(String text) {
    String middle = text.contains("B7") ? "B7" : "007";
    assertThat(rows(read("links.csv", text)))
        .containsExactly("A|" + middle + "|1.5", middle + "|C|1200.0");
  }

  @Test
  void theTableOfLinksCanBeSavedAndReadAgain() throws IOException {
    Network net = Networks.UNEQUAL_ARMS.link("Washington, \"DC\"", "Total", 0.25, 3);
    Path file = folder.resolve("links.csv");
    net.links().write().csv(file.toFile());
    assertThat(network(file).links().print()).isEqualTo(net.links().print());
    Files.writeString(file, "from,to,miles\nZürich,Łódź,10\n", UTF_16);
    assertThat(rows(network(file))).containsExactly("Zürich|Łódź|16.09344");
  }

  @Test
  void namesThatLookAlikeAreOneNodeAndNearMissesGetANote() {
    String text = "from,to,km\n,,-\nA,La Côte,1\nLa\u00A0Co\u0302te,B,2\nb,A,3\n";
    assertThat(read("a.csv", text).nodes()).containsExactly("A", "La Côte", "B", "b");
    assertThat(notesOf(() -> read("a.csv", text))).singleElement().asString().contains("line 5");
  }

  @Test
  void aNetworkSaysHowItChoseItsUsers() {
    Network path = read("a.csv", "A,B,1\nB,C,1\nC,D,1\n");
    assertThat(path.toString()).contains("users: the 2 of 4 nodes that have one link");
    assertThat(path.lossless().rate(0).metrics().name()).contains("the 2 of 4 nodes");
    assertThat(path.link("D", "A", 1, 0).toString()).contains("users: all 4 nodes");
    assertThat(path.users("A", "B").toString()).doesNotContain("users:");
  }

  /** The nodes are a tenth of a degree apart, which is 11.1 km. */
  @ParameterizedTest
  @CsvSource({
    "lat, lon, length 12000, metres, 12",
    "y, x, length 12000, metres, 12",
    "lat, lon, length 7.5, shorter, 12.07008",
    "lat, lon, length_km 12 distance 11.1, differ, 12",
    "lat, lon, duct_m 12000, duct_m, 12",
    "a, b, cost 12, cost, 12"
  })
  void doubtEndsWithACallThatReadsTheFile(
      String up, String across, String link, String cause, double km) {
    String text =
        "graph [ node [ id 1 %1$s 50 %2$s 8 ] node [ id 2 %1$s 50.1 %2$s 8 ] edge [ source 1 target 2 %3$s ] ]"
            .formatted(up, across, link);
    assertThat(rows(Offers.network(() -> read("a.gml", text), cause))).containsExactly("1|2|" + km);
  }

  @Test
  void aCallNamesTheLengthAndItsUnit() {
    read("a.csv", "from,to,km,duct\nA,B,1,1500\n");
    Path file = folder.resolve("a.csv");
    assertThat(rows(network(file, "duct", "m"))).containsExactly("A|B|1.5");
    assertThat(network(file, "duct", "m").toString()).contains("a.csv\", \"duct\", \"m\")");
    assertRefused(() -> network(file, "duct", "ft"), "unit", "km, m or mi", "ft");
    assertRefused(() -> network(file, "dukt", "m"), "\"dukt\"", "\"duct\"");
  }

  @Test
  void aFilteredTableOfLinksIsANetwork() {
    Table links = read("a.gml", GML).links();
    assertThat(network(links).links().print()).isEqualTo(links.print());
    Network near = network(links.where(links.doubleColumn("km").isLessThan(200)));
    assertThat(near.nodes()).containsExactly("Café & Co", "None", "None (2)");
    Table own =
        Table.create(
            IntColumn.create("from", 1, 2),
            DoubleColumn.create("to", 2, 3),
            DoubleColumn.create("km", 1.125, 225));
    assertThat(rows(network(own))).containsExactly("1|2|1.125", "2|3|225.0");
    own.doubleColumn("km").setMissing(1);
    assertRefused(() -> network(own), "row 1", "km");
  }

  @Test
  void aFileWhoseEncodingIsMistakenIsRefusedWithThatCause() throws IOException {
    Path file = folder.resolve("a.csv");
    Files.writeString(file, "Ærø;Tromsø;1200\n", Charset.forName("windows-1252"));
    assertRefused(() -> network(file), "unknown encoding", "UTF-8");
  }

  @Test
  void theAccentsOfAShortFileAreKept() throws IOException {
    for (String charset : List.of("UTF-8", "windows-1252")) {
      Path file = folder.resolve("a.edgelist");
      Files.writeString(file, "Zürich Bern 120.5\nBern Genève 160.125\n", Charset.forName(charset));
      assertThat(network(file).nodes()).containsExactly("Zürich", "Bern", "Genève");
    }
  }

  @Test
  void twoAndTwoPointZeroAreOneNode() {
    assertThat(read("a.csv", "from,to,km\n1,2.0,10\n2,3.0,5\n").nodes())
        .containsExactly("1", "2", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "name,lat,lon|Mill,47,9|Quay,47,8 > places",
        "Mill,47.25,9.5|Quay,47.5,9.75 > places",
        "town,people,area|Mill,4700,95|Quay,5200,97 > places",
        ",A,B,C|A,0,4,5|B,4,0,6|C,5,6,0 > matrix"
      })
  void anotherTableIsNoListOfLinks(String text, String cause) {
    assertRefused(() -> read("a.csv", text.replace('|', '\n')), cause);
  }

  @Test
  void positionsOnAPlaneServeOnlyForDrawing() {
    String text =
        "graph [ node [ id 1 lon 210 lat 405 ] node [ id 2 lon 240 lat 445 ] edge [ source 1 target 2 dist 50 ] ]";
    assertThat(rows(read("a.gml", text))).containsExactly("1|2|50.0");
    assertRefused(() -> read("a.gml", text.replace("dist 50", "")), "no length", "latitude");
  }

  @Test
  void graphmlKeepsToItsSpecification() throws IOException {
    String text =
        """
        <?xml version="1.0" encoding="ISO-8859-2"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:o="urn:other">
          <key id="g" for="graph" attr.name="length"><default>999</default></key>
          <key id="n" attr.name="label"/>
          <key id="a" attr.name="lat"><default>40</default></key>
          <key id="o" for="node" attr.name="lon"><default>3</default></key>
          <graph>
            <node id="0"><port name="p"><data key="n">eth0</data></port><data key="n">Łódź</data></node>
            <node id="1"><data key="a">41<o:node id="9"/><o:data key="n">no</o:data></data></node>
            <edge source="0" target="1"/>
          </graph>
        </graphml>
        """;
    Network net =
        network(
            Files.writeString(folder.resolve("a.graphml"), text, Charset.forName("ISO-8859-2")));
    assertThat(net.nodes()).containsExactly("Łódź", "1");
    assertRelative(net.links().doubleColumn("km").get(0), DEGREE, 1e-9);
  }

  @Test
  void aBadRowIsRefusedByItsLine() {
    assertRefused(() -> read("a.csv", "from,to,km\nA,B,1\nB,C,\n"), "line 3", "km", "empty");
    assertRefused(() -> read("a.csv", "from,to,km\nA,B,1,5\n"), "line 2", "4 cells");
    assertRefused(
        () -> read("a.csv", "from,to,km\nA,B,1\nStockholm,,4\n"), "line 3", "both its ends");
    assertRefused(() -> read("a.csv", "from,to,km\nA,B,-1\n"), "line 2", "-1");
    assertRefused(() -> read("a.csv", "from,to,length (ft)\nA,B,10\n"), "length (ft)", "not known");
    assertRefused(() -> read("a.csv", "from,to,km\nA,B,1\n#B,C,2\n"), "line 3", "comment");
    assertRefused(() -> read("a.gml", GML.replace("12000", "\"1,250\"")), "line 13", "thousands");
    assertRefused(() -> read("a.csv", "A,B,1,5\nB,C,2\n"), "line 1");
    assertRefused(() -> read("a.csv", "from,to,km\nA,A,1\n"), "no link");
    assertRefused(() -> read("a.json", "{\"nodes\": []}"), "neither GML");
    assertRefused(
        () -> read("a.gml", GML.replace("target n3 km", "target 9 km")), "line 13", "\"9\"");
    assertRefused(() -> read("a.gml", GML.replace("9.0E1", "91")), "line 7", "latitude");
  }

  @Test
  void aFileCutOffAnywhereIsRefusedByItsLine() {
    for (String text : List.of(GML, GRAPHML)) {
      for (int end = 1; end < text.strip().length(); end += 3) {
        String part = text.substring(0, end);
        assertRefused(() -> read("a.gml", part), "a.gml, line ");
      }
      assertRefused(() -> read("a.gml", text.substring(0, 400)), "cut off");
    }
  }

  @Test
  void aFileTooLargeOrTooDeepIsRefused() {
    assertRefused(() -> read("a.gml", "graph [\n" + "a [\n".repeat(100_000)), "line 51", "50 deep");
    assertRefused(
        () -> read("a.graphml", "<graphml>\n" + "<a>\n".repeat(100_000)), "line 51", "50 deep");
    assertRefused(
        () -> read("a.gml", "graph [\n" + "node [ id 1 ]\n".repeat(5001) + "]"),
        "line 5002",
        "5,000");
  }

  @Test
  void noEntityIsFetchedOrExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY e \"fetched\">");
    String using = GRAPHML.substring(GRAPHML.indexOf("<graphml")).replace("R&amp;D", "&e;");
    for (String doctype :
        List.of(
            "<!DOCTYPE graphml [<!ENTITY a \"aaaa\"><!ENTITY e \"&a;&a;&a;\">]>",
            "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>",
            "<!DOCTYPE graphml SYSTEM \"" + other.toUri() + "\">")) {
      assertRefused(() -> read("a.graphml", doctype + using), "line ", "entit");
    }
    String harmless = "<!DOCTYPE graphml SYSTEM \"no-such.dtd\">" + using.replace("&e;", "x");
    assertThat(read("a.graphml", harmless).nodes()).hasSize(2);
  }
}
