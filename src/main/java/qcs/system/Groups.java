package qcs.system;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.QueueSpec;

/** The groups in which a system's kinds are reported, and what follows from the laws alone. */
public final class Groups {
  private final JobSystem system;
  private final List<IntArrayList> members = new ArrayList<>();
  private final boolean fairDraws;
  private final boolean fairKinds;
  private final boolean dependsOnState;
  private final boolean oneWait;
  private final boolean nobodyWaits;

  /** Sorts the kinds of a system into their groups. */
  public Groups(JobSystem system) {
    this.system = system;
    for (int kind = 0; kind < system.kinds().size(); kind++) {
      int group = system.kinds().get(kind).group();
      while (members.size() <= group) {
        members.add(new IntArrayList(1));
      }
      members.get(group).add(kind);
    }
    Discipline.Basis basis = system.queue().discipline().basis();
    boolean onePool = system.isOnePool();
    boolean patient = system.queue().patience() == null;
    fairDraws =
        system.effort() == 0
            && (patient || (basis.ignoresSize() && !system.queue().discipline().interrupts()));
    fairKinds = !system.loses() || (onePool && (patient || basis.isBlind()));
    dependsOnState = system.dependsOnState();
    oneWait = onePool && basis.isBlind();
    JobQueue queue = system.queue();
    int most =
        Math.min(
            system.source().population(),
            system.hasSteps() ? QueueSpec.UNLIMITED : queue.capacity());
    boolean ample =
        (onePool || system.hasSteps() || system.process() != null)
            && system.pools().stream().allMatch(servers -> servers >= most);
    nobodyWaits = ample || queue.noQueue() || system.rate() == 0 || isUnhindered(Quantity.ALL);
  }

  /** The number of groups. */
  public int size() {
    return members.size();
  }

  /** The kinds of a group, or all kinds. */
  public List<JobKind> kinds(int group) {
    return group == Quantity.ALL
        ? system.kinds()
        : Lists.transform(members.get(group), system.kinds()::get);
  }

  /** Their indices in the system. */
  public IntStream indices(int group) {
    return group == Quantity.ALL
        ? IntStream.range(0, system.kinds().size())
        : members.get(group).intStream();
  }

  /** A group's share of the arrivals from outside. */
  public double share(int group) {
    return group == Quantity.ALL ? 1 : kinds(group).stream().mapToDouble(JobKind::share).sum();
  }

  /** The mean over a group's arrivals of a number that each kind has. */
  public double mean(int group, ToDoubleFunction<JobKind> number) {
    List<JobKind> kinds = kinds(group);
    return kinds.size() == 1
        ? number.applyAsDouble(kinds.get(0))
        : kinds.stream()
                .filter(kind -> kind.share() > 0)
                .mapToDouble(kind -> kind.share() * number.applyAsDouble(kind))
                .sum()
            / share(group);
  }

  /** The law of the service time of a group's arrivals. */
  public Law service(int group) {
    return Mixture.of(kinds(group), JobKind::share, kind -> kind.claim().service());
  }

  /** Whether a group needs no server at all. */
  public boolean isUnhindered(int group) {
    return kinds(group).stream().allMatch(kind -> kind.claim().pools().isEmpty());
  }

  /** Whether no job ever waits: there is no queue, or a server for every job. */
  public boolean nobodyWaits() {
    return nobodyWaits;
  }

  /** Whether no job of a group ever waits. */
  public boolean nobodyWaits(int group) {
    boolean atNode = group != Quantity.ALL && system.hasSteps();
    return nobodyWaits
        || isUnhindered(group)
        || (atNode && system.pools().get(group) >= system.source().population());
  }

  /** Whether the wait and the chance of being lost are the same for every group. */
  public boolean shareOneWait() {
    return oneWait;
  }

  /** Whether the holding times of the served are a fair sample of their claims' laws. */
  public boolean hasFairDraws() {
    return fairDraws;
  }

  /** The mean service time of a group's served jobs; NaN unless the laws alone give it. */
  public double meanService(int group) {
    boolean mixed = kinds(group).size() > 1;
    if (!fairDraws || dependsOnState || (mixed && !fairKinds)) {
      return Double.NaN;
    }
    if (group == Quantity.ALL && system.hasSteps()) {
      return system.loses() ? Double.NaN : Traffic.of(system).meanService();
    }
    return mean(group, kind -> kind.claim().service().mean());
  }
}
