package qcs.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  @Test
  void resultsComeInOrder() {
    assertThat(Workers.map(5, 3, index -> index * index)).containsExactly(0, 1, 4, 9, 16);
  }

  @Test
  @Timeout(20)
  void aFailureStopsTheOtherWorkers() {
    IllegalArgumentException failure = new IllegalArgumentException("task 1");
    assertThatThrownBy(
            () ->
                Workers.map(
                    2,
                    2,
                    index -> {
                      if (index == 1) {
                        throw failure;
                      }
                      return spin();
                    }))
        .isSameAs(failure);
  }

  @Test
  @Timeout(20)
  void anInterruptEndsEveryWorker() throws InterruptedException {
    List<Thread> workers = new CopyOnWriteArrayList<>();
    CountDownLatch started = new CountDownLatch(2);
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread cell =
        new Thread(
            () ->
                Workers.map(
                    9,
                    2,
                    index -> {
                      workers.add(Thread.currentThread());
                      started.countDown();
                      return spin();
                    }));
    cell.setUncaughtExceptionHandler((thread, failure) -> thrown.set(failure));
    cell.start();
    started.await();
    cell.interrupt();
    cell.join();
    assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    assertThat(workers).hasSize(2).noneMatch(Thread::isAlive);
  }

  @Test
  void onlyTheOutermostJobReports() {
    List<String> labels = new CopyOnWriteArrayList<>();
    Progress.observeWith(
        label -> {
          labels.add(label);
          return Progress.SILENT;
        });
    try {
      for (int threads = 1; threads <= 2; threads++) {
        Workers.map("outer", 2, threads, outer -> Workers.map("inner", 2, 2, inner -> inner));
      }
    } finally {
      Progress.observeWith(label -> Progress.SILENT);
    }
    assertThat(labels).containsExactly("outer", "outer");
  }

  @Test
  void aCacheForgetsBeyondItsBound() {
    BoundedCache<Integer, String> cache = BoundedCache.ofMegabytes(1, value -> 400_000);
    List.of(1, 2, 3).forEach(key -> cache.get(key, absent -> "first"));
    assertThat(cache.get(3, absent -> "again")).isEqualTo("first");
    assertThat(cache.get(1, absent -> "again")).isEqualTo("again");
  }

  private static int spin() {
    while (true) {
      Cancellation.check();
      Thread.onSpinWait();
    }
  }
}
