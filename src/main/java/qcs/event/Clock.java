package qcs.event;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * The simulation clock, with its future events in a binary heap. Times that are equal but for
 * rounding count as equal, and such events fire in the order of their {@link Precedence}.
 */
public final class Clock {
  /** The order of simultaneous events. */
  public enum Precedence {
    DEPARTURE,
    START,
    DEADLINE,
    ARRIVAL
  }

  private final double origin;
  private final double tolerance;
  private Event[] heap = new Event[16];

  /** Each event's time, put off by one tolerance for each step of its precedence. */
  private double[] keys = new double[heap.length];

  /**
   * Whether the root still holds the event that is firing. The first event that it schedules takes
   * its place, which is one pass through the heap where removing and adding would be two.
   */
  private boolean rootIsFree;

  private int size;
  private double now;

  /**
   * A clock that shows 0.
   *
   * @param origin the model's time at that moment; it is kept apart so that it costs no digits
   * @param tolerance the relative difference up to which two times are equal
   */
  public Clock(double origin, double tolerance) {
    this.origin = origin;
    this.tolerance = tolerance;
  }

  /** The time since the origin. */
  public double now() {
    return now;
  }

  /** The model's time at which the clock showed 0. */
  public double origin() {
    return origin;
  }

  /** The time of the next event, or infinity if there is none. */
  public double next() {
    return size == 0 ? POSITIVE_INFINITY : heap[0].time;
  }

  /** Schedules an event, or moves it. An infinite time cancels it. */
  public void schedule(Event event, double time, Precedence precedence) {
    cancel(event);
    if (time < POSITIVE_INFINITY) {
      event.time = time;
      if (rootIsFree) {
        rootIsFree = false;
        siftDown(0, event, key(time, precedence));
        return;
      }
      if (size == heap.length) {
        heap = Arrays.copyOf(heap, 2 * size);
        keys = Arrays.copyOf(keys, 2 * size);
      }
      siftUp(size++, event, key(time, precedence));
    }
  }

  /** Fires an event now, or schedules it if a simultaneous one has to go first. */
  public void fireInTurn(Event event, Precedence precedence) {
    double key = key(now, precedence);
    if (rootIsFree ? isDue(1, key) || isDue(2, key) : isDue(0, key)) {
      schedule(event, now, precedence);
    } else {
      event.fire();
    }
  }

  /** Takes an event off the list, if it is on it. */
  public void cancel(Event event) {
    if (event.index >= 0) {
      remove(event.index);
      event.index = -1;
    }
  }

  /** Fires the next event, and returns false if there is none. */
  public boolean step() {
    if (size == 0) {
      return false;
    }
    Event event = heap[0];
    event.index = -1;
    rootIsFree = true;
    // The clock stands still through a tie, so that rounding errors do not add up.
    if (event.time > now + tolerance * now) {
      now = event.time;
    }
    event.fire();
    if (rootIsFree) {
      rootIsFree = false;
      remove(0);
    }
    return true;
  }

  private boolean isDue(int index, double key) {
    return index < size && keys[index] <= key;
  }

  private void remove(int index) {
    if (index < --size) {
      if (keys[size] < keys[index]) {
        siftUp(index, heap[size], keys[size]);
      } else {
        siftDown(index, heap[size], keys[size]);
      }
    }
  }

  private void siftDown(int from, Event event, double key) {
    int hole = from;
    for (int child = 2 * hole + 1; child < size; hole = child, child = 2 * hole + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (key <= keys[child]) {
        break;
      }
      place(hole, heap[child], keys[child]);
    }
    place(hole, event, key);
  }

  @SuppressWarnings("EnumOrdinal") // The order of the constants is their meaning.
  private double key(double time, Precedence precedence) {
    return time + precedence.ordinal() * (tolerance * time + Double.MIN_NORMAL);
  }

  private void siftUp(int from, Event event, double key) {
    int hole = from;
    for (; hole > 0 && key < keys[(hole - 1) / 2]; hole = (hole - 1) / 2) {
      place(hole, heap[(hole - 1) / 2], keys[(hole - 1) / 2]);
    }
    place(hole, event, key);
  }

  private void place(int index, Event event, double key) {
    heap[index] = event;
    keys[index] = key;
    event.index = index;
  }
}
