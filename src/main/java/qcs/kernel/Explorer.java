package qcs.kernel;

import static qcs.Qcs.PARALLEL;
import static qcs.Qcs.SEQUENTIAL;
import static qcs.Qcs.STRATEGY;
import static qcs.Qcs.USERS;
import static qcs.Qcs.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import qcs.Star;
import qcs.chart.Plot;
import qcs.table.Heading;
import qcs.work.Limit;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** The ready-made panel for a star. Each slider starts at its value, and reaches twice that. */
final class Explorer {
  private static final int LEAST_REACH = 20;
  private static final int MOST_POINTS = 40;

  private Explorer() {}

  static void open(Star star) {
    int mostUsers = reach(star.users(), Limit.USERS);
    Notebook.interact(
        Notebook.slider("users", 2, mostUsers).startAt(star.users()),
        Notebook.slider("stations", 1, reach(star.stations(), Limit.STATIONS))
            .startAt(star.stations()),
        distanceSlider(star.distance()),
        (users, stations, distance) ->
            view(star.users(users).stations(stations).distance(distance), mostUsers));
  }

  /** Returns the star among its sequential and parallel siblings with other numbers of users. */
  static List<Object> view(Star star, int mostUsers) {
    Table own = star.metrics();
    Table siblings = siblings(star, mostUsers);
    if (served(siblings).isEmpty()) {
      return List.of(
          "No chart: neither strategy serves even two users. Add stations, or shorten the distance.",
          own);
    }
    double lastUsers = users(siblings).max();
    Plot chart =
        plot(siblings)
            .x(Heading.USERS.column())
            .y(Heading.SOJOURN_US.column())
            .by(Heading.STRATEGY.column())
            .xRange(1.5, lastUsers + 0.5)
            .logY()
            .size(640, 320);
    return List.of(
        star.users() <= lastUsers ? chart.layer(plot(own).points().label("this star")) : chart,
        own);
  }

  /** Returns both strategies, up to the first number of users that overloads both. */
  private static Table siblings(Star star, int mostUsers) {
    int[] counts =
        IntStream.rangeClosed(0, MOST_POINTS)
            .map(point -> 2 + (mostUsers - 2) * point / MOST_POINTS)
            .distinct()
            .toArray();
    Table all = star.vary(STRATEGY, SEQUENTIAL, PARALLEL).vary(USERS, counts).metrics();
    Table served = served(all);
    double mostServed = served.isEmpty() ? 0 : users(served).max();
    int last = IntStream.of(counts).filter(u -> u > mostServed).findFirst().orElse(mostUsers);
    boolean skipsUsers = counts.length < mostUsers - 1;
    return skipsUsers && last < mostUsers
        ? siblings(star, last)
        : all.where(users(all).isLessThanOrEqualTo(last));
  }

  private static Table served(Table stars) {
    return stars.where(
        stars.numberColumn(Heading.SOJOURN_US.column()).isLessThan(Double.POSITIVE_INFINITY));
  }

  private static NumericColumn<?> users(Table stars) {
    return stars.numberColumn(Heading.USERS.column());
  }

  private static int reach(int value, Limit limit) {
    return Math.min(Math.max(LEAST_REACH, 2 * value), limit.most());
  }

  /** Returns round steps, laid out so that the star's own distance is one of them. */
  private static Slider<Double> distanceSlider(double distance) {
    double most = Math.max(LEAST_REACH, 2 * distance);
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(most / 100)));
    double least = BigDecimal.valueOf(distance).remainder(step).doubleValue();
    return Notebook.slider("distance (km)", least, most, step.doubleValue()).startAt(distance);
  }
}
