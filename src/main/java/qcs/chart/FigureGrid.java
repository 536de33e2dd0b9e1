package qcs.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import qcs.chart.common.Body;
import qcs.chart.common.PanelGrid;
import qcs.chart.common.PanelGrid.Subplot;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.work.Limit;
import qcs.work.Require;

/** Figures that share no axes, as the panels of one. */
final class FigureGrid extends Figure {
  /** Side by side, figures shrink to about a notebook's width, but not below a legible one. */
  private static final double ROW_WIDTH = 900;

  private final int columns;
  private final List<Figure> figures;

  private FigureGrid(int columns, List<Figure> figures, FigureOptions options) {
    super(
        figures.stream().map(Figure::toString).collect(Collectors.joining("; ", "Panels [", "]")),
        whole -> compose(columns, figures, whole),
        options);
    this.columns = columns;
    this.figures = figures;
  }

  static Figure of(int columns, Figure... charts) {
    Require.count("columns", columns, 1, Limit.CHART_PANELS);
    Arrays.stream(Require.present("charts", charts))
        .forEach(one -> Require.present("each chart", one));
    List<Figure> figures = List.of(charts);
    Require.count("the number of charts", leavesOf(figures).size(), 1, Limit.CHART_PANELS);
    return new FigureGrid(Math.min(columns, figures.size()), figures, FigureOptions.NONE);
  }

  @Override
  List<Figure> leaves() {
    return leavesOf(figures);
  }

  @Override
  Figure with(FigureOptions changed) {
    return new FigureGrid(columns, figures, changed);
  }

  @Override
  Figure among(List<Figure> peers) {
    return new FigureGrid(columns, figures.stream().map(one -> one.among(peers)).toList(), options);
  }

  private static List<Figure> leavesOf(List<Figure> figures) {
    return figures.stream().flatMap(figure -> figure.leaves().stream()).toList();
  }

  private static Scene compose(int columns, List<Figure> figures, FigureOptions whole) {
    List<Subplot> subplots = new ArrayList<>();
    int letter = whole.letter();
    for (Figure figure : figures) {
      FigureOptions own = figure.options;
      double points = own.points() > 0 ? own.points() : whole.points();
      Scene scene = sceneOf(figure.among(leavesOf(figures)), whole, points, letter);
      double zoom = points / whole.points();
      double width = scene.size().width();
      if (own.centimetres() > 0) {
        width = own.centimetres() * PageFitting.PIXELS_A_CENTIMETRE;
      } else if (own.size() != null) {
        width = own.size().width();
      } else if (columns > 1
          && (width <= Size.STANDARD.width() || scene.body() instanceof Body.Drawing)) {
        width = Math.max(zoom * scene.body().leastWidth(), Math.min(width, ROW_WIDTH / columns));
      }
      double height = own.size() == null ? 0 : width * own.size().height() / own.size().width();
      subplots.add(new Subplot(scene, Math.ceil(width), height, zoom));
      letter += letter > 0 ? figure.leaves().size() : 0;
    }
    return PanelGrid.scene(columns, subplots);
  }

  /** Panels within panels carry the lettering on, and any other figure takes one letter. */
  private static Scene sceneOf(Figure figure, FigureOptions whole, double points, int letter) {
    FigureOptions own = figure.options.withFont(points);
    own = own.legend() == null ? own.withLegend(whole.legend()) : own;
    if (letter > 0 && figure.leaves().size() > 1) {
      return figure.scene(own.letteredFrom(letter), 0);
    }
    return figure.scene(letter > 0 ? own.letteredFrom(0) : own, letter);
  }
}
