package qcs.model.star;

import com.google.common.primitives.ImmutableIntArray;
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
    UniformRandomProvider random = new Streams(seed).random();
    List<Users> users = new ArrayList<>();
    for (Stay stay : stays) {
      // Unless users have pools of their own, it does not matter who they are.
      ImmutableIntArray pools = stay.claim().pools();
      int one = pools.length() > 1 ? pools.get(1) - 1 : random.nextInt(all);
      int other = pools.length() > 1 ? pools.get(2) - 1 : (one + 1 + random.nextInt(all - 1)) % all;
      users.add(new Users(Math.min(one, other) + 1, Math.max(one, other) + 1));
    }
    return new StarTrace(star, stays, users);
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
