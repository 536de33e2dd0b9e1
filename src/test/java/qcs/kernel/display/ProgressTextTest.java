package qcs.kernel.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ProgressTextTest {
  private final ProgressText progress = new ProgressText("Sweep");

  @Test
  void theTimeLeftFollowsFromThePaceSoFar() {
    assertThat(progress.read(0.01, 10).text()).isEqualTo("Sweep: 1%, about 17 min left");
    assertThat(progress.read(0.25, 12).text()).isEqualTo("Sweep: 25%, about 36 s left");
  }

  @Test
  void belowOnePercentTheBarSwaysAndCountsTheTime() {
    Output unknown = progress.read(0, 2);
    assertThat(unknown.text()).isEqualTo("Sweep: 2 s so far");
    assertThat(unknown.html()).contains("<progress").doesNotContain("value=");
    assertThat(progress.read(0.001, 9).text()).isEqualTo("Sweep: 9 s so far, about 2 h left");
  }

  @Test
  void aJobThatFindsMoreToDoGoesOnFromWhereTheBarIs() {
    progress.read(0.5, 5);
    assertThat(progress.read(0.2, 6).text()).isEqualTo("Sweep: 50%, 6 s so far");
    assertThat(progress.read(0.4, 7).text()).isEqualTo("Sweep: 62%, 7 s so far");
    assertThat(progress.read(0.6, 9).text()).isEqualTo("Sweep: 75%, about 6 s left");
    assertThat(progress.read(1, 20).text()).isEqualTo("Sweep: 99%, 20 s so far");
  }

  @Test
  void noReportsMakeItRunBackwards() {
    Random random = new Random(1);
    for (int job = 0; job < 100; job++) {
      ProgressText fresh = new ProgressText("");
      int before = 1;
      for (int tick = 1; tick <= 20; tick++) {
        double fraction = tick == 1 ? 0.01 : random.nextInt(11) / 10.0;
        int percent = Integer.parseInt(fresh.read(fraction, tick).text().replaceAll(": |%.*", ""));
        assertThat(percent).isBetween(before, 99);
        before = percent;
      }
    }
  }
}
