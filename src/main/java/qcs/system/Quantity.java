package qcs.system;

/** A number that can be asked of a system, for all its jobs or for one group of them. */
public enum Quantity {
  /** The times are means over the jobs that are served. */
  WAIT("mean wait"),
  SERVICE("mean service time"),
  SOJOURN("mean sojourn time"),
  /** The share of the admitted jobs that find every server busy. */
  WAIT_PROBABILITY("wait probability"),
  /** The share of the arrivals that are turned away. */
  BLOCKING("blocking probability"),
  /** The share of the admitted jobs that run out of patience. */
  ABANDONMENT("share that abandons"),
  /** The share of the arrivals that are turned away or abandon. */
  LOST("share that is lost"),
  THROUGHPUT("throughput"),
  QUEUE_LENGTH("mean number waiting"),
  IN_SYSTEM("mean number in the system"),
  /** The mean number of servers that a job takes in each of its pools. */
  SERVERS_TAKEN("mean batch size"),
  /** The share of the served that did not get their first claim. */
  REROUTED("share that is rerouted"),

  /** The factor by which the arrival rate can grow before the system is overloaded. */
  HEADROOM("headroom"),
  /** This and the next are of a pool in the place of a group; for all, of the busiest pool. */
  LOAD("load"),
  UTILISATION("utilisation");

  /** Stands for all jobs together in the place of a group. */
  public static final int ALL = -1;

  private final String text;

  Quantity(String text) {
    this.text = text;
  }

  /** Whether it is infinite for jobs that are not served. */
  public boolean grows() {
    return this == WAIT || this == SOJOURN || this == QUEUE_LENGTH || this == IN_SYSTEM;
  }

  @Override
  public String toString() {
    return text;
  }
}
