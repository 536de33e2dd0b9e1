package qcs.simulation.engine;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import qcs.law.Sampler;
import qcs.system.JobSystem;
import qcs.system.ServerRule;

/** First come, first served, on as many servers as a rule says. Its latest answers are kept. */
final class ByRule implements Scheduler {
  private static final int SLOTS = 1024;

  private final ServerRule rule;
  private final ArrayDeque<Job> line = new ArrayDeque<>();
  private final long[] states = new long[SLOTS];
  private final int[] answers = new int[SLOTS];

  /** By servers and then by kind, each made when first needed. */
  private final @Nullable Sampler[][] services;

  private final int kinds;

  ByRule(ServerRule rule, JobSystem system) {
    this.rule = rule;
    kinds = system.kinds().size();
    services = new Sampler[system.servers() + 1][];
  }

  @Override
  public void add(Job job) {
    line.add(job);
  }

  @Override
  public void dispatch(EventEngine engine) {
    while (engine.free > 0 && !line.isEmpty()) {
      int servers = ask(line.size(), engine.free);
      if (servers == 0) {
        return;
      }
      Job job = line.remove();
      job.servers = servers;
      job.service = service(job, engine.stream).sample();
      engine.start(job);
    }
  }

  private int ask(int waiting, int free) {
    long state = (long) waiting << Integer.SIZE | free;
    int slot = (waiting * 33 + free) & (SLOTS - 1);
    if (states[slot] != state) {
      answers[slot] = rule.servers(waiting, free);
      states[slot] = state;
    }
    return answers[slot];
  }

  private Sampler service(Job job, JobStream stream) {
    if (services[job.servers] == null) {
      services[job.servers] = new Sampler[kinds];
    }
    Sampler sampler = services[job.servers][job.kind];
    if (sampler == null) {
      sampler = stream.sampler(rule.service(job.kind, job.servers));
      services[job.servers][job.kind] = sampler;
    }
    return sampler;
  }
}
