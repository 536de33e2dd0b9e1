package qcs;

import java.nio.file.Path;
import qcs.graph.Origin;
import qcs.graph.RegularShape;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.queueing.Order;
import qcs.reading.NetworkFile;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** Networks of any shape. */
public abstract sealed class NetworkWords extends StarWords permits LossWords {
  /**
   * The order in which the first waiting request that fits starts, on a network or with {@code
   * userStations}.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).order(FIRST_FIT)
   * }</pre>
   */
  public static final Order FIRST_FIT = Order.FIRST_FIT;

  /**
   * A network's longest hop in km, to vary.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).vary(SPACING, 1, 2, 4)
   * }</pre>
   */
  public static final Parameter SPACING = Parameter.SPACING;

  NetworkWords() {}

  /**
   * A network with no node yet, to build with {@code link}. All else starts at the paper's values,
   * as on a star.
   *
   * <pre>{@code
   * network().link("Delft", "Hub", 10, 1).link("Hague", "Hub", 2, 0).link("Leiden", "Hub", 18, 2)
   * }</pre>
   */
  public static Network network() {
    return new Network(Settings.DEFAULTS.with(Setting.ORIGIN, Origin.NOTHING));
  }

  /**
   * The network in a GML or GraphML file, or in a CSV file with the columns from, to and km. A link
   * with no length is the great circle between its ends.
   *
   * <pre>{@code
   * network(Files.writeString(Files.createTempFile("links", ".csv"), "from,to,km\nA,B,4\nB,C,6\n").toString())
   * }</pre>
   *
   * @param path relative to the notebook
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Network network(String path) {
    return network(Require.path(path));
  }

  /**
   * The network in a GML, GraphML or CSV file.
   *
   * <pre>{@code
   * network(Files.writeString(Files.createTempFile("links", ".csv"), "from,to,km\nA,B,4\nB,C,6\n"))
   * }</pre>
   *
   * @param path relative to the notebook
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Network network(Path path) {
    return new Network(Settings.DEFAULTS.with(Setting.ORIGIN, NetworkFile.read(path)));
  }

  /**
   * The network in a file, with each link's length from the column or attribute that you name.
   *
   * <pre>{@code
   * network(Files.writeString(Files.createTempFile("links", ".csv"), "from,to,duct\nA,B,400\nB,C,650\n").toString(), "duct", "m")
   * }</pre>
   *
   * @param path relative to the notebook
   * @param length the heading of a column, or the name of an attribute
   * @param unit "km", "m" or "mi"
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Network network(String path, String length, String unit) {
    return network(Require.path(path), length, unit);
  }

  /**
   * The network in a file, with the lengths that you name.
   *
   * @param path relative to the notebook
   * @param length the heading of a column, or the name of an attribute
   * @param unit "km", "m" or "mi"
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Network network(Path path, String length, String unit) {
    return new Network(
        Settings.DEFAULTS.with(Setting.ORIGIN, NetworkFile.read(path, length, unit)));
  }

  /**
   * The network whose links are the rows of a table, which you may have read or filtered yourself.
   *
   * <pre>{@code
   * network(ring(7, 2, 4).links().first(9))
   * }</pre>
   *
   * @param table with {@code from}, {@code to}, {@code km} and perhaps {@code repeaters}, as {@code
   *     links()} gives
   * @throws IllegalArgumentException if a column or a value is missing, with the row and the cause
   */
  public static Network network(Table table) {
    return new Network(Settings.DEFAULTS.with(Setting.ORIGIN, NetworkFile.read(table)));
  }

  /**
   * Users U1, U2…, each linked to its own node R1, R2…, with those nodes joined in a ring.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8)
   * }</pre>
   *
   * @param users u, from 2 to 1,000
   * @param access the km from each user to its node, 0 or more
   * @param spacing the km between neighbouring nodes, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Network ring(int users, double access, double spacing) {
    return regular(RegularShape.Form.RING, users, access, spacing);
  }

  /**
   * Users U1, U2…, each linked to its own node R1, R2…, with those nodes joined in a line.
   *
   * <pre>{@code
   * line(7, 2, 4).stations(6).request(7, 8)
   * }</pre>
   *
   * @param users u, from 2 to 1,000
   * @param access the km from each user to its node, 0 or more
   * @param spacing the km between neighbouring nodes, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public static Network line(int users, double access, double spacing) {
    return regular(RegularShape.Form.LINE, users, access, spacing);
  }

  private static Network regular(RegularShape.Form form, int users, double access, double spacing) {
    return new Network(
        Settings.DEFAULTS.with(Setting.ORIGIN, new RegularShape(form, users, access, spacing, 0)));
  }
}
