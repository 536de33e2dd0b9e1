package qcs.chart.common;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** All that moves on a page, on one clock. A still figure has no groups. */
public record Animation(Playback timing, List<Group> groups) {
  /** Its last state stays for so many seconds, before it starts again. */
  private static final double REST = 1.5;

  private static final double MOST_SECONDS = 120;

  /**
   * How an animation runs, in the model's time.
   *
   * @param end the time of its last event
   * @param perSecond the time that passes in a second of watching
   * @param poster the time that a still picture of it shows
   */
  public record Playback(double end, double perSecond, double poster) {
    /** Returns a timing that is long enough for both, and as slow as either needs. */
    Playback and(Playback other) {
      return new Playback(Math.max(end, other.end), Math.min(perSecond, other.perSecond), poster);
    }
  }

  /** Sprites in the order of painting, with the transform from their units to the page's. */
  public record Group(AffineTransform toPage, List<Sprite> sprites) {}

  /** A drawing's sprites are made once the timing of the whole page is known. */
  record SpriteSource(
      AffineTransform toPage, Playback wanted, Function<Playback, List<Sprite>> sprites) {
    Group at(Playback timing) {
      Comparator<Sprite> byDepth = Comparator.comparingInt(sprite -> sprite.look().depth());
      return new Group(toPage, sprites.apply(timing).stream().sorted(byDepth).toList());
    }
  }

  static Animation of(List<SpriteSource> parts) {
    Playback all =
        parts.stream()
            .map(SpriteSource::wanted)
            .reduce(Playback::and)
            .orElse(new Playback(0, 1, 0));
    Playback timing =
        new Playback(all.end, Math.max(all.perSecond, all.end / MOST_SECONDS), all.poster);
    return new Animation(timing, parts.stream().map(part -> part.at(timing)).toList());
  }

  /** Returns how long it plays before it repeats. */
  public double seconds() {
    return timing.end / timing.perSecond + REST;
  }

  /** Paints the sprites as they are at this time of the model, over the page's background. */
  public void paintOn(Graphics2D graphics, double time) {
    for (Group group : groups) {
      new Pen(graphics).moved(group.toPage, pen -> paint(pen, group.sprites, time));
    }
  }

  private static void paint(Pen pen, List<Sprite> sprites, double time) {
    for (Sprite sprite : sprites) {
      Point2D at = sprite.at(time);
      if (at != null) {
        sprite.look().paint(pen, at);
      }
    }
  }
}
