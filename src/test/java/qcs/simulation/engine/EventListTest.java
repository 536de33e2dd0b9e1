package qcs.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import qcs.simulation.order.Job;

class EventListTest {
  /** Held against a plain map. The times use all their bits, which the keys do not. */
  @Property(tries = 50, seed = "1")
  void givesTheEarliestEventWithItsExactTime(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Job> jobs = Stream.generate(Job::new).limit(random.nextInt(1, 70)).toList();
    EventList events = new EventList();
    Map<Job, Double> planned = new HashMap<>();
    for (int step = 0; step < 500; step++) {
      Job job = jobs.get(random.nextInt(jobs.size()));
      int action = random.nextInt(4);
      if (action > 1) {
        planned.put(job, random.nextInt(10) == 0 ? 0 : random.nextDouble(1e6));
        events.put(job, planned.get(job));
      } else if (action == 1 && planned.remove(job) != null) {
        events.cancel(job);
      } else if (planned.isEmpty()) {
        assertThat(events.firstTime()).isInfinite();
      } else {
        double first = Collections.min(planned.values());
        assertThat(events.firstTime()).isEqualTo(first);
        assertThat(planned.remove(events.takeFirst())).isEqualTo(first);
      }
    }
  }
}
