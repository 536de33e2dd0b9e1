package qcs.chart;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.UNLIMITED;
import static qcs.Qcs.exponential;
import static qcs.Qcs.jobs;
import static qcs.Qcs.panels;
import static qcs.Qcs.queue;
import static qcs.Qcs.star;
import static qcs.Qcs.timeline;

import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qcs.QueueModel;
import qcs.Star;
import qcs.chart.common.Animation;
import qcs.chart.common.Sprite;
import qcs.chart.common.Theme;
import qcs.queueing.Order;
import qcs.table.Traces;
import tech.tablesaw.api.Table;

/** What a frame should show is worked out here from the table of its trace. */
class AnimationTest {
  private static final int REQUESTS = 12;
  private static final double FRAME_SECONDS = 0.07;
  private static final double GLIDE_SECONDS = 0.5;
  private static final Star SMALL = star(5, 7.5, 0).stations(4).request(3, 4).rate(6e-4);

  /** A row of a trace. One that was turned away ends as it arrives. */
  private record Request(Table trace, int row) {
    double time(String name) {
      return trace.doubleColumn(trace.containsColumn(name) ? name : name + "_us").getDouble(row);
    }

    String text(String column) {
      return trace.containsColumn(column) ? trace.getString(row, column) : "";
    }

    double end() {
      return switch (text("fate")) {
        case "blocked" -> time("arrival");
        case "unfinished" -> Double.POSITIVE_INFINITY;
        default -> time("end");
      };
    }

    boolean isPresent(double now) {
      return time("arrival") <= now && now < end();
    }

    /** Its server or its stations, which may be empty, or null if it is not in service. */
    String server(double now) {
      if (text("stretches").isEmpty()) {
        return time("start") <= now && now < end() ? text("server") + text("held_stations") : null;
      }
      return Traces.stretchesOf(text("stretches")).stream()
          .filter(part -> part.start() <= now && now < part.end())
          .map(part -> "" + part.server())
          .findFirst()
          .orElse(null);
    }
  }

  static Stream<QueueModel> queues() {
    QueueModel two = queue(2, jobs(0.9, exponential(1)), jobs(0.6, exponential(2)));
    return Stream.concat(
        Arrays.stream(Order.values()).map(two::order),
        Stream.of(
            two.capacity(4).patience(exponential(1)),
            two.order(job -> -job.arrival()),
            two.dispatch((job, present) -> present[0] <= present[1] ? 0 : 1)));
  }

  static Stream<Star> stars() {
    return Stream.of(
        SMALL.sequential().order(Order.LIFO),
        SMALL.parallel().capacity(2),
        SMALL.batch(2).distance(13).repeaters(1).patience(exponential(300)),
        SMALL.adaptive((waiting, free) -> waiting > 1 ? 1 : free),
        SMALL.userStations(1),
        SMALL.packetSwitched(6));
  }

  @ParameterizedTest
  @MethodSource("queues")
  void eachFrameOfAQueueShowsItsTrace(QueueModel queue) {
    Table trace = queue.simulation().trace(REQUESTS);
    Animation animation = played(queue.animate(REQUESTS));
    assertFrames(animation, animation.groups(), trace);
  }

  @ParameterizedTest
  @MethodSource("stars")
  void eachFrameOfAStarShowsItsTrace(Star star) {
    Table trace = star.simulation().packetByPacket().trace(REQUESTS);
    Animation animation = played(star.animate(REQUESTS));
    List<Animation.Group> groups = animation.groups();
    assertFrames(animation, groups.subList(1, groups.size() - 2), trace);
    List<Sprite> traffic = groups.get(0).sprites();
    List<Sprite> centre =
        traffic.stream()
            .filter(one -> one.look().depth() == 1 && one.at(one.start()).distance(0, 0) == 0)
            .toList();
    for (double now : frames(animation)) {
      assertThat(shown(centre, now).mapToInt(AnimationTest::pieces).sum())
          .isEqualTo(requests(trace).stream().mapToInt(one -> count(one.server(now))).sum());
    }
    double transit = 2 * star.distance() / star.lightSpeed() + 100 * (2 * star.repeaters() + 1);
    for (Request request : requests(trace)) {
      if (request.server(request.time("start")) != null) {
        assertWindowFills(request, traffic, transit);
        assertThat(shown(groups.get(groups.size() - 2).sprites(), request.end() + 1e-6))
            .anyMatch(gauge -> gauge.look().label().whole().equals("3/3"));
      }
    }
    assertThat(traffic).anyMatch(one -> one.look().fill().equals(Theme.RED));
  }

