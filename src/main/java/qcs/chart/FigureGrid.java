package qcs.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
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
    return new Figure(description, finish -> compose(across, figures, finish), parts, Finish.NONE);
  }

  private static Scene compose(int columns, List<Figure> figures, Finish whole) {
    List<Scene> scenes = new ArrayList<>();
    int letter = whole.letter();
    for (Figure figure : figures) {
      Scene scene = sceneOf(figure.among(figures), whole, letter);
      scenes.add(figure.finish.isSized() || columns == 1 ? scene : shrunk(scene, columns));
      letter += letter > 0 ? figure.parts : 0;
    }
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

  /** Panels within panels carry the lettering on; any other figure takes one letter. */
  private static Scene sceneOf(Figure figure, Finish whole, int letter) {
    Finish own = figure.finish;
    own = own.legend() == null ? own.withLegend(whole.legend()) : own;
    if (letter > 0 && figure.parts > 1) {
      return figure.with(own.letteredFrom(letter)).scene();
    }
    return figure.with(letter > 0 ? own.letteredFrom(0) : own).scene(letter);
  }

  private static Scene shrunk(Scene scene, int columns) {
    int width = scene.size().width();
    return width > Size.STANDARD.width()
        ? scene
        : scene.atWidth(Math.min(width, Math.max(NARROWEST, ROW_WIDTH / columns)));
  }
}
