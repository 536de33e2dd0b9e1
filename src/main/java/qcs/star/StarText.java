package qcs.star;

import java.util.Locale;
import java.util.stream.Collectors;
import qcs.network.Allocation;
import qcs.network.Attenuation;
import qcs.network.CodedLoss;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.network.StarSpec;
import qcs.queueing.Order;
import qcs.window.WindowProblem;
import qcs.work.Numbers;

/** A star as the calls that make it, with the rarer settings only where they were changed. */
public final class StarText {
  private final StringBuilder text = new StringBuilder();

  private StarText() {}

  /** Computes nothing, and calls none of the user's lambdas. */
  public static String of(StarSpec star) {
    StarText calls = new StarText();
    calls.add(
        "star", star.users() + ", " + Numbers.exact(star.distance()) + ", " + star.repeaters());
    if (star.cheapestRepeaters()) {
      calls.add("cheapestRepeaters", "");
    }
    return calls.text + settings(star);
  }

  /** The calls that follow {@code star(…)}, which a network has too. */
  public static String settings(StarSpec star) {
    StarText calls = new StarText();
    StarSpec usual = StarSpec.DEFAULTS;
    calls.add("stations", star.stations());
    calls.addStrategy(star.allocation());
    calls.addRequests(star);
    calls.addLoss(star.loss());
    calls.addIfChanged("rate", star.rate(), usual.rate());
    calls.addIfChanged("forwardingTime", star.forwardingTime(), usual.forwardingTime());
    calls.addIfChanged("lifetime", star.lifetime(), usual.lifetime());
    calls.addIfChanged("lightSpeed", star.lightSpeed(), usual.lightSpeed());
    calls.addIfChanged("controlTime", star.controlTime(), usual.controlTime());
    star.waitFormula().ifPresent(formula -> calls.add("waitFormula", formula));
    if (!star.demand().equals(usual.demand())) {
      calls.add("demand", Numbers.exact(star.demand().period()) + ", …");
    }
    calls.addDiscipline(star);
    return "." + calls.text;
  }

  private void addDiscipline(StarSpec star) {
    if (star.arrivalShape() != null) {
      add("arrivalShape", star.arrivalShape());
    }
    if (star.order() != Order.FIFO) {
      add("order", star.order());
    }
    if (star.patience() != null) {
      add("patience", star.patience());
    }
    if (star.noQueue()) {
      add("noQueue", "");
    }
  }

  private void addStrategy(Allocation allocation) {
    if (allocation instanceof Allocation.Fixed fixed) {
      add("batch", fixed.batch());
    } else if (allocation instanceof Allocation.Named named) {
      add(named == Allocation.Named.BEST ? "bestBatch" : named.name().toLowerCase(Locale.ROOT), "");
    } else {
      add("adaptive", "…");
    }
  }

  private void addRequests(StarSpec star) {
    RequestKind first = star.givenKinds().get(0);
    if (star.givenKinds().size() > 1) {
      add(
          "requests",
          star.givenKinds().stream().map(String::valueOf).collect(Collectors.joining(", ")));
    } else {
      add("request", first.packets() + ", " + WindowProblem.windowText(first.window()));
    }
  }

  private void addLoss(LossModel loss) {
    if (loss instanceof FixedSuccess fixed) {
      add("success", Numbers.exact(fixed.probability()));
    } else if (loss instanceof CodedLoss coded) {
      add("loss", coded + (coded.code().isSampled() ? " /* a sampled curve */" : ""));
    } else if (!loss.equals(StarSpec.DEFAULTS.loss())) {
      add("loss", loss instanceof Attenuation ? loss : "…");
    }
  }

  private void addIfChanged(String method, double value, double usual) {
    if (value != usual) {
      add(method, Numbers.exact(value));
    }
  }

  private void add(String method, Object arguments) {
    text.append(text.isEmpty() ? "" : ".").append(method).append('(').append(arguments).append(')');
  }
}
