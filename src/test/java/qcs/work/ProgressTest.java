package qcs.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final List<Double> reports = new CopyOnWriteArrayList<>();

  @BeforeEach
  void observe() {
    Progress.observeWith(
        label ->
            new Progress.Observer() {
              @Override
              public void reached(double fraction) {
                reports.add(fraction);
              }

              @Override
              public void ended() {}
            });
  }

  @AfterEach
  void stopObserving() {
    Progress.observeWith(label -> Progress.SILENT);
  }

  @Test
  void aJobInAPartMovesTheWholeByItsShare() {
    try (Progress whole = Progress.start("whole")) {
      whole.part(0.25, () -> 0);
      whole.part(0.5, () -> report(0.5));
    }
    assertThat(reports).containsExactly(0.25, 0.5, 0.25, 0.75);
  }

  @Test
  void partsNestAndRunOnWorkers() {
    try (Progress whole = Progress.start("whole")) {
      Workers.map(2, 2, index -> index == 0 ? 0 : whole.part(0.5, this::halfOfAHalf));
    }
    assertThat(reports).startsWith(0.125).endsWith(0.5);
  }

  @Test
  void aJobOutsideAnyPartIsSilent() {
    try (Progress whole = Progress.start("whole")) {
      report(0.9);
      whole.reached(0.1);
      whole.reached(Double.NaN);
    }
    assertThat(reports).containsExactly(0.1, 0.0);
  }

  private int halfOfAHalf() {
    try (Progress middle = Progress.start("middle")) {
      return middle.part(0.5, () -> report(0.5));
    }
  }

  private static int report(double fraction) {
    try (Progress inner = Progress.start("inner")) {
      inner.reached(fraction);
      return 0;
    }
  }
}
