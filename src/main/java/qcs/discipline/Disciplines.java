package qcs.discipline;

import com.google.common.collect.Maps;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import qcs.queueing.Order;
import qcs.system.Discipline;
import qcs.system.Scheduler;
import qcs.system.Servers;

/** The discipline of each of the vocabulary's orders. */
public final class Disciplines {
  /** First come, first served. */
  public static final Discipline FIFO = inLine(Discipline.Basis.ARRIVAL, servers -> Line.fifo());

  private static final Map<Order, Discipline> BY_ORDER =
      Maps.toMap(EnumSet.allOf(Order.class), Disciplines::create);

  private record Declared(
      Discipline.Basis basis, boolean interrupts, Function<Servers, Scheduler> schedulers)
      implements Discipline {
    @Override
    public Scheduler scheduler(Servers servers) {
      return schedulers.apply(servers);
    }
  }

  private Disciplines() {}

  /** The discipline of an order, which is the same object each time. */
  public static Discipline of(Order order) {
    return Objects.requireNonNull(BY_ORDER.get(order));
  }

  private static Discipline create(Order order) {
    return switch (order) {
      case FIFO -> FIFO;
      case LIFO -> inLine(Discipline.Basis.BLIND, servers -> Line.lifo());
      case RANDOM_ORDER ->
          inLine(Discipline.Basis.CHANCE, servers -> new Line(new RandomPick(servers.random())));
      case PRIORITY -> inLine(Discipline.Basis.KIND, servers -> byKind());
      case SHORTEST_FIRST -> inLine(Discipline.Basis.SIZE, servers -> bySize());
      case PREEMPTIVE_PRIORITY ->
          new Declared(
              Discipline.Basis.KIND,
              true,
              servers -> new Preemptive(servers, byKind(), job -> job.kind.priority()));
      case SHORTEST_REMAINING ->
          new Declared(
              Discipline.Basis.SIZE,
              true,
              servers ->
                  new Preemptive(servers, bySize(), job -> servers.clock().now() + job.remaining));
      case PROCESSOR_SHARING -> new Declared(Discipline.Basis.SHARING, true, Sharing::new);
      case FIRST_FIT -> new Declared(Discipline.Basis.UNKNOWN, false, FirstFit::new);
    };
  }

  private static Discipline inLine(Discipline.Basis basis, Function<Servers, Line> line) {
    return new Declared(basis, false, servers -> new HeadOfLine(servers, line.apply(servers)));
  }

  private static Line byKind() {
    return Line.byKey(job -> job.kind.priority());
  }

  private static Line bySize() {
    return Line.byKey(job -> job.remaining);
  }
}
