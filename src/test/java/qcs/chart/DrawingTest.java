package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static qcs.chart.Charts.timeline;
import static qcs.chart.Fixtures.INF;
import static qcs.chart.Fixtures.image;
import static qcs.chart.Fixtures.pixels;
import static qcs.chart.Fixtures.sojourns;
import static qcs.chart.Fixtures.texts;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import qcs.chart.common.Theme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class DrawingTest {
  @Test
  void aStarShowsItsOwnParameters() {
    assertThat(texts(Charts.network(50, 30, 2, 40, 1)))
        .contains("50", "L = 30 km", "L₀ = 10 km", "Sequential: each request holds one station");
    assertThat(texts(Charts.network(1_000_000, 30, 100_000, 100_000, 7)))
        .contains("Drawn: 60 of the users, 10 of each arm's repeaters, 100 of the stations");
  }

  @Test
  void aStarSpeaksOfPacketsOnlyIfItsLinksHaveRoomForThem() {
    assertThat(texts(Charts.network(6, 18, 2, 4, 1))).contains("packet of request 1");
    assertThat(texts(Charts.network(6, 18, 6, 4, 1)))
        .contains("request 1")
        .noneMatch(text -> text.contains("packet"));
  }

  @Test
  void onlyASequentialStarServesASecondRequest() {
    assertThat(pixels(image(Charts.network(5, 1, 0, 3, 1)), Fixtures.ORANGE)).isNotEmpty();
    assertThat(pixels(image(Charts.network(5, 1, 0, 3, 3)), Fixtures.ORANGE)).isEmpty();
  }

  @Test
  void aQueueShowsTheTimesThatAreKnown() {
    assertThat(texts(Charts.queue(40, 1, 0.0045, 0, INF, 710)))
        .contains("server 40", "λ = 0.0045 /µs", "unbounded", "mean 710 µs");
    assertThat(texts(Charts.queue(1, 12, 0.0045, 10, Double.NaN, Double.NaN)))
        .contains("× 12", "10 µs")
        .noneMatch(text -> text.startsWith("mean"));
  }

  @Test
  void aTimelineGivesEachRequestTheStationsThatItHeld() {
    BufferedImage image = image(timeline(starTrace("1-3,5", "4")));
    int lowerPanel = image.getHeight() / 2;
    long first = pixels(image, Theme.BLUE).stream().filter(at -> at.getY() > lowerPanel).count();
    long second =
        pixels(image, Fixtures.ORANGE).stream().filter(at -> at.getY() > lowerPanel).count();
    assertThat((double) first / second).isBetween(3.8, 4.6);
  }

  @Test
  void aTimelineMarksBlockedRequestsAndSaysWhereItStops() {
    double[] times = IntStream.range(0, 500).asDoubleStream().toArray();
    double[] starts = Arrays.stream(times).map(time -> time % 2 == 0 ? time : Double.NaN).toArray();
    Table trace =
        Table.create(
            IntColumn.indexColumn("request", 500, 1),
            DoubleColumn.create("arrival", times),
            DoubleColumn.create("start", starts),
            DoubleColumn.create("end", starts).add(1.5).setName("end"),
            DoubleColumn.create("server", starts).multiply(0).add(1).setName("server"));
    assertThat(texts(timeline(trace)))
        .contains("blocked", "Server", "the first 200 of 500 requests");
  }

  @Test
  void aTimelineRefusesWhatIsNoTrace() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> timeline(sojourns()))
        .withMessageContaining("trace(count)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> timeline(starTrace("1", "two")))
        .withMessage("held_stations must be like 1-3,7, but was two");
  }

  /** The urgent second request takes the server from 1 to 3, and the third leaves at 2.5. */
  @Test
  void aTimelineShowsKindsInterruptionsAndThoseWhoLeft() {
    Table trace =
        Table.create(
            IntColumn.create("request", 1, 2, 3),
            DoubleColumn.create("arrival", 0.0, 1, 2),
            DoubleColumn.create("start", 0.0, 1, Double.NaN),
            DoubleColumn.create("end", 6.0, 3, 2.5),
            DoubleColumn.create("server", 1.0, 1, Double.NaN),
            IntColumn.create("kind", 2, 1, 2),
            StringColumn.create("fate", "served", "served", "abandoned"),
            StringColumn.create("stretches", "0 to 1 on 1; 3 to 6 on 1", "", ""));
    assertThat(texts(timeline(trace)))
        .contains("kind 1", "kind 2", "interrupted", "gave up")
        .doesNotContain("blocked");
    BufferedImage image = image(timeline(trace).legend("none"));
    double urgent = pixels(image, Theme.BLUE).size();
    assertThat(pixels(image, Fixtures.ORANGE).size() / urgent).isBetween(1.9, 2.1);
    trace.stringColumn("stretches").set(0, "0 until 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> timeline(trace))
        .withMessageStartingWith("stretches must be like");
  }

  @Test
  void aTimelineOfANetworkGivesOverlappingVisitsServersOfTheirOwn() {
    Table trace =
        Table.create(
            IntColumn.create("request", 1, 1, 2),
            StringColumn.create("node", "cpu", "disk", "cpu"),
            DoubleColumn.create("arrival", 0.0, 2, 1),
            DoubleColumn.create("start", 0.0, 2, 1),
            DoubleColumn.create("end", 2.0, 3, 4));
    assertThat(texts(timeline(trace))).contains("at cpu", "at disk", "cpu 1", "cpu 2", "disk");
  }

  private static Table starTrace(String... held) {
    return Table.create(
        IntColumn.create("request", 1, 2),
        DoubleColumn.create("arrival_us", 0.0, 50),
        DoubleColumn.create("start_us", 0.0, 100),
        DoubleColumn.create("end_us", 100.0, 200),
        StringColumn.create("held_stations", held));
  }
}
