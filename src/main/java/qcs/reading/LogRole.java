package qcs.reading;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** What the heading of a log's column says that it is. The first role that fits counts. */
enum LogRole {
  /** A time that is known to be no service. */
  WAIT("wait|waiting|waited|queue time|in queue|sojourn|in system|idle|patience"),
  GAP("inter ?arrivals?|gaps?|iat|between arrivals"),
  END(
      "ends?|ended|finish|finished|stop|done|completed|completion|departure|departed|disconnect(ed)?"),
  ANSWER("answer|answered|connected"),
  START("starts?|started|begins?|began"),
  ARRIVAL(
      "arrivals?|arrived|arrives?|arr|received|submit(ted)?|submission|created|entered|(en)?queued"),
  /** A time that a server spends on a request, besides the talk. */
  EXTRA_WORK("wrap ?up|wrap|acw|after call( work)?|hold"),
  SERVICE(
      "services?|svc|handle|handling|processing|holding|talk|execution|run ?time|(cpu )?burst|cpu time|elapsed|billsec"),
  /** It may include the wait. */
  DURATION("durations?|dur|length"),
  TIME("time ?stamp|date ?time|times?|stamp|ts|t|epoch|clock|when|date"),
  /** A time by its content or its unit, under a heading that is not known. */
  OTHER("(?!)"),
  NONE("(?!)");

  /** The words of all roles, and those that say nothing of which time it is. */
  static final String KNOWN =
      Stream.of(values()).map(role -> role.words).collect(joining("|"))
          + "|in|of|at|on|the|request|call|job|customer|total|raw|utc|gmt|local|unix|iso";

  private final String words;

  LogRole(String words) {
    this.words = words;
  }

  boolean isMoment() {
    return this == ARRIVAL || this == TIME || this == START || this == ANSWER || this == END;
  }

  /** Bare numbers are times only if the heading says so: "service level" and "cpu" are not. */
  static LogRole of(TextColumn column, TimeKind kind) {
    LogRole role =
        Stream.of(values()).filter(each -> column.has(each.words)).findFirst().orElse(OTHER);
    boolean known = role != OTHER && column.hasOnly(KNOWN, Units.TIME);
    boolean timed =
        column.unit(Units.TIME) > 0 || column.has(TIME.words + "|durations?|\\w+(secs?|time)");
    if (kind == TimeKind.TEXT
        || kind == TimeKind.AM_OR_PM
        || (kind == TimeKind.NUMBER && !known && !timed)) {
      return NONE;
    } else if (kind.isDated() && (role == SERVICE || role == DURATION)) {
      return OTHER;
    }
    return role == TIME && !known ? OTHER : role;
  }
}
