package qcs.chart.common;

/** Part of a figure does not fit. Whoever chose the layout tries another, or refuses the size. */
public final class NoRoomException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Layouts are tried in turn, so this is common and carries no stack trace. */
  NoRoomException(String part) {
    super(part, null, false, false);
  }

  /** Throws unless the part fits. The part is named for the user, as in "the legend". */
  public static void unless(boolean fits, String part) {
    if (!fits) {
      throw new NoRoomException(part);
    }
  }
}
