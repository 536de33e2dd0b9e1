package qcs.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.work.Limit;
import qcs.work.Require;

/** Figures that share no axes, laid out row by row. */
final class FigureGrid {
  /** Side by side, figures shrink to about a notebook's width, but not below a legible one. */
  private static final int ROW_WIDTH = 920;

  private static final int NARROWEST = 300;

  private FigureGrid() {}

  static Figure of(int columns, Figure... charts) {
    Require.count("columns", columns, 1, Limit.CHART_PANELS);
    Arrays.stream(Require.present("charts", charts))
        .forEach(one -> Require.present("each chart", one));
    List<Figure> figures = List.of(charts);
    long count = figures.stream().mapToLong(figure -> figure.parts).sum();
    int parts = Require.count("the number of charts", count, 1, Limit.CHART_PANELS);
    String description =
        figures.stream().map(Figure::toString).collect(Collectors.joining("; ", "Panels [", "]"));
    int across = Math.min(columns, figures.size());
    return new Figure(description, () -> compose(across, figures), parts, null);
  }

  private static Scene compose(int columns, List<Figure> figures) {
    List<Scene> scenes =
        figures.stream().map(figure -> shrunk(figure.among(figures), columns)).toList();
    int width = scenes.stream().mapToInt(scene -> scene.size().width()).max().orElseThrow();
    int[] heights = new int[(scenes.size() + columns - 1) / columns];
    for (int i = 0; i < scenes.size(); i++) {
      heights[i / columns] = Math.max(heights[i / columns], scenes.get(i).size().height());
    }
    Size size = new Size(columns * width, Arrays.stream(heights).sum());
    Scene.Painter painter =
        (pen, box) -> {
          double stretch = box.getHeight() / size.height();
          double cell = Math.floor(box.getWidth() / columns);
          for (int i = 0; i < scenes.size(); i++) {
            double top = box.getY() + stretch * Arrays.stream(heights, 0, i / columns).sum();
            double left = box.getX() + (i % columns) * cell;
            double height = stretch * heights[i / columns];
            scenes.get(i).painter().paint(pen, new Rectangle2D.Double(left, top, cell, height));
          }
        };
    List<String> titles = scenes.stream().flatMap(scene -> scene.titles().stream()).toList();
    return new Scene(size, painter, titles, scenes.stream().mapToLong(Scene::outside).sum());
  }

  private static Scene shrunk(Figure figure, int columns) {
    Scene scene = figure.scene();
    Size size = scene.size();
    if (figure.chosenSize != null || columns == 1 || size.width() > Size.STANDARD.width()) {
      return scene;
    }
    int width = Math.min(size.width(), Math.max(NARROWEST, ROW_WIDTH / columns));
    double scale = (double) width / size.width();
    // Titles and legends keep their height, so a wide chart becomes squarer, but no more than that.
    double stretch = Math.max(scale, Math.min(Math.cbrt(scale), 0.95 * width / size.height()));
    return scene.resized(new Size(width, (int) (stretch * size.height())));
  }
}