  /** The packets that are seen to arrive first make 3 in 4 batches with the trace's last batch. */
  private static void assertWindowFills(Request request, List<Sprite> traffic, double transit) {
    int[] arrived = new int[(int) request.time("batches")];
    for (int batch = 0; batch < arrived.length; batch++) {
      double due = request.time("start") + 100 * batch + transit;
      arrived[batch] =
          traffic.stream()
              .filter(one -> one.look().depth() == 3 && Math.abs(one.end() - due) < 1e-6)
              .filter(one -> one.look().fill().equals(Theme.color(request.row % 6)))
              .mapToInt(AnimationTest::pieces)
              .sum();
      int inWindow = Arrays.stream(arrived, Math.max(0, batch - 3), batch + 1).sum();
      assertThat(inWindow >= 3).as("full").isEqualTo(batch == arrived.length - 1);
    }
  }

  /** The groups are the clock, the number present, the tallies and, last, the discs. */
  private static void assertFrames(Animation animation, List<Animation.Group> groups, Table trace) {
    List<Request> requests = requests(trace);
    List<Sprite> discs = groups.get(groups.size() - 1).sprites();
    double perSecond = animation.timing().perSecond();
    Map<Point2D, String> seats = new HashMap<>();
    double headOfLine = 0;
    int settled = 0;
    for (double now : frames(animation)) {
      assertThat(reading(groups.get(0), now))
          .isBetween(Math.min(now, animation.timing().end()) - perSecond / 2, now);
      assertThat(reading(groups.get(1), now)).isEqualTo(count(requests, r -> r.isPresent(now)));
      int tally = 2;
      for (String fate : List.of("served|", "abandoned", "blocked")) {
        List<Request> met = requests.stream().filter(r -> r.text("fate").matches(fate)).toList();
        if (!met.isEmpty()) {
          assertThat(reading(groups.get(tally++), now)).isEqualTo(count(met, r -> r.end() <= now));
        }
      }
      double earlier = now - GLIDE_SECONDS * perSecond;
      for (Request request : requests) {
        Point2D at = discs.get(request.row).at(now);
        boolean leaving = earlier < request.end() && request.end() <= now;
        assertThat(at != null).isEqualTo(request.isPresent(now) || leaving);
        if (at != null && isAtRest(discs.get(request.row), now)) {
          settled++;
          String server = request.server(now);
          if (server == null) {
            headOfLine = Math.max(headOfLine, at.getX());
          } else {
            String number = trace.containsColumn("server") ? server : "";
            assertThat(seats.computeIfAbsent(at, seat -> number)).isEqualTo(number);
          }
          assertThat(shown(discs, now).filter(d -> isAtRest(d, now) && d.at(now).equals(at)))
              .hasSize(1);
        }
      }
    }
    assertThat(settled).isGreaterThan(100);
    assertThat(seats.keySet().stream().mapToDouble(Point2D::getX).min().orElseThrow())
        .isGreaterThan(headOfLine);
  }

  @Test
  void panelsShareTheirArrivalsAndTheirClock() {
    Figure both = panels(2, SMALL.sequential().animate(8), SMALL.parallel().animate(8));
    Animation animation = played(both);
    List<Animation.Group> groups = animation.groups();
    int each = groups.size() / 2;
    assertThat(groups.get(each - 3).sprites().stream().map(Sprite::start).toList())
        .hasSize(8)
        .isEqualTo(groups.get(2 * each - 3).sprites().stream().map(Sprite::start).toList());
    for (double now : frames(animation)) {
      assertThat(reading(groups.get(1), now)).isEqualTo(reading(groups.get(each + 1), now));
    }
  }

  @Test
  void theSvgOfANotebookMovesAsTheFramesDo() {
    Figure figure = SMALL.batch(2).animate(8);
    Animation animation = played(figure);
    List<Sprite> all = animation.groups().stream().flatMap(one -> one.sprites().stream()).toList();
    List<Sprite> written = new ArrayList<>();
    double length = animation.seconds() * animation.timing().perSecond();
    var tracks = Pattern.compile("calcMode='(.*?)'.*?keyTimes='(.*?)' values='(.*?)'");
    for (var track : tracks.matcher(Charts.png(figure).animation()).results().toList()) {
      String[] times = track.group(2).split(";", -1);
      String[] places = track.group(3).split(";", -1);
      List<Sprite.Keyframe> keys = new ArrayList<>();
      for (int i = 0; i < times.length; i++) {
        String[] xy = (places[i] + " 0").split(" ", -1);
        Point2D at = new Point2D.Double(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
        double time = length * Double.parseDouble(times[i]);
        if (i > 0 && track.group(1).equals("discrete")) {
          keys.add(new Sprite.Keyframe(time, keys.get(keys.size() - 1).at()));
        }
        keys.add(new Sprite.Keyframe(time, at));
      }
      assertThat(keys).isSortedAccordingTo(comparingDouble(Sprite.Keyframe::time));
      written.add(new Sprite(null, keys));
    }
    for (double now : frames(animation)) {
      List<Point2D> found =
          shown(written, now).map(one -> one.at(now)).filter(at -> at.getX() > -9000).toList();
      assertThat(shown(all, now))
          .hasSameSizeAs(found)
          .allMatch(one -> found.stream().anyMatch(at -> at.distance(one.at(now)) < 0.5));
    }
  }

  @Test
  void aGifsFramesAddUpToThePicture(@TempDir Path folder) throws IOException {
    Figure figure = queue(2, exponential(1), 2).animate(4).save(folder.resolve("queue.gif"));
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var file = ImageIO.createImageInputStream(folder.resolve("queue.gif").toFile())) {
      reader.setInput(file);
      Animation animation = played(figure);
      assertThat(FRAME_SECONDS * reader.getNumImages(true))
          .isCloseTo(animation.seconds(), within(0.1));
      BufferedImage seen =
          new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
      int last = 50;
      for (int frame = 0; frame <= last; frame++) {
        var tree =
            (IIOMetadataNode)
                reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
        String top = ((IIOMetadataNode) tree.getFirstChild()).getAttribute("imageTopPosition");
        seen.createGraphics().drawImage(reader.read(frame), 0, Integer.parseInt(top), null);
      }
      BufferedImage meant = new BufferedImage(seen.getWidth(), seen.getHeight(), seen.getType());
      var graphics = meant.createGraphics();
      graphics.scale(1.5, 1.5);
      figure
          .draw(page -> page.paintBackground(graphics))
          .paintOn(graphics, last * FRAME_SECONDS * animation.timing().perSecond());
      assertThat(
              IntStream.range(0, seen.getWidth() * seen.getHeight())
                  .map(i -> Math.abs(blue(seen, i) - blue(meant, i)))
                  .max()
                  .orElseThrow())
          .isLessThan(64);
    }
  }

