package qcs.event;

/** Anything that happens at a time. */
public abstract class Event {
  double time;

  /** Its index in the clock's heap, or −1 while it is not scheduled. */
  int index = -1;

  /** Is called when the clock reaches the event. */
  protected abstract void fire();
}
