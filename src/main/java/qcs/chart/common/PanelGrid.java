package qcs.chart.common;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qcs.work.Cancellation;

/**
 * Scenes that share no axes, row by row. Their axes line up along each row and each column, and
 * they take fewer columns than were asked for where they would be too narrow.
 */
public final class PanelGrid implements Body {
  /**
   * One scene of the grid.
   *
   * @param width its share of a row, which on the screen is its width
   * @param height that which the user chose for this width, or 0
   * @param zoom the size of its text over that of the grid's
   */
  public record Subplot(Scene scene, double width, double height, double zoom) {}

  private static final double COLUMN_GAP = 14;
  private static final double ROW_GAP = 10;
  private static final double SMALLEST_AREA = 30;

  /** Panels may be squeezed to this share of their height before more columns are the better. */
  static final double SQUEEZE = 0.6;

  private final int mostColumns;
  private final List<Subplot> subplots;

  /** Each level of nested grids asks this several times of the next. */
  private final Map<Double, Double> heights = new HashMap<>();

  PanelGrid(int mostColumns, List<Subplot> subplots) {
    this.mostColumns = mostColumns;
    this.subplots = subplots;
  }

  /**
   * Returns the grid as a scene, with one legend and one colour bar for what its panels have in
   * common.
   */
  public static Scene scene(int columns, List<Subplot> subplots) {
    List<Scene> scenes = subplots.stream().map(Subplot::scene).toList();
    Legend legend = Legend.sharedBy(scenes.stream().map(Scene::legend).toList());
    ColorBar first = scenes.get(0).bar();
    ColorBar bar = scenes.stream().allMatch(one -> Objects.equals(one.bar(), first)) ? first : null;
    List<Subplot> bare = new ArrayList<>();
    for (Subplot one : subplots) {
      Legend own = one.scene.legend().without(legend);
      Scene scene = one.scene.explainedBy(own, bar == null ? one.scene.bar() : null);
      bare.add(new Subplot(scene, one.width, one.height, one.zoom));
    }
    PanelGrid grid = new PanelGrid(columns, bare);
    double width = Arrays.stream(grid.shares(columns)).sum() + (columns - 1) * COLUMN_GAP;
    return new Scene(
        grid,
        new Size((int) (width + 2 * Page.PADDING), 0),
        "",
        List.of(),
        legend,
        bar,
        bare.stream().flatMap(one -> one.scene.titles().stream()).toList(),
        scenes.stream().mapToLong(Scene::outside).sum());
  }

  @Override
  public double leastWidth() {
    return subplots.stream().mapToDouble(PanelGrid::leastWidth).max().orElseThrow();
  }

  @Override
  public boolean moves() {
    return subplots.stream().anyMatch(one -> one.scene.body().moves());
  }

  @Override
  public double height(double width) {
    return heights.computeIfAbsent(width, own -> best(own, Double.POSITIVE_INFINITY).height());
  }

  @Override
  public Rectangle2D paint(Pen pen, Rectangle2D box, Rectangle2D data) {
    return best(box.getWidth(), box.getHeight()).paint(pen, box);
  }

