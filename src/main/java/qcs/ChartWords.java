package qcs;

import org.knowm.xchart.internal.chartpart.Chart;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.Heatmap;
import qcs.chart.LawPlots;
import qcs.chart.Plot;
import qcs.chart.table.LatexTable;
import qcs.table.QueueLength;
import qcs.table.Tabular;
import qcs.work.Require;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Charts and tables. */
public abstract sealed class ChartWords extends ChainWords permits Qcs {
  ChartWords() {}

  /**
   * The {@code queue_length} and the number {@code in_system} at each change in a trace.
   *
   * <pre>{@code
   * queueLength(queue(0.8, exponential(1), 1).simulation().trace(20))
   * }</pre>
   *
   * @param trace a table from {@code simulation().trace(count)}
   * @throws IllegalArgumentException for a table that is no trace
   */
  public static Table queueLength(Table trace) {
    return QueueLength.of(trace);
  }

  /**
   * A line chart of any table; name its columns with {@code x} and {@code y}.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11)).metrics()).x("users").y("sojourn_us")
   * }</pre>
   *
   * @param table the data, of which the chart keeps a copy
   * @throws IllegalArgumentException for over 1,000,000 rows
   */
  public static Plot plot(Table table) {
    return Charts.plot(table);
  }

  /**
   * A line chart of a sweep's {@code metrics()}.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us")
   * }</pre>
   *
   * @param sweep a sweep, or anything else that has {@code metrics()}
   */
  public static Plot plot(Tabular sweep) {
    return plot(Require.present("sweep", sweep).metrics());
  }

  /**
   * The density of a law, or the probability of each value if it is discrete, up to its 0.999
   * quantile. It can be layered on a {@link #histogram}.
   *
   * <pre>{@code
   * plot(exponential(1)).layer(plot(erlang(4, 1)))
   * }</pre>
   *
   * @param law any law of a time
   */
  public static Plot plot(Service law) {
    return LawPlots.plot(Require.present("law", law).law);
  }

  /**
   * The probability of each number of batches, up to the 0.999 quantile.
   *
   * <pre>{@code
   * plot(window(7, 8, 0.7, 1))
   * }</pre>
   *
   * @param law the law of B
   * @throws IllegalArgumentException if the request can never be met
   */
  public static Plot plot(WindowLaw law) {
    return LawPlots.plot(Require.present("law", law).toString(), law.table());
  }

  /**
   * A histogram whose bars have a total area of 1, so that a law's plot can be layered on it.
   *
   * <pre>{@code
   * histogram(queue(0.5, exponential(1), 1).simulation().trace(5000).column("sojourn")).layer(plot(exponential(2)))
   * }</pre>
   *
   * @param column of numbers; a note counts those that are missing or infinite
   * @throws IllegalArgumentException for a column of text, or with no finite number
   */
  public static Plot histogram(Column<?> column) {
    return LawPlots.histogram(column, 0);
  }

  /**
   * A histogram with so many equal bins from the least value to the greatest.
   *
   * @param column of numbers; a note counts those that are missing or infinite
   * @param bins from 1 to 10,000
   * @throws IllegalArgumentException for a column of text, or a value outside that range
   */
  public static Plot histogram(Column<?> column, int bins) {
    return LawPlots.histogram(column, (int) Require.between("bins", bins, 1, 10_000));
  }

  /**
   * A heat map of any table; that of {@code compare()} needs no further word.
   *
   * <pre>{@code
   * heatmap(star(10, 7.5, 0).vary(USERS, range(2, 6)).vary(STATIONS, range(1, 6)).compare())
   * }</pre>
   *
   * @param table the data, with one row for each cell
   * @throws IllegalArgumentException for over 200,000 rows
   */
  public static Heatmap heatmap(Table table) {
    return Charts.heatmap(table);
  }

  /**
   * A heat map of a sweep's {@code metrics()}.
   *
   * <pre>{@code
   * heatmap(star(10, 7.5, 0).vary(USERS, range(2, 6)).vary(STATIONS, range(1, 6))).x("users").y("stations").value("load")
   * }</pre>
   *
   * @param sweep a sweep, or anything else that has {@code metrics()}
   */
  public static Heatmap heatmap(Tabular sweep) {
    return heatmap(Require.present("sweep", sweep).metrics());
  }

  /**
   * Charts that share no axes, side by side. They stack where they would be too narrow, and share a
   * legend and a colour bar where those are the same.
   *
   * <pre>{@code
   * panels(2, star(4, 7.5, 0).draw(), star(6, 15, 1).draw())
   * }</pre>
   *
   * @param columns the charts in each row, 1 or more
   * @param charts from 1 to 64, row by row
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Figure panels(int columns, Figure... charts) {
    return Charts.panels(columns, charts);
  }

  /**
   * A drawing of a trace: who waited, who held which server, and who was interrupted, gave up or
   * was blocked. Its colours are those of the kinds or the nodes, if the trace has them.
   *
   * <pre>{@code
   * timeline(queue(2.4, exponential(1), 3).simulation().trace(20))
   * }</pre>
   *
   * @param trace a table from {@code simulation().trace(count)}
   * @throws IllegalArgumentException for a table that is no trace
   */
  public static Figure timeline(Table trace) {
    return Charts.timeline(trace);
  }

  /**
   * An XChart chart as a figure, to save in any format or to put in panels.
   *
   * <pre>{@code
   * figure(plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").chart()).width(8.6)
   * }</pre>
   *
   * @param chart from {@code chart()}, or one of your own; it is read each time that the figure is
   *     drawn
   */
  public static Figure figure(Chart<?, ?> chart) {
    return Charts.of(chart);
  }

  /**
   * A table as LaTeX text that fits a journal's column if it can. Its headings are those of a
   * chart's axes, and an estimate is joined to its interval. Its first comments say which packages
   * and which engine it needs.
   *
   * <pre>{@code
   * latex(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(9, 12)).metrics().selectColumns("users", "load", "sojourn_us"))
   * }</pre>
   *
   * @param table any table; {@code selectColumns} makes it fit a page
   * @throws IllegalArgumentException for over 200,000 rows
   */
  public static String latex(Table table) {
    return LatexTable.of(table);
  }

  /**
   * A sweep's {@code metrics()} as LaTeX text.
   *
   * <pre>{@code
   * latex(window(7, 8, 0.7, 1).vary(SUCCESS, 0.7, 0.9))
   * }</pre>
   *
   * @param sweep a sweep, or anything else that has {@code metrics()}
   */
  public static String latex(Tabular sweep) {
    return latex(Require.present("sweep", sweep).metrics());
  }
}
