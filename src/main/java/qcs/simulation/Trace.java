package qcs.simulation;

import java.util.Arrays;

/**
 * The first requests of a system that starts empty at time 0, in their order of arrival. An arrival
 * is the joining of the queue, after any control time. Rows count from 0; users and stations from
 * 1.
 */
public final class Trace {
  final int[] firstUsers;
  final int[] secondUsers;
  final byte[] kinds;
  final double[] arrivals;
  final double[] starts;
  final double[] ends;
  final double[] batches;

  /** The ranges of row r are those from rangeStarts[r] to rangeStarts[r + 1]. */
  final int[] rangeStarts;

  int[] ranges;

  Trace(int count) {
    firstUsers = new int[count];
    secondUsers = new int[count];
    kinds = new byte[count];
    arrivals = new double[count];
    starts = new double[count];
    ends = new double[count];
    batches = new double[count];
    rangeStarts = new int[count + 1];
    ranges = new int[2 * count + 2];
  }

  /** The number of rows. */
  public int size() {
    return arrivals.length;
  }

  /** The lower user of the pair; 0 in a general queue. */
  public int firstUser(int row) {
    return firstUsers[row];
  }

  /** The higher user of the pair; 0 in a general queue. */
  public int secondUser(int row) {
    return secondUsers[row];
  }

  /** The index of the request's kind, from 0. */
  public int kind(int row) {
    return kinds[row];
  }

  /** When it joined the queue. */
  public double arrival(int row) {
    return arrivals[row];
  }

  /** When its service began; NaN if it was turned away. */
  public double start(int row) {
    return starts[row];
  }

  /** When its service ended; NaN if it was turned away. */
  public double end(int row) {
    return ends[row];
  }

  /** B, the batches that it sent; 0 in a general queue. */
  public double batches(int row) {
    return batches[row];
  }

  /** Whether it was turned away. */
  public boolean blocked(int row) {
    return Double.isNaN(starts[row]);
  }

  /** The stations or the server that it held, as first and last of each range: {1, 3, 7, 7}. */
  public int[] stationRanges(int row) {
    return Arrays.copyOfRange(ranges, rangeStarts[row], rangeStarts[row + 1]);
  }
}
