package qcs.graph;

import qcs.work.Require;
import qcs.work.Words;

/** Two different nodes by name, in either order. */
public record Ends(String first, String second) {
  private static final int LONGEST_NAME_SHOWN = 60;

  /** Puts the names in order, and refuses blank or equal ones. */
  public Ends {
    if (checkName(first).equals(checkName(second))) {
      throw Require.refusal("the second node", "another than the first", quoted(second));
    }
    if (first.compareTo(second) > 0) {
      String later = first;
      first = second;
      second = later;
    }
  }

  /**
   * A node's name.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static String checkName(String name) {
    if (Require.present("a node's name", name).isBlank()) {
      throw Require.refusal("a node's name", "some text", quoted(name));
    }
    return name;
  }

  /** A name as a message shows it. */
  public static String quoted(String name) {
    return '"' + Words.shortened(name, LONGEST_NAME_SHOWN) + '"';
  }

  @Override
  public String toString() {
    return quoted(first) + ", " + quoted(second);
  }
}
