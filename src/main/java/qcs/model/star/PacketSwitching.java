package qcs.model.star;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.event.Clock;
import qcs.event.Event;
import qcs.law.BatchService;
import qcs.model.PacketSender;
import qcs.model.Setting;
import qcs.network.RequestKind;
import qcs.queueing.QueueSpec;
import qcs.system.Customer;
import qcs.system.ServiceProcess;
import qcs.window.WindowProblem;

/**
 * Requests that reserve nothing. Each sends a batch as it starts, and again after every forwarding
 * time. While J are in service a packet arrives with the chance p·min(1, k/(Jm)), as the centre
 * drops what it cannot forward.
 */
record PacketSwitching(StarModel star, int batch) implements ServiceProcess {
  /** The chance that a packet arrives while so many requests send. */
  double success(int senders) {
    return star.success() * Math.min(1, star.stations() / ((double) senders * batch));
  }

  @Override
  public double capacity() {
    if (star.servers(batch) != QueueSpec.UNLIMITED) {
      return star.servers(batch) / star.serviceTime(star.meanBatches(batch));
    }
    return 1 / star.kinds().stream().mapToDouble(kind -> kind.share() * work(kind)).sum();
  }

  /** In a crowd the packets of a request get through as a Poisson stream, so it is Erlang's. */
  @Override
  public double logLaplace(int kind, double z) {
    RequestKind request = star.kinds().get(kind);
    return -request.packets() * Math.log1p(z * work(request) / request.packets());
  }

  /**
   * The time of the whole centre that a request needs in an endless crowd, where no window fills.
   */
  private double work(RequestKind kind) {
    return kind.window() == WindowProblem.UNLIMITED || kind.packets() == 1
        ? kind.packets() * forwardingTime() / (star.stations() * star.success())
        : POSITIVE_INFINITY;
  }

  @Override
  public double effort() {
    return batch
        * star.kinds().stream().mapToDouble(kind -> kind.share() * alone(kind).meanAtLeast()).sum();
  }

  @Override
  public double pace() {
    return batch / forwardingTime();
  }

  @Override
  public Instance open(Clock clock, UniformRandomProvider random) {
    return new Senders(clock, random);
  }

  private WindowProblem alone(RequestKind kind) {
    return new WindowProblem(kind.packets(), kind.window(), star.success(), batch);
  }

  private double forwardingTime() {
    return star.settings().get(Setting.FORWARDING_TIME);
  }

  private static final class Sender {
    final Customer job;
    final PacketSender packets;
    double next;
    Sender following = this;

    Sender(Customer job, PacketSender packets) {
      this.job = job;
      this.packets = packets;
      next = job.since;
    }
  }

  /**
   * All send at one pace, so they take turns in a ring and need no event each. A request ends at
   * least a forwarding time after its last batch, so the ring may lag behind the clock by that
   * much.
   */
  private final class Senders extends Event implements Instance {
    private final Clock clock;
    private final UniformRandomProvider random;
    private final double forwardingTime = forwardingTime();
    private final double flight = star.flight();
    private final List<WindowProblem> windows =
        star.kinds().stream().map(kind -> alone(kind)).toList();
    private int inService;

    /** The ring is a circular list, and the sender that follows this one is due first. */
    private @Nullable Sender last;

    /** The time of the batch for which this event is scheduled. */
    private double due;

    Senders(Clock clock, UniformRandomProvider random) {
      this.clock = clock;
      this.random = random;
    }

    @Override
    public void start(Customer job) {
      catchUp(clock.now());
      inService++;
      Sender sender =
          new Sender(job, new PacketSender(windows.get(job.kind.priority()), star.log()));
      last = last == null ? sender : last;
      sender.following = last.following;
      last.following = sender;
      scheduleNext();
    }

    @Override
    public void release(Customer job) {
      catchUp(clock.now());
      inService--;
    }

    @Override
    protected void fire() {
      // At a tiny rate the clock is too coarse to move by a forwarding time.
      catchUp(Math.max(clock.now(), Math.nextUp(due)));
      scheduleNext();
    }

    private void scheduleNext() {
      if (last != null) {
        due = last.following.next;
        clock.schedule(this, due + forwardingTime + flight, Clock.Precedence.DEPARTURE);
      }
    }

    /** Sends the batches that were due before this time, all of which met the same crowd. */
    private void catchUp(double time) {
      long threshold = PacketSender.threshold(success(inService));
      while (last != null && last.following.next < time) {
        Sender sender = last.following;
        if (sender.packets.send(random, threshold)) {
          last.following = sender.following;
          last = last == sender ? null : last;
          sender.job.service =
              BatchService.timeOf(flight, forwardingTime, (double) sender.packets.batches());
          clock.schedule(
              sender.job, sender.job.since + sender.job.service, Clock.Precedence.DEPARTURE);
        } else {
          sender.next += forwardingTime;
          last = sender;
        }
      }
    }
  }
}
