package qcs.model.star;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.law.BatchService;
import qcs.model.PacketByPacket;
import qcs.model.PacketLog;
import qcs.model.PacketLog.Transmission;
import qcs.model.Setting;
import qcs.simulation.Trace;
import qcs.simulation.Trace.Stay;
import qcs.simulation.engine.JobStream;
import qcs.simulation.engine.Streams;
import qcs.system.Fate;
import qcs.system.JobSystem;
import qcs.window.WindowProblem;

/** The first requests of a star, each with its pair of users. */
public record StarTrace(StarModel star, List<Stay> stays, List<Users> users) {
  /** Two users, counted from 1, of whom the first has the lower number. */
  public record Users(int first, int second) {}

  /** Traces a system that this star was translated to. */
  public static StarTrace of(StarModel star, JobSystem system, long seed, int count) {
    List<Stay> stays = Trace.of(system, seed, count, star.settings().has(Setting.SENDERS) ? -1 : 0);
    int all = star.settings().get(Setting.USERS);
    UniformRandomProvider draws = JobStream.kindDraws(new Streams(seed));
    double[] before = new double[system.kinds().size()];
    for (int kind = 1; kind < before.length; kind++) {
      before[kind] = before[kind - 1] + system.kinds().get(kind - 1).share();
    }
    List<Users> users = new ArrayList<>();
    for (Stay stay : stays) {
      // Where it does not matter who they are, they are those whom userStations would have drawn.
      ImmutableIntArray pools = stay.claim().pools();
      double share = system.kinds().get(stay.kind()).share();
      double place = (draws.nextDouble() - before[stay.kind()]) / share;
      users.add(pools.length() > 1 ? new Users(pools.get(1), pools.get(2)) : pairAt(place, all));
    }
    return new StarTrace(star, stays, users);
  }

  /** The pair at a place from 0 to 1 in the list (1, 2), (1, 3), (2, 3), (1, 4), and so on. */
  private static Users pairAt(double place, int users) {
    long pairs = users * (users - 1L) / 2;
    long index = Longs.constrainToRange((long) (place * (double) pairs), 0, pairs - 1);
    long below = (1 + LongMath.sqrt(1 + 8 * index, RoundingMode.FLOOR)) / 2;
    return new Users((int) (index - below * (below - 1) / 2) + 1, (int) below + 1);
  }

  /**
   * Takes from the run's log what each request sent that started, by its number. A sampler does not
   * know for whom it draws, so each gets the earliest transmission of its own kind and length.
   */
  public Map<Integer, Transmission> transmissions(PacketLog log) {
    Map<Integer, Transmission> sent = new HashMap<>();
    stays.stream()
        .filter(stay -> !Double.isNaN(stay.start()))
        .sorted(Comparator.comparing(Stay::fate).thenComparing(Stay::start))
        .forEach(stay -> sent.put(stay.request(), log.take(one -> isOf(stay, one))));
    return sent;
  }

  private boolean isOf(Stay stay, Transmission sent) {
    BatchService law = (BatchService) stay.claim().holding();
    WindowProblem own = ((PacketByPacket) law.draws()).problem();
    double batches = (stay.service() + stay.claim().lag() - star.flight()) / law.batchTime();
    return own.packets() == sent.problem().packets()
        && own.window() == sent.problem().window()
        && own.batch() == sent.problem().batch()
        && (stay.fate() == Fate.UNFINISHED || Math.round(batches) == sent.arrived().size());
  }
}
