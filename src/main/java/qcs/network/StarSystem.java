package qcs.network;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.law.BatchService;
import qcs.law.Law;
import qcs.law.Sampler;
import qcs.queueing.QueueSpec;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.ServerRule;
import qcs.window.WindowProblem;
import qcs.work.Bisection;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;

/**
 * Translates a star into a system of jobs and servers.
 *
 * @param packetByPacket whether to lose each packet in turn, instead of drawing from the law of B
 */
public record StarSystem(StarQueue network, boolean packetByPacket) {
  /** Packet by packet, a request may take so many packets on average: about a tenth of a second. */
  private static final double MOST_PACKETS_EACH = 2e7;

  /** With a fixed batch size m: a server is a group of m stations. */
  public JobSystem fixed(int batch) {
    return system(batch, network.servers(batch), null);
  }

  /** With a rule: a server is one station. */
  public JobSystem ruled(BatchRule rule) {
    return system(network.stations(), network.stations(), new CheckedRule(this, rule));
  }

  private JobSystem system(int batch, int servers, @Nullable ServerRule rule) {
    return network
        .discipline()
        .applyTo(
            new JobSystem(
                network.meanArrivalRate(),
                network.demand(),
                ImmutableList.copyOf(
                    Lists.transform(
                        network.kinds(), k -> new JobKind(k.share(), service(k, batch)))),
                network.feasible(batch) ? servers : 0,
                QueueSpec.UNLIMITED,
                rule,
                network.controlTime(),
                packetByPacket ? packetsEach(batch) : 0));
  }

  private Law service(RequestKind kind, int batch) {
    BatchService law = network.service(kind, batch);
    return packetByPacket ? actedOut(law, network.problem(kind, batch)) : law;
  }

  /** The same service time, drawn by losing each packet in turn. */
  public static Law actedOut(BatchService law, WindowProblem problem) {
    return new Redrawn(law, random -> sender(law, problem, random));
  }

  private static Sampler sender(
      BatchService law, WindowProblem problem, UniformRandomProvider random) {
    double packets = problem.batch() * law.batches().mean();
    if (packets > MOST_PACKETS_EACH) {
      throw Require.refusal(
          "the mean number of packets for a request",
          "at most " + Numbers.exact(MOST_PACKETS_EACH) + " under packetByPacket()",
          Numbers.rounded(packets, 3));
    }
    return new PacketSender(law, problem, random);
  }

  private double packetsEach(int batch) {
    return batch * (network.meanService(batch) - network.fixedDelay()) / network.forwardingTime();
  }

  /** A law with another way to draw from it. */
  private record Redrawn(Law law, Function<UniformRandomProvider, Sampler> draws) implements Law {
    @Override
    public double mean() {
      return law.mean();
    }

    @Override
    public double scv() {
      return law.scv();
    }

    @Override
    public double survival(double time) {
      return law.survival(time);
    }

    @Override
    public double least() {
      return law.least();
    }

    @Override
    public boolean hasAtoms() {
      return true;
    }

    @Override
    public double standardError() {
      return law.standardError();
    }

    @Override
    public Sampler sampler(UniformRandomProvider random) {
      return draws.apply(random);
    }
  }

  /** A user's rule, checked in the states that are reached. */
  private record CheckedRule(StarSystem star, BatchRule rule) implements ServerRule {
    @Override
    public int servers(int waiting, int free) {
      return UserCode.call(
          () -> "the adaptive rule, with " + waiting + " waiting and " + free + " stations free,",
          () -> check(rule.batch(waiting, free), free));
    }

    /** One random number for each request, so that it has the same luck under any rule. */
    @Override
    public Law service(int kind, int servers) {
      Law law = star.service(star.network.kinds().get(kind), servers);
      return law instanceof BatchService drawn ? new Redrawn(law, drawn::alignedSampler) : law;
    }

    private int check(int batch, int free) {
      StarQueue network = star.network;
      Require.between("its batch size m (0 holds the request)", batch, 0, free);
      if (batch == 0 && free == network.stations()) {
        throw Require.refusal(
            "its batch size m", "at least 1 while all stations are idle (0 holds the request)", 0);
      }
      if (batch > 0 && !network.feasible(batch)) {
        int least = Bisection.firstInt(1, network.stations(), network::feasible);
        throw Require.refusal(
            "its batch size m",
            "at least " + least + " for a request ever to succeed (n ≤ w·m)",
            batch);
      }
      return batch;
    }
  }
}
