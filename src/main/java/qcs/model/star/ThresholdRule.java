package qcs.model.star;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.network.BatchRule;

/**
 * The family that the search tunes: the longer the queue, the fewer stations a request aims for.
 *
 * @param sizes the batch sizes that may be taken
 * @param aims the stations aimed for from each of the {@link #LEVELS} on; they never rise
 * @param least with fewer free stations, and fewer than its aim, a request is held
 * @param share a request aims for at least this share of the free stations, split among the queue
 * @param takesRest whether it also takes the stations that would be too few for the next one
 * @param thrifty the rule for a long queue, which must work it off
 */
record ThresholdRule(
    NavigableSet<Integer> sizes,
    List<Integer> aims,
    int least,
    double share,
    boolean takesRest,
    BatchRule thrifty)
    implements BatchRule {
  private static final List<Integer> LEVELS = List.of(1, 2, 3, 4, 6);

  /** From so many waiting on, only throughput counts. */
  private static final int LONG_QUEUE = 10;

  /** The aims, the least size, the share and whether to take the rest. */
  static final int SETTINGS = LEVELS.size() + 3;

  private static final double SMALLEST_SHARE = 1.0 / 256;

  /**
   * Where to start: the fixed batch, and rules that split a few times as many stations among those
   * waiting. From the fixed batch alone, a gain often takes two changes at once.
   */
  static List<ThresholdRule> starts(
      NavigableSet<Integer> sizes,
      NavigableSet<Integer> steps,
      int batch,
      int thriftiest,
      BatchRule thrifty) {
    Stream<ThresholdRule> splitting =
        steps.tailSet(batch, true).stream()
            .limit(4)
            .map(
                most ->
                    LEVELS.stream().map(w -> steps.floor(Math.max(thriftiest, most / w))).toList())
            .map(aims -> new ThresholdRule(sizes, aims, thriftiest, 0, false, thrifty));
    List<Integer> fixed = Collections.nCopies(LEVELS.size(), batch);
    return Stream.concat(
            Stream.of(thriftiest, batch)
                .map(least -> new ThresholdRule(sizes, fixed, least, 0, false, thrifty)),
            splitting)
        .toList();
  }

  @Override
  public int batch(int waiting, int free) {
    if (waiting >= LONG_QUEUE) {
      return thrifty.batch(waiting, free);
    }
    int level = (int) LEVELS.stream().filter(from -> from <= waiting).count() - 1;
    int aim = aims.get(level);
    if (free < Math.min(least, aim)) {
      return 0;
    }
    int wanted = Math.min(free, Math.max(aim, (int) (share * free / waiting)));
    return sizes.floor(takesRest && free - wanted < Math.min(least, aim) ? free : wanted);
  }

  /** The rules that differ in one setting; {@code steps} are the sizes worth aiming for. */
  List<ThresholdRule> neighbours(int setting, NavigableSet<Integer> steps) {
    if (setting == 0) {
      return near(least, steps)
          .map(size -> new ThresholdRule(sizes, aims, size, share, takesRest, thrifty))
          .toList();
    }
    if (setting <= LEVELS.size()) {
      return near(aims.get(setting - 1), steps).map(size -> aiming(setting - 1, size)).toList();
    }
    if (setting == LEVELS.size() + 1) {
      return List.of(new ThresholdRule(sizes, aims, least, share, !takesRest, thrifty));
    }
    Stream<Double> shares =
        share == 0
            ? Stream.of(0.5, 0.125, 1.0 / 32)
            : Stream.of(share / 2 < SMALLEST_SHARE ? 0 : share / 2, Math.min(1, 2 * share));
    return shares.map(s -> new ThresholdRule(sizes, aims, least, s, takesRest, thrifty)).toList();
  }

  /** The next step either way, and the one after, since one alone can lead into a dip. */
  private static Stream<Integer> near(int size, NavigableSet<Integer> steps) {
    return Stream.concat(
        steps.headSet(size, false).descendingSet().stream().limit(2),
        steps.tailSet(size, false).stream().limit(2));
  }

  private ThresholdRule aiming(int level, int size) {
    List<Integer> moved =
        IntStream.range(0, aims.size())
            .mapToObj(
                other ->
                    other < level
                        ? Math.max(size, aims.get(other))
                        : other > level ? Math.min(size, aims.get(other)) : size)
            .toList();
    return new ThresholdRule(sizes, moved, least, share, takesRest, thrifty);
  }
}
