package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Ticks.Tick;

/**
 * A grid of facets that share an x axis, with their ticks, titles and headings.
 *
 * @param across how many stand side by side, where there is room
 * @param least the smallest facet in which the data can be drawn
 */
public record Axes(AxisScale x, int across, List<Facet> facets, boolean lettered, Size least)
    implements Body {
  /**
   * One panel of the grid. Those of a row share their y axis.
   *
   * @param headings its value of each column that the data are split by
   * @param band the height of a strip above the axis's end, for marks that must cover no data
   * @param marks paints in that strip
   */
  public record Facet(
      List<String> headings, AxisScale y, Scene.Painter content, double band, Scene.Painter marks) {
    public Facet(List<String> headings, AxisScale y, Scene.Painter content) {
      this(headings, y, content, 0, (pen, box) -> {});
    }

    /** Returns the strip's height in a facet so high, of which it takes a third at most. */
    double bandIn(double height) {
      return Math.floor(Math.min(band, height / 3));
    }
  }

  public static final Size SMALLEST_FACET = new Size(30, 30);

  private static final double GAP = 8;
  private static final double TICK = 4;
  private static final double LABEL_GAP = 3;

  /** The y axis's labels take about this much of the width. */
  private static final double Y_LABELS = 60;

  /** Narrower facets are stacked. A table of them is worth keeping down to much less. */
  private static final double NARROWEST = 190;

  private static final double NARROWEST_IN_A_TABLE = 75;

  /** Returns the axes as a scene, with no title yet. They cut off so many points. */
  public Scene scene(Size size, Legend legend, @Nullable ColorBar bar, long outside) {
    List<String> labels = new ArrayList<>(List.of(x.title()));
    for (int i = 0; i < facets.size(); i++) {
      labels.addAll(lettered ? List.of(heading(i)) : facets.get(i).headings());
      labels.add(facets.get(i).y().title());
    }
    return new Scene(this, size, "", List.of(), legend, bar, labels, outside);
  }

  @Override
  public double leastWidth() {
    return Y_LABELS + (isTable() ? across * (narrowest(across) + GAP) : narrowest(1));
  }

  @Override
  public double height(double width) {
    int columns = columns(width, Double.POSITIVE_INFINITY);
    return rows(columns) * facetHeight(width, columns) + betweenRows(columns);
  }

  /** Returns about what the gaps and the headings between the rows take. */
  private double betweenRows(int columns) {
    double heading = heading(0).isEmpty() || hasStrips(columns) ? 0 : 1.5 * Theme.LABEL;
    return (rows(columns) - 1) * (GAP + heading);
  }

  @Override
  public Margins margins(double width, double height) {
    return new AxesLayout(width, height).margins();
  }

  @Override
  public Rectangle2D paint(Pen pen, Rectangle2D box, Rectangle2D data) {
    return new AxesLayout(data.getWidth(), data.getHeight()).paint(pen, data);
  }

  /**
   * Returns the most columns that leave the facets legible, or else those that come nearest to
   * that.
   */
  private int columns(double width, double height) {
    ToDoubleFunction<Integer> legibility =
        columns ->
            Math.min(
                Math.min(1, ((width + GAP) / columns - GAP) / narrowest(columns)),
                (height - betweenRows(columns))
                    / rows(columns)
                    / facetHeight(width, columns)
                    / PanelGrid.SQUEEZE);
    int best = across;
    for (int columns = across - 1; columns > 0; columns--) {
      best = legibility.applyAsDouble(columns) > legibility.applyAsDouble(best) ? columns : best;
    }
    return best;
  }

  /**
   * Narrow axes are about square, and wide ones twice as wide as high. Stacked ones are flatter.
   */
  private double facetHeight(double width, int columns) {
    double shape =
        7.9 * Math.pow(width / columns, 0.57) * PanelGrid.flattening(columns == 1 ? rows(1) : 1);
    double names = facets.stream().mapToDouble(one -> Ticks.lengthFor(one.y())).max().orElse(0);
    return Math.max(shape, 1.5 * Math.max(names, least.height()));
  }

  private double narrowest(int columns) {
    boolean table = isTable() && columns == across;
    return Math.max(least.width(), table ? NARROWEST_IN_A_TABLE : NARROWEST);
  }

  private int rows(int columns) {
    return (facets.size() + columns - 1) / columns;
  }

  /** Returns whether one column of the data goes down the grid and another across. */
  private boolean isTable() {
    return facets.get(0).headings().size() == 2;
  }

  /** Returns whether each column has one heading above it, and each row one at its right. */
  private boolean hasStrips(int columns) {
    return isTable() && columns == across && !lettered;
  }

  private String heading(int index) {
    String own = String.join(", ", facets.get(index).headings());
    return lettered ? (Labels.letter(index + 1) + " " + own).strip() : own;
  }

  private static <T> double most(List<T> all, ToDoubleFunction<T> measure) {
    return all.stream().mapToDouble(measure).max().orElse(0);
  }

  /** Where everything stands, for a data area of one size. */
  private final class AxesLayout {
    private final int columns;
    private final double width;
    private final double height;
    private final double columnGap;
    private final double rowGap;
    private final List<Tick> ticks;
    private final List<Text> headings;
    private final Text xTitle;

    /** These have an element for each row. The y axes have a single title if they share it. */
    private final List<List<Tick>> yTicks = new ArrayList<>();

    private final List<Text> rowHeadings = new ArrayList<>();
    private final List<Text> yTitles;

    AxesLayout(double allWidth, double allHeight) {
      columns = columns(allWidth, allHeight);
      int rows = rows(columns);
      boolean strips = hasStrips(columns);
      double roughWidth = (allWidth + GAP) / columns - GAP;
      ticks = Ticks.horizontal(x, roughWidth);
      columnGap = Math.ceil(Math.max(GAP, overhang(0, roughWidth) + overhang(1, roughWidth) + GAP));
      width = Math.floor((allWidth + columnGap) / columns - columnGap);
      headings =
          IntStream.range(0, strips ? columns : facets.size())
              .mapToObj(i -> strips ? facets.get(i).headings().get(1) : heading(i))
              .map(heading -> Text.of(heading, Theme.LABEL).within(width))
              .toList();
      rowGap = Math.ceil(GAP + (strips ? 0 : headingHeight()));
      height = Math.floor((allHeight + rowGap) / rows - rowGap);
      NoRoomException.unless(width >= least.width() && height >= least.height(), "the data");
      List<String> titles = new ArrayList<>();
      for (int row = 0; row < rows; row++) {
        Facet first = facets.get(row * columns);
        yTicks.add(Ticks.vertical(first.y(), height - first.bandIn(height)));
        rowHeadings.add(Text.of(strips ? first.headings().get(0) : "", Theme.LABEL).within(height));
        titles.add(first.y().title());
      }
      yTitles =
          titles.stream().distinct().count() == 1
              ? List.of(Text.of(titles.get(0), Theme.LABEL).within(allHeight + GAP))
              : titles.stream().map(title -> Text.of(title, Theme.LABEL).within(height)).toList();
      xTitle = Text.of(x.title(), Theme.LABEL).within(allWidth);
    }

    Margins margins() {
      double left = yLabelsWidth() + most(yTitles, title -> title.heightWith(LABEL_GAP));
      double strip = most(rowHeadings, heading -> heading.heightWith(LABEL_GAP));
      return new Margins(
          Math.max(left, overhang(0, width)),
          Math.max(headingHeight(), Theme.SMALL / 2),
          Math.max(strip, overhang(1, width) + 1),
          xLabelsHeight() + xTitle.heightWith(LABEL_GAP));
    }

    /** Returns how far the labels across stick out beyond the left end (0) or the right end (1). */
    private double overhang(int end, double length) {
      return most(
          ticks,
          tick ->
              Math.max(0, tick.width() / 2 - length * Math.abs(end - x.fraction(tick.value()))));
    }

    private double headingHeight() {
      return most(headings, heading -> heading.heightWith(LABEL_GAP));
    }

    private double xLabelsHeight() {
      return TICK + 1 + most(ticks, Tick::height);
    }

    private double yLabelsWidth() {
      return TICK + LABEL_GAP + most(yTicks, row -> most(row, Tick::width));
    }

    Rectangle2D paint(Pen pen, Rectangle2D data) {
      List<Rectangle2D> areas = new ArrayList<>();
      for (int i = 0; i < facets.size(); i++) {
        int row = i / columns;
        double left = data.getX() + (i % columns) * (width + columnGap);
        double top = data.getY() + row * (height + rowGap);
        Rectangle2D area = new Rectangle2D.Double(left, top, width, height);
        areas.add(area);
        paintFacet(pen, i, area);
        if (i < headings.size()) {
          double y = top - LABEL_GAP - headings.get(i).height() / 2;
          pen.text(headings.get(i), area.getCenterX(), y, Pen.CENTER);
        }
        if (i % columns == columns - 1) {
          double at = area.getMaxX() + LABEL_GAP + rowHeadings.get(row).height() / 2;
          pen.upright(rowHeadings.get(row), at, area.getCenterY(), Pen.CENTER);
        }
      }
      Rectangle2D all = areas.stream().reduce(Rectangle2D::createUnion).orElseThrow();
      for (int row = 0; row < yTitles.size(); row++) {
        double at = all.getX() - yLabelsWidth() - LABEL_GAP - yTitles.get(row).height() / 2;
        double middle = (yTitles.size() == 1 ? all : areas.get(row * columns)).getCenterY();
        pen.upright(yTitles.get(row), at, middle, Pen.CENTER);
      }
      double y = all.getMaxY() + xLabelsHeight() + LABEL_GAP + xTitle.height() / 2;
      pen.text(xTitle, all.getCenterX(), y, Pen.CENTER);
      return new Margins(0, facets.get(0).bandIn(height), 0, 0).inside(all);
    }

    private void paintFacet(Pen pen, int index, Rectangle2D area) {
      Facet facet = facets.get(index);
      for (Tick tick : ticks) {
        double at = x.x(tick.value(), area);
        gridLine(pen, new Rectangle2D.Double(at - 0.5, area.getY(), 1, height), x);
        pen.block(new Rectangle2D.Double(at - 0.5, area.getMaxY(), 1, TICK), Theme.MUTED);
        double top = area.getMaxY() + TICK + 1;
        if (index + columns >= facets.size() && tick.upright()) {
          pen.upright(tick.label(), at, top + 1, Pen.RIGHT);
        } else if (index + columns >= facets.size()) {
          pen.text(tick.label(), at, top + tick.height() / 2, Pen.CENTER);
        }
      }
      double band = facet.bandIn(height);
      Rectangle2D data = new Margins(0, band, 0, 0).inside(area);
      for (Tick tick : yTicks.get(index / columns)) {
        double at = facet.y().y(tick.value(), data);
        gridLine(pen, new Rectangle2D.Double(area.getX(), at - 0.5, width, 1), facet.y());
        pen.block(new Rectangle2D.Double(area.getX() - TICK, at - 0.5, TICK, 1), Theme.MUTED);
        if (index % columns == 0) {
          pen.text(tick.label(), area.getX() - TICK - LABEL_GAP, at, Pen.RIGHT);
        }
      }
      facet.content().paint(pen, data);
      if (band > 0) {
        Rectangle2D strip = new Rectangle2D.Double(area.getX(), area.getY(), width, band);
        pen.border(strip, Theme.SILVER);
        facet.marks().paint(pen, strip);
      }
      pen.border(area, Theme.MUTED);
      pen.dataArea(area);
    }
  }

  private static void gridLine(Pen pen, Rectangle2D line, AxisScale axis) {
    if (!axis.hasSlots()) {
      pen.block(line, Theme.GRID);
    }
  }
}
