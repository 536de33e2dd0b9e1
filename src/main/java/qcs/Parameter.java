package qcs;

import java.util.EnumSet;
import java.util.Set;
import qcs.table.Heading;
import qcs.work.Require;

/** An input that {@code vary} can change. Each changes that one input and keeps the rest. */
public enum Parameter {
  /** A star's u. */
  USERS(Heading.USERS),
  /** A star's L, in km. */
  DISTANCE(Heading.DISTANCE_KM),
  /** A star's N. */
  REPEATERS(Heading.REPEATERS),
  /** A star's k. */
  STATIONS(Heading.STATIONS),
  /** A star's {@link Strategy}. */
  STRATEGY(Heading.STRATEGY),
  /** The m of a star or a window law. */
  BATCH(Heading.BATCH),
  /** The n of a star or a window law. */
  PACKETS(Heading.PACKETS),
  /** The w of a star or a window law, which may be {@code UNLIMITED}. */
  WINDOW(Heading.WINDOW),
  /** The p of a star or a window law. */
  SUCCESS(Heading.P),
  /** A star's λ₀ per µs, or a queue's arrival rate. */
  RATE(Heading.RATE_PER_US),
  /** A star's forwarding time, in µs. */
  FORWARDING_TIME(Heading.FORWARDING_TIME_US),
  /** The flights for which a star or a network holds its stations. */
  HOLDING(Heading.HOLDING),
  /** A queue's s. */
  SERVERS(Heading.SERVERS),
  /** The room K of a queue, a star or a network, which may be {@code UNLIMITED}. */
  CAPACITY(Heading.CAPACITY),
  /** A queue's ρ, reached by changing its arrival rate after every other input is set. */
  LOAD(Heading.LOAD),
  /** The order of service of a queue, a star or a network. */
  ORDER(Heading.ORDER),
  /** The sources of a queue, or the jobs in a closed network of queues. */
  POPULATION(Heading.POPULATION),
  /** The η of a code, or of the code from which a star or a network has its loss. */
  EFFICIENCY(Heading.EFFICIENCY),
  /** A network's longest hop, in km. */
  SPACING(Heading.SPACING_KM);

  final Heading heading;

  Parameter(Heading heading) {
    this.heading = heading;
  }

  /** The value as a count; where there may be no end to it, Infinity is {@code UNLIMITED}. */
  int count(double value) {
    boolean unlimited =
        value == Double.POSITIVE_INFINITY
            && EnumSet.of(WINDOW, CAPACITY, SERVERS, POPULATION).contains(this);
    return unlimited ? Qcs.UNLIMITED : Require.whole(heading.column(), value);
  }

  /** Whether varying both would leave one of them without effect. */
  boolean overrides(Parameter other) {
    Set<Parameter> both = EnumSet.of(this, other);
    return this == other
        || both.equals(EnumSet.of(STRATEGY, BATCH))
        || both.equals(EnumSet.of(SUCCESS, EFFICIENCY))
        || both.equals(EnumSet.of(RATE, LOAD));
  }
}