  @Test
  void refusesWhatItCannotShow(@TempDir Path folder) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.animate(201))
        .withMessageContainingAll("requests of an animation", "200", "201");
    assertThatIllegalArgumentException().isThrownBy(() -> queue(1, exponential(1), 2).animate(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.users(61).animate(5))
        .withMessageContainingAll("users", "60", "61");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.draw().save(folder.resolve("still.gif")))
        .withMessageContaining("still figure");
  }

  @Test
  void unfinishedRequestsHaveNoEndAndStayInView() {
    Star collapsing = star(12, 7.5, 0).stations(12).request(7, 8).packetSwitched(UNLIMITED);
    Table trace = collapsing.simulation().trace(60);
    Table unfinished = trace.where(trace.stringColumn("fate").isEqualTo("unfinished"));
    assertThat(unfinished.column("end_us").countMissing())
        .isPositive()
        .isEqualTo(unfinished.rowCount());
    assertThat(Charts.png(timeline(trace)).titles())
        .contains("unfinished")
        .doesNotContain("Station");
    Animation animation = played(collapsing.animate(60));
    assertThat(reading(animation.groups().get(2), animation.timing().end()))
        .isEqualTo(unfinished.rowCount());
  }

  private static Animation played(Figure figure) {
    var graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    return figure.draw(page -> page.paintBackground(graphics));
  }

  private static double[] frames(Animation animation) {
    return IntStream.range(0, (int) (animation.seconds() / FRAME_SECONDS))
        .mapToDouble(frame -> (frame + 0.37) * FRAME_SECONDS * animation.timing().perSecond())
        .toArray();
  }

  private static List<Request> requests(Table trace) {
    return IntStream.range(0, trace.rowCount()).mapToObj(row -> new Request(trace, row)).toList();
  }

  private static Stream<Sprite> shown(List<Sprite> sprites, double now) {
    return sprites.stream().filter(sprite -> sprite.at(now) != null);
  }

  private static boolean isAtRest(Sprite sprite, double now) {
    return sprite.at(now).equals(sprite.at(now * (1 + 1e-9)));
  }

  private static double reading(Animation.Group counter, double now) {
    return Double.parseDouble(
        shown(counter.sprites(), now)
            .sorted(comparingDouble(digit -> digit.at(now).getX()))
            .map(digit -> digit.look().label().whole())
            .collect(joining()));
  }

  private static double count(List<Request> requests, Predicate<Request> which) {
    return (double) requests.stream().filter(which).count();
  }

  /** The stations in a text such as "1-3,7". */
  private static int count(String stations) {
    return Pattern.compile("(\\d+)(?:-(\\d+))?")
        .matcher(stations == null ? "" : stations)
        .results()
        .mapToInt(
            r ->
                r.group(2) == null
                    ? 1
                    : 1 + Integer.parseInt(r.group(2)) - Integer.parseInt(r.group(1)))
        .sum();
  }

  /** The squares or the packets that a sprite is made of. */
  private static int pieces(Sprite sprite) {
    int pieces = 0;
    for (var path = sprite.look().shape().getPathIterator(null); !path.isDone(); path.next()) {
      pieces += path.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
    }
    return pieces;
  }

  private static int blue(BufferedImage image, int pixel) {
    return image.getRGB(pixel % image.getWidth(), pixel / image.getWidth()) & 0xFF;
  }
}
