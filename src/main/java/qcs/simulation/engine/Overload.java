package qcs.simulation.engine;

import java.util.BitSet;
import qcs.simulation.order.Job;

/**
 * The kinds whose queue grows without end while others are served. In the long run one of them is
 * always waiting, and that is all that the others see. So an engine drops their arrivals, and keeps
 * a few of them in the queue at all times.
 *
 * @param kinds never changed once it is here
 * @param shutOut those of them that never start, and so need nobody in the queue
 * @param size under an order by size, the service time from which on jobs pile up; else infinite
 */
public record Overload(BitSet kinds, BitSet shutOut, double size) {
  /** All kinds are served. */
  public static final Overload NONE = of(new BitSet());

  /** Of all the jobs of these kinds. */
  public static Overload of(BitSet kinds) {
    return new Overload(kinds, new BitSet(), Double.POSITIVE_INFINITY);
  }

  /** Whether it goes by size, so that some jobs of an overloaded kind are served. */
  public boolean bySize() {
    return size < Double.POSITIVE_INFINITY;
  }

  boolean swallows(Job job) {
    return bySize() ? job.service >= size : kinds.get(job.kind);
  }
}