  /**
   * Returns the most columns that leave the panels legible, or else those that come nearest to
   * that.
   */
  private Arrangement best(double width, double height) {
    @Nullable Arrangement best = null;
    for (int columns = mostColumns;
        columns > 0 && (best == null || best.legibility < 1);
        columns--) {
      try {
        Arrangement next = new Arrangement(columns, width, height);
        best = best == null || next.legibility > best.legibility ? next : best;
      } catch (NoRoomException tooSmall) {
        if (columns == 1 && best == null) {
          throw tooSmall;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Axes that are stacked so high are flatter by this factor, to leave room for a caption. */
  static double flattening(int rows) {
    return Math.max(2.0 / 3, 1 / Math.cbrt(rows));
  }

  private double[] shares(int columns) {
    double[] shares = new double[columns];
    for (int i = 0; i < subplots.size(); i++) {
      shares[i % columns] = Math.max(shares[i % columns], subplots.get(i).width);
    }
    return shares;
  }

  private int rows(int columns) {
    return (subplots.size() + columns - 1) / columns;
  }

  private static double leastWidth(Subplot subplot) {
    return subplot.zoom * subplot.scene.body().leastWidth();
  }

  /** The grid in so many columns. An infinite height stands for the one that suits it. */
  private final class Arrangement {
    private final int columns;
    private final double[] shares;
    private final double[] widths;
    private final double[] dataHeights;
    private final Margins[] ofColumn;
    private final Margins[] ofRow;
    private double legibility = 1;

    Arrangement(int columns, double width, double height) {
      this.columns = columns;
      shares = shares(columns);
      double scale = (width - (columns - 1) * COLUMN_GAP) / Arrays.stream(shares).sum();
      widths = Arrays.stream(shares).map(share -> Math.floor(scale * share)).toArray();
      dataHeights = new double[rows(columns)];
      ofColumn = new Margins[columns];
      ofRow = new Margins[dataHeights.length];
      Arrays.fill(ofColumn, Margins.NONE);
      Arrays.fill(ofRow, Margins.NONE);
      // The labels depend on the room that they leave for the data. Margins only grow, so this
      // ends.
      double stretch;
      do {
        Cancellation.check();
        stretch = shareOut(height);
      } while (widenMargins());
      for (int i = 0; i < subplots.size(); i++) {
        legibility = Math.min(legibility, widths[i % columns] / leastWidth(subplots.get(i)));
      }
      legibility = Math.min(legibility, stretch / SQUEEZE);
    }

    double height() {
      return Arrays.stream(dataHeights).sum()
          + Arrays.stream(ofRow).mapToDouble(Margins::down).sum()
          + (ofRow.length - 1) * ROW_GAP;
    }

    /** Gives each row's data their part of the height, and returns its share of what suits them. */
    private double shareOut(double height) {
      double flattening = flattening(columns < mostColumns ? ofRow.length : 1);
      Arrays.fill(dataHeights, 0);
      for (int i = 0; i < subplots.size(); i++) {
        Subplot one = subplots.get(i);
        double width = widths[i % columns];
        double data = width - ofColumn[i % columns].across();
        NoRoomException.unless(data >= SMALLEST_AREA, "the data");
        double wanted =
            one.height > 0
                ? one.height * width / shares[i % columns] - ofRow[i / columns].down()
                : one.zoom * one.scene.height(width / one.zoom, data / one.zoom);
        wanted *= one.height == 0 && one.scene.body() instanceof Axes ? flattening : 1;
        dataHeights[i / columns] = Math.max(dataHeights[i / columns], Math.ceil(wanted));
      }
      double data = Math.max(1, Arrays.stream(dataHeights).sum());
      double stretch = Double.isFinite(height) ? 1 + (height - height()) / data : 1;
      Arrays.setAll(dataHeights, row -> Math.floor(stretch * dataHeights[row]));
      NoRoomException.unless(
          Arrays.stream(dataHeights).allMatch(own -> own >= SMALLEST_AREA), "the data");
      return stretch * flattening;
    }

    /** Makes room for each panel's labels, and returns whether any needed more. */
    private boolean widenMargins() {
      List<Margins> before = new ArrayList<>();
      for (int i = 0; i < subplots.size(); i++) {
        before.add(marginsOf(i));
      }
      boolean grown = false;
      for (int i = 0; i < subplots.size(); i++) {
        double zoom = subplots.get(i).zoom;
        double width = widths[i % columns] / zoom;
        double data = width - before.get(i).across() / zoom;
        Margins needed =
            subplots.get(i).scene.margins(width, data, dataHeights[i / columns] / zoom).times(zoom);
        ofColumn[i % columns] = ofColumn[i % columns].max(needed);
        ofRow[i / columns] = ofRow[i / columns].max(needed);
        grown |= !before.get(i).max(needed).equals(before.get(i));
      }
      return grown;
    }

    private Margins marginsOf(int index) {
      Margins column = ofColumn[index % columns];
      Margins row = ofRow[index / columns];
      return new Margins(column.left(), row.top(), column.right(), row.bottom());
    }

    Rectangle2D paint(Pen pen, Rectangle2D whole) {
      List<Rectangle2D> areas = new ArrayList<>();
      double y = whole.getY();
      for (int row = 0, i = 0; row < ofRow.length; row++) {
        double x = whole.getX();
        double height = dataHeights[row] + ofRow[row].down();
        for (int column = 0; column < columns && i < subplots.size(); column++, i++) {
          Subplot one = subplots.get(i);
          Rectangle2D box = new Rectangle2D.Double(x, y, widths[column], height);
          Rectangle2D data = marginsOf(i).inside(box);
          pen.moved(
              AffineTransform.getScaleInstance(one.zoom, one.zoom),
              zoomed -> one.scene.paint(zoomed, shrunk(box, one.zoom), shrunk(data, one.zoom)));
          areas.add(data);
          x += widths[column] + COLUMN_GAP;
        }
        y += height + ROW_GAP;
      }
      return areas.stream().reduce(Rectangle2D::createUnion).orElseThrow();
    }
  }

  private static Rectangle2D shrunk(Rectangle2D box, double zoom) {
    return new Rectangle2D.Double(
        box.getX() / zoom, box.getY() / zoom, box.getWidth() / zoom, box.getHeight() / zoom);
  }
}
