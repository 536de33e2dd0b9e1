package qcs.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClockTest {
  private static final class Named extends Event {
    private final String name;
    private final List<String> fired;

    Named(String name, List<String> fired) {
      this.name = name;
      this.fired = fired;
    }

    @Override
    protected void fire() {
      fired.add(name);
    }
  }

  /** It is held against a plain map, with times that differ only in their last bits. */
  @Property(tries = 50, seed = "1")
  void firesTheEarliestEvent(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> fired = new ArrayList<>();
    List<Named> events =
        IntStream.range(0, random.nextInt(1, 70)).mapToObj(i -> new Named("" + i, fired)).toList();
    Clock clock = new Clock(0, 0);
    Map<String, Double> planned = new HashMap<>();
    for (int step = 0; step < 500; step++) {
      Named event = events.get(random.nextInt(events.size()));
      int action = random.nextInt(4);
      if (action > 1) {
        planned.put(event.name, clock.now() + 1 + random.nextInt(1000) * Math.ulp(clock.now() + 1));
        clock.schedule(event, planned.get(event.name), Clock.Precedence.DEPARTURE);
      } else if (action == 1) {
        planned.remove(event.name);
        clock.cancel(event);
      } else if (planned.isEmpty()) {
        assertThat(clock.step()).isFalse();
      } else {
        double earliest = Collections.min(planned.values());
        clock.step();
        assertThat(planned.remove(fired.get(fired.size() - 1)))
            .isEqualTo(earliest)
            .isEqualTo(clock.now());
      }
    }
  }

  @Test
  void timesThatAreEqualButForRoundingGoByPrecedence() {
    List<String> fired = new ArrayList<>();
    Clock clock = new Clock(0, 0x1p-50);
    clock.schedule(new Named("arrival", fired), 0.3, Clock.Precedence.ARRIVAL);
    clock.schedule(new Named("departure", fired), 0.1 + 0.2, Clock.Precedence.DEPARTURE);
    clock.schedule(new Named("early", fired), 0.3 - 1e-12, Clock.Precedence.ARRIVAL);
    while (clock.step()) {
      assertThat(clock.now()).isLessThanOrEqualTo(0.1 + 0.2);
    }
    assertThat(fired).containsExactly("early", "departure", "arrival");
  }
}
