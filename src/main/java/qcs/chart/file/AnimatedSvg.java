package qcs.chart.file;

import java.awt.Color;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import qcs.chart.common.Animation;
import qcs.chart.common.Page;
import qcs.chart.common.Sprite;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.work.Cancellation;

/** An animation as SVG with SMIL, which a browser plays as an image, with no script. */
public final class AnimatedSvg {
  private static final String OFF_PAGE = "-9999";
  private static final String TRACK =
      "<g>%s<animateTransform attributeName='transform' type='translate' repeatCount='indefinite'"
          + " calcMode='%s' dur='%ss' keyTimes='%s' values='%s'/></g>";
  private static final int TIME_DECIMALS = 5;

  private final Animation animation;
  private final StringBuilder svg = new StringBuilder();

  private AnimatedSvg(Animation animation) {
    this.animation = animation;
  }

  /** Returns the document: the page's background as a PNG, and the sprites over it. */
  public static String of(Page page) {
    AtomicReference<Animation> found = new AtomicReference<>();
    byte[] background =
        Png.of(page.size(), 0, graphics -> found.set(page.paintBackground(graphics)));
    AnimatedSvg writer = new AnimatedSvg(Objects.requireNonNull(found.get()));
    writer.animation.groups().forEach(writer::writeGroup);
    return ("<svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s'"
            + " font-family='Liberation Sans,Arial,Helvetica,sans-serif' text-anchor='middle'"
            + " stroke-linejoin='round'><image width='%1$s' height='%2$s'"
            + " href='data:image/png;base64,%3$s'/>%4$s</svg>")
        .formatted(
            page.size().width(),
            page.size().height(),
            Base64.getEncoder().encodeToString(background),
            writer.svg);
  }

  private void writeGroup(Animation.Group group) {
    double[] matrix = new double[6];
    group.toPage().getMatrix(matrix);
    svg.append(
        Arrays.stream(matrix)
            .mapToObj(entry -> decimal(entry, 4))
            .collect(Collectors.joining(" ", "<g transform='matrix(", ")'>")));
    Map<String, List<Sprite>> byLook = new LinkedHashMap<>();
    for (Sprite sprite : group.sprites()) {
      Cancellation.check();
      byLook.computeIfAbsent(markup(sprite.look()), look -> new ArrayList<>()).add(sprite);
    }
    byLook.forEach((look, sprites) -> tracks(sprites).forEach(track -> writeTrack(look, track)));
    svg.append("</g>");
  }

  /** Sprites that look alike take turns on one element, since a browser updates every element. */
  private static List<List<Sprite>> tracks(List<Sprite> sprites) {
    List<List<Sprite>> tracks = new ArrayList<>();
    sprites.sort(Comparator.comparingDouble(Sprite::start));
    for (Sprite sprite : sprites) {
      tracks.stream()
          .filter(track -> track.get(track.size() - 1).end() <= sprite.start())
          .findFirst()
          .ifPresentOrElse(
              track -> track.add(sprite), () -> tracks.add(new ArrayList<>(List.of(sprite))));
    }
    return tracks;
  }

  /**
   * Between its sprites the element waits off the page. A jump takes two keyframes at one time, or
   * just one on a track where nothing glides.
   */
  private void writeTrack(String look, List<Sprite> track) {
    boolean glides = !track.stream().allMatch(Sprite::isStill);
    StringJoiner times = new StringJoiner(";").add("0");
    StringJoiner places = new StringJoiner(";").add(OFF_PAGE);
    for (Sprite sprite : track) {
      if (glides) {
        times.add(share(sprite.start()));
        places.add(OFF_PAGE);
      }
      for (Sprite.Keyframe key : glides ? sprite.keyframes() : sprite.keyframes().subList(0, 1)) {
        times.add(share(key.time()));
        places.add(decimal(key.at().getX(), 1) + " " + decimal(key.at().getY(), 1));
      }
      times.add(share(sprite.end()));
      places.add(OFF_PAGE);
    }
    svg.append(
        TRACK.formatted(
            look,
            glides ? "linear" : "discrete",
            decimal(animation.seconds(), 3),
            times.add("1"),
            places.add(OFF_PAGE)));
  }

  private String share(double time) {
    double second = time / animation.timing().perSecond();
    return decimal(Math.min(1, second / animation.seconds()), TIME_DECIMALS);
  }

  /** Labels are our own numbers and words, and so need no escaping. */
  private static String markup(Sprite.Look look) {
    StringBuilder path = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator it = look.shape().getPathIterator(null); !it.isDone(); it.next()) {
      int type = it.currentSegment(points);
      path.append("MLQCZ".charAt(type));
      for (int i = 0; type != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, type); i++) {
        path.append(i == 0 ? "" : " ").append(decimal(points[i], 1));
      }
    }
    String edge = look.outlined() ? " stroke='" + hex(Theme.INK) + "'" : "";
    String shape = "<path d='" + path + "' fill='" + hex(look.fill()) + "'" + edge + "/>";
    Text label = look.label();
    String font = " font-size='" + decimal(label.size(), 1) + "' fill='" + hex(label.color()) + "'";
    return (path.isEmpty() ? "" : shape)
        + (label.lines().isEmpty()
            ? ""
            : "<text y='.35em'" + font + ">" + label.whole() + "</text>");
  }

  private static String hex(Color color) {
    return "#" + Integer.toHexString(color.getRGB()).substring(2);
  }

  private static String decimal(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }
}
