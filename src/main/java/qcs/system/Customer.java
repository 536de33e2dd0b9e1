package qcs.system;

import java.util.Comparator;
import qcs.event.Event;

/** The state of one job in a simulation. Its times are those of its present step. */
public abstract class Customer extends Event {
  /** By key, and on a tie by order of arrival. */
  public static final Comparator<Customer> BY_KEY =
      (one, other) ->
          one.key == other.key
              ? Long.compare(one.number, other.number)
              : one.key < other.key ? -1 : 1;

  /** Its place in the order of arrival, from 0. */
  public final long number;

  public final JobKind kind;

  /** The index of that kind in the system. */
  public int index;

  /** The index of its kind at the step before, or −1 at the first. */
  public int previous = -1;

  /** What it holds; until it starts, its kind's first claim. */
  public Claim claim;

  public double arrival;

  /** Its holding time, which is NaN for as long as it is not settled. */
  public double service;

  /** The service that was left when it last started or stopped. */
  public double remaining;

  /** The time at which it last started or stopped. */
  public double since;

  /** Its wait up to that time. */
  public double wait;

  /** The wait at which it leaves. */
  public double patience;

  /** Whether it is in the queue now. */
  public boolean waiting;

  /** Whether it is in service now, or was when it left. */
  public boolean inService;

  /** Whether it found every server busy. */
  public boolean delayed;

  /** Its rank, for a scheduler that orders jobs. */
  public double key;

  /** The server, from 1, to which a scheduler has tied it; 0 if any will do. */
  public int server;

  /** The wait and the service time of its earlier steps. */
  public double earlierWait;

  public double earlierService;

  /** A job that has not arrived yet. */
  protected Customer(long number, JobKind kind) {
    this.number = number;
    this.kind = kind;
    claim = kind.claim();
  }

  /** Whether it holds another claim than its kind's first. */
  @SuppressWarnings("ReferenceEquality") // An allocator hands out the kind's own claims.
  public final boolean isRerouted() {
    return claim != kind.claim();
  }
}
