package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static qcs.Qcs.*;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qcs.work.BoundedCache;
import qcs.work.Progress;

/** Long work reports its progress, and an interrupt ends it with all its threads. */
class InterruptTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);
  private static final long HOURS = 1_000_000_000_000L;

  static Stream<Named<Runnable>> jobs() {
    Simulation endless = NET.simulation().requests(HOURS).threads(3);
    Star waving = NET.demand(1e5, time -> time < 25_000 ? 2 : 0.5);
    return Stream.of(
        named("a run", endless::run),
        named("a run on one thread", endless.threads(1)::run),
        named("packet by packet", endless.packetByPacket()::run),
        named("a rule", NET.adaptive((waiting, free) -> 1).simulation().requests(HOURS)::run),
        named("a sweep", NET.vary(USERS, 15, 9, 10).simulation().requests(HOURS)::run),
        named("adaptive()", NET.stations(100).users(35).adaptive()::rule),
        named("bestBatch()", waving.stations(100).users(30).bestBatch()::batch),
        named("cheapestFor", () -> NET.users(100).distance(30).cheapestFor(0.99, 1500)));
  }

  @AfterEach
  void stopObserving() {
    Progress.observeWith(label -> Progress.SILENT);
  }

  @ParameterizedTest
  @MethodSource("jobs")
  @Timeout(60)
  void anInterruptEndsTheJobAndItsWorkers(Runnable job) throws InterruptedException {
    BoundedCache.clearAll();
    CountDownLatch reported = new CountDownLatch(1);
    CountDownLatch ended = new CountDownLatch(1);
    Progress.observeWith(
        label ->
            new Progress.Observer() {
              @Override
              public void reached(double fraction) {
                reported.countDown();
              }

              @Override
              public void ended() {
                ended.countDown();
              }
            });
    FutureTask<Boolean> task = new FutureTask<>(job, true);
    Thread cell = new Thread(task);
    cell.setDaemon(true);
    cell.start();
    reported.await();
    cell.interrupt();
    assertThatThrownBy(task::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(ended.getCount()).isZero();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("qcs-worker")) {
        thread.join();
      }
    }
    assertThat(NET.simulate().converged()).isTrue();
  }
}
