package qcs.chart.common;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.batik.svggen.SVGGraphics2D;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.work.Cancellation;

/** Draws on any surface. It checks for an interrupt before each stroke. */
public final class Pen {

  public static final double LEFT = 0;
  public static final double CENTER = 0.5;
  public static final double RIGHT = 1;

  private static final Color INVISIBLE = new Color(0, 0, 0, 0);
  private static final double HALF_DIGIT_HEIGHT = 0.35;

  private final Graphics2D graphics;
  private final boolean raster;

  /** From this pen's units to those of the pen that it was moved from at first. */
  private final AffineTransform toPage;

  private final List<Animation.SpriteSource> moving;

  public Pen(Graphics2D graphics) {
    this(graphics, new AffineTransform(), new ArrayList<>());
  }

  private Pen(Graphics2D graphics, AffineTransform toPage, List<Animation.SpriteSource> moving) {
    this.toPage = toPage;
    this.moving = moving;
    this.graphics = graphics;
    this.raster = !(graphics instanceof SVGGraphics2D || graphics instanceof PdfBoxGraphics2D);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Fills the shape, with smooth edges. */
  public void fill(Shape shape, Color color) {
    Cancellation.check();
    graphics.setColor(color);
    graphics.fill(shape);
  }

  /** Fills a rectangle with hard edges, which is quick and leaves no seam against its neighbour. */
  public void block(Rectangle2D box, Color color) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    fill(box, color);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  /** Draws a thin line around the box. Stroking it would visit every pixel inside. */
  void border(Rectangle2D box, Color color) {
    double left = box.getX() - 0.5;
    double top = box.getY() - 0.5;
    for (int far = 0; far <= 1; far++) {
      block(
          new Rectangle2D.Double(left, top + far * box.getHeight(), box.getWidth() + 1, 1), color);
      block(
          new Rectangle2D.Double(left + far * box.getWidth(), top, 1, box.getHeight() + 1), color);
    }
  }

  /** Strokes the shape's outline. */
  public void draw(Shape shape, Color color, BasicStroke stroke) {
    Cancellation.check();
    graphics.setColor(color);
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  /** Draws a filled shape with a thin dark edge. */
  public void outlined(Shape shape, Color fill) {
    fill(shape, fill);
    draw(shape, Theme.INK, Theme.solid(Math.min(1, shape.getBounds2D().getWidth() / 10)));
  }

  /** Draws a line with a head at its end. */
  public void arrow(double fromX, double fromY, double toX, double toY, Color color) {
    Path2D path = new Path2D.Double(new Line2D.Double(fromX, fromY, toX, toY));
    double angle = Math.atan2(toY - fromY, toX - fromX);
    for (double side : new double[] {-0.45, 0.45}) {
      path.moveTo(toX, toY);
      path.lineTo(toX - 6 * Math.cos(angle + side), toY - 6 * Math.sin(angle + side));
    }
    draw(path, color, Theme.solid(1.1));
  }

  /** Draws a horizontal distance, with a head at each end. */
  public void span(double left, double right, double y) {
    arrow((left + right) / 2, y, left, y, Theme.MUTED);
    arrow((left + right) / 2, y, right, y, Theme.MUTED);
  }

  /**
   * Draws text with its middle at y, and its {@link #LEFT}, {@link #CENTER} or {@link #RIGHT} at x.
   */
  public void text(Text text, double x, double y, double anchor) {
    Cancellation.check();
    double pitch = Text.LINE_SPACING * text.size();
    double first = y - (text.height() - pitch) / 2 + HALF_DIGIT_HEIGHT * text.size();
    double smallest = text.size();
    Path2D outline = new Path2D.Float();
    graphics.setColor(text.color());
    for (int line = 0; line < text.lines().size(); line++) {
      Glyphs glyphs = Glyphs.of(text.lines().get(line), text.size());
      double left = x - anchor * glyphs.width();
      double baseline = first + line * pitch;
      for (Glyphs.GlyphRun run : glyphs.runs()) {
        smallest = Math.min(smallest, run.font().getSize2D());
        if (raster) {
          // Java keeps each letter's pixels, which is many times quicker than filling its outline.
          graphics.setFont(run.font());
          graphics.drawString(
              run.letters(), (float) (left + run.x()), (float) (baseline + run.y()));
        } else {
          outline.append(run.outline(left, baseline), false);
        }
      }
    }
    if (outline.getCurrentPoint() != null) {
      fill(outline, text.color());
      hidden(text.whole(), smallest, x - anchor * text.width(), first);
    }
  }

  /** Draws text that reads upwards, with its middle at x, and its start, centre or end at y. */
  void upright(Text text, double x, double y, double anchor) {
    moved(new AffineTransform(0, -1, 1, 0, x, y), pen -> pen.text(text, 0, 0, anchor));
  }

  /** Adds invisible text to an SVG, so that its outlined letters can be searched and measured. */
  public void hidden(String text, double size, double left, double baseline) {
    if (graphics instanceof SVGGraphics2D) {
      graphics.setColor(INVISIBLE);
      graphics.setFont(Text.FONT.deriveFont((float) size));
      graphics.drawString(Markup.typed(text), (float) left, (float) baseline);
    }
  }

  /** Marks in an SVG, invisibly, the area in which data have just been drawn. */
  void dataArea(Rectangle2D area) {
    if (graphics instanceof SVGGraphics2D) {
      fill(area, INVISIBLE);
    }
  }

  /** Draws only what falls within the box, and leaves this pen as it was. */
  public void clipped(Rectangle2D box, Consumer<Pen> drawing) {
    moved(
        new AffineTransform(),
        pen -> {
          pen.graphics.clip(box);
          drawing.accept(pen);
        });
  }

  /** Draws in other coordinates, and leaves this pen as it was. */
  public void moved(AffineTransform transform, Consumer<Pen> drawing) {
    Graphics2D inner = (Graphics2D) graphics.create();
    try {
      inner.transform(transform);
      AffineTransform combined = new AffineTransform(toPage);
      combined.concatenate(transform);
      drawing.accept(new Pen(inner, combined, moving));
    } finally {
      inner.dispose();
    }
  }

  /** Adds sprites to the page's animation, whose timing may be longer or slower than is wanted. */
  public void animate(
      Animation.Playback wanted, Function<Animation.Playback, List<Sprite>> sprites) {
    moving.add(new Animation.SpriteSource(toPage, wanted, sprites));
  }

  Animation animation() {
    return Animation.of(moving);
  }

  /** Lets XChart paint its chart in the box. */
  public void chart(Chart<?, ?> chart, Rectangle2D box) {
    Cancellation.check();
    moved(
        AffineTransform.getTranslateInstance(box.getX(), box.getY()),
        pen -> chart.paint(pen.graphics, (int) box.getWidth(), (int) box.getHeight()));
  }
}
