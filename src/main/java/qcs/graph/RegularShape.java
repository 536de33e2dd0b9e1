package qcs.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A ring, a line or a star of users U1, U2…, which can be made again at another size.
 *
 * @param access the km from each user to its node: R1, R2…, or the hub
 * @param spacing the km between those nodes
 * @param repeaters on each user's link
 */
public record RegularShape(Form form, int users, double access, double spacing, int repeaters)
    implements Origin {
  /** The name of a star's centre. */
  public static final String HUB = "Hub";

  /** How the users' nodes are joined. */
  public enum Form {
    RING,
    LINE,
    STAR
  }

  /** Refuses values that can never be right. */
  public RegularShape {
    Require.count("users u of a network", users, 2, Limit.NETWORK_USERS);
    access = Require.nonNegative("the access distance in km", access);
    spacing = Require.nonNegative("the spacing in km", spacing);
  }

  /** With so many users. */
  public RegularShape withUsers(int count) {
    return new RegularShape(form, count, access, spacing, repeaters);
  }

  /** With each user so many km from its node. */
  public RegularShape withAccess(double km) {
    return new RegularShape(form, users, km, spacing, repeaters);
  }

  /** Its places are for drawing, and are not to scale. */
  @Override
  public Topology topology() {
    List<Link> links = new ArrayList<>();
    Map<String, Place> places = new HashMap<>();
    for (int i = 1; i <= users; i++) {
      links.add(new Link("U" + i, node(i), access, repeaters, false));
      places.put("U" + i, place(i, 1));
      places.put(node(i), place(i, form == Form.RING ? 0.65 : 0));
    }
    int backbone = form == Form.STAR ? 0 : form == Form.RING ? users : users - 1;
    for (int i = 1; i <= backbone; i++) {
      links.add(new Link(node(i), node(i % users + 1), spacing, 0, false));
    }
    return new Topology(List.of(), links, places, false);
  }

  private String node(int user) {
    return form == Form.STAR ? HUB : "R" + user;
  }

  private Place place(int user, double outwards) {
    double angle = 2 * Math.PI * (user - 1) / users;
    return form == Form.LINE
        ? new Place(user, outwards * Math.max(1, users / 10.0))
        : new Place(outwards * Math.sin(angle), outwards * Math.cos(angle));
  }

  @Override
  public String toString() {
    String first = "(" + users + ", " + Numbers.exact(access) + ", ";
    return switch (form) {
      case RING -> "ring" + first + Numbers.exact(spacing) + ")";
      case LINE -> "line" + first + Numbers.exact(spacing) + ")";
      case STAR -> "star" + first + repeaters + ").network()";
    };
  }
}
