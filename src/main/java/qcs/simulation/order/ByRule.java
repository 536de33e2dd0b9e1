package qcs.simulation.order;

import org.jspecify.annotations.Nullable;
import qcs.law.Sampler;
import qcs.system.JobSystem;
import qcs.system.ServerRule;

/** The next of a line starts on as many servers as a rule says. Its latest answers are kept. */
final class ByRule implements Scheduler {
  private static final int SLOTS = 1024;

  private final Servers servers;
  private final ServerRule rule;
  private final Line line;
  private final long[] states = new long[SLOTS];
  private final int[] answers = new int[SLOTS];

  /** By servers and then by kind, each made when first needed. */
  private final @Nullable Sampler[][] services;

  private final int size;
  private final int kinds;
  private int waiting;

  ByRule(Servers servers, ServerRule rule, JobSystem system, Line line) {
    this.servers = servers;
    this.rule = rule;
    this.line = line;
    size = system.servers();
    kinds = system.kinds().size();
    services = new Sampler[size + 1][];
  }

  @Override
  public boolean offer(Job job) {
    int taken = waiting == 0 ? ask(1) : 0;
    if (taken > 0) {
      start(job, taken);
    }
    return taken > 0;
  }

  @Override
  public void add(Job job) {
    line.add(job);
    waiting++;
    dispatch();
  }

  @Override
  public void remove(Job job) {
    line.remove(job);
    waiting--;
  }

  @Override
  public void dispatch() {
    for (int taken; waiting > 0 && (taken = ask(waiting)) > 0; waiting--) {
      start(line.take(), taken);
    }
  }

  private void start(Job job, int taken) {
    job.servers = taken;
    job.service = service(job).sample();
    job.remaining = job.service;
    servers.start(job);
  }

  private int ask(int queue) {
    int free = size - servers.busy();
    if (free == 0) {
      return 0;
    }
    long state = (long) queue << Integer.SIZE | free;
    int slot = (queue * 33 + free) & (SLOTS - 1);
    if (states[slot] != state) {
      answers[slot] = rule.servers(queue, free);
      states[slot] = state;
    }
    return answers[slot];
  }

  private Sampler service(Job job) {
    if (services[job.servers] == null) {
      services[job.servers] = new Sampler[kinds];
    }
    Sampler sampler = services[job.servers][job.kind];
    if (sampler == null) {
      sampler = servers.sampler(rule.service(job.kind, job.servers));
      services[job.servers][job.kind] = sampler;
    }
    return sampler;
  }
}
