package qcs.simulation;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Stations that a rule hands out. It is asked about the head of the queue after each arrival and
 * departure, and again after each start, while a station is free.
 */
final class StationPool implements Engine {
  /** Later arrivals are not looked at yet, so that a growing queue takes bounded time and room. */
  static final int MOST_WAITING = 1 << 20;

  /** Requests that end together but for rounding leave together. */
  private static final double TOGETHER = 1 + 0x1p-50;

  private final CheckedRule rule;
  private final Arrivals arrivals;
  private final IntFunction<Draws> drawsFor;
  private final @Nullable Draws[] draws;
  private final int mostWaiting;
  private final Departures departures = new Departures();
  private final double[] drawn = new double[Block.MOST];

  /** Arrival times: those from head to arrived wait, and those from there to known are to come. */
  private double[] times = new double[4 * Block.MOST];

  private int head;
  private int arrived;
  private int known;
  private int free;
  private double now;
  private double idleTime;

  StationPool(
      int stations,
      CheckedRule rule,
      Arrivals arrivals,
      IntFunction<Draws> drawsFor,
      int mostWaiting) {
    this.rule = rule;
    this.arrivals = arrivals;
    this.drawsFor = drawsFor;
    this.mostWaiting = mostWaiting;
    draws = new Draws[stations + 1];
    free = stations;
  }

  /** The time of the latest start. */
  double now() {
    return now;
  }

  /** The time that the stations have stood idle, summed over them. */
  double idleTime() {
    return idleTime;
  }

  @Override
  public void fill(Block block) {
    for (int i = 0; i < block.size; ) {
      int batch = arrived > head && free > 0 ? rule.batch(arrived - head, free) : 0;
      if (batch == 0) {
        nextEvent();
      } else {
        draws(batch).fill(block, i, i + 1);
        block.arrivals[i] = times[head];
        block.waits[i] = now - times[head++];
        block.batches[i] = batch;
        departures.add(now + block.services[i++], batch);
        free -= batch;
      }
    }
  }

  private void nextEvent() {
    if (arrived == known) {
      drawArrivals();
    }
    double departure = departures.next();
    if (times[arrived] < departure && (arrived - head < mostWaiting || departures.size() == 0)) {
      advanceTo(times[arrived++]);
      // Arrivals that were put off, or that rounding has made simultaneous, come all at once.
      while (arrived < known && times[arrived] <= now && arrived - head < mostWaiting) {
        arrived++;
      }
    } else {
      advanceTo(departure);
      do {
        free += departures.remove();
      } while (departures.size() > 0 && departures.next() <= departure * TOGETHER);
    }
  }

  private void advanceTo(double time) {
    if (time > now) {
      idleTime += free * (time - now);
      now = time;
    }
  }

  private void drawArrivals() {
    if (known + Block.MOST > times.length) {
      int waiting = known - head;
      double[] room = 2 * waiting > times.length ? new double[2 * times.length] : times;
      System.arraycopy(times, head, room, 0, waiting);
      times = room;
      head = 0;
      arrived = waiting;
      known = waiting;
    }
    arrivals.fill(drawn, Block.MOST);
    System.arraycopy(drawn, 0, times, known, Block.MOST);
    known += Block.MOST;
  }

  private Draws draws(int batch) {
    Draws found = draws[batch];
    if (found == null) {
      found = drawsFor.apply(batch);
      draws[batch] = found;
    }
    return found;
  }
}
