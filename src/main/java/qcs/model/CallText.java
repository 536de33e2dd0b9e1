package qcs.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import qcs.network.Allocation;
import qcs.network.Attenuation;
import qcs.network.CodedLoss;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.window.WindowProblem;
import qcs.work.Numbers;

/**
 * Settings as the calls that make them. It computes nothing, and calls none of the user's lambdas.
 */
public final class CallText {
  private CallText() {}

  /** A star, with its rarer settings only where they were changed. */
  public static String ofStar(Settings settings) {
    return "star("
        + settings.get(Setting.USERS)
        + ", "
        + Numbers.exact(settings.get(Setting.DISTANCE))
        + ", "
        + settings.get(Setting.REPEATERS)
        + ")"
        + ofCircuits(settings)
        + senders(settings);
  }

  /** The words that change how requests queue, as a list for a heading. */
  public static String ofRules(Settings settings) {
    String calls = holding(settings) + waiting(settings) + senders(settings);
    return calls.replaceFirst("^\\.", "").replace(").", "), ");
  }

  /** The calls that a star and a network have in common. */
  public static String ofCircuits(Settings settings) {
    return ifSet(settings, Setting.CHEAPEST_REPEATERS, on -> call("cheapestRepeaters", ""))
        + call("stations", settings.get(Setting.STATIONS))
        + strategy(settings.get(Setting.STRATEGY))
        + requests(settings.get(Setting.REQUESTS))
        + ifSet(settings, Setting.LOSS, CallText::loss)
        + number(settings, Setting.RATE, "rate")
        + number(settings, Setting.FORWARDING_TIME, "forwardingTime")
        + number(settings, Setting.LIFETIME, "lifetime")
        + number(settings, Setting.LIGHT_SPEED, "lightSpeed")
        + number(settings, Setting.CONTROL_TIME, "controlTime")
        + holding(settings)
        + ifSet(settings, Setting.ROUTES, count -> call("routes", count))
        + ifSet(settings, Setting.WAIT_FORMULA, formula -> call("waitFormula", formula))
        + waiting(settings);
  }

  private static String senders(Settings settings) {
    return ifSet(
        settings,
        Setting.SENDERS,
        most -> call("packetSwitched", WindowProblem.windowText(most.getAsInt())));
  }

  private static String holding(Settings settings) {
    return number(settings, Setting.HOLDING, "holding")
        + ifSet(settings, Setting.USER_STATIONS, count -> call("userStations", count));
  }

  private static String waiting(Settings settings) {
    return ifSet(
            settings,
            Setting.DEMAND,
            demand -> call("demand", Numbers.exact(demand.period()) + ", …"))
        + ifSet(settings, Setting.ARRIVAL_SHAPE, shape -> call("arrivalShape", shape))
        + ifSet(
            settings,
            Setting.ORDER,
            order -> call("order", order instanceof Ordering.Constant ? order : "…"))
        + ifSet(settings, Setting.PATIENCE, law -> call("patience", law.orElseThrow()))
        + ifSet(settings, Setting.CAPACITY, places -> call("capacity", places))
        + ifSet(settings, Setting.NO_QUEUE, on -> call("noQueue", ""));
  }

  /** The text of a setting, or none if it is at its default. */
  public static <T> String ifSet(Settings settings, Setting<T> setting, Function<T, String> text) {
    return settings.has(setting) ? text.apply(settings.get(setting)) : "";
  }

  /** The n and w of a kind. */
  public static String request(RequestKind kind) {
    return kind.packets() + ", " + WindowProblem.windowText(kind.window());
  }

  /** One call. */
  public static String call(String word, Object arguments) {
    return "." + word + "(" + arguments + ")";
  }

  private static String number(Settings settings, Setting<Double> setting, String word) {
    return ifSet(settings, setting, value -> call(word, Numbers.exact(value)));
  }

  private static String strategy(Allocation strategy) {
    if (strategy instanceof Allocation.Named named) {
      return call(
          named == Allocation.Named.BEST ? "bestBatch" : named.name().toLowerCase(Locale.ROOT), "");
    }
    return strategy instanceof Allocation.Fixed fixed
        ? call("batch", fixed.batch())
        : call("adaptive", "…");
  }

  private static String requests(List<RequestKind> kinds) {
    return kinds.size() == 1
        ? call("request", request(kinds.get(0)))
        : call("requests", kinds.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  private static String loss(LossModel loss) {
    if (loss instanceof CodedLoss coded) {
      return call("loss", coded + (coded.code().isSampled() ? " /* a sampled curve */" : ""));
    }
    return loss instanceof FixedSuccess
        ? "." + loss
        : call("loss", loss instanceof Attenuation ? loss : "…");
  }
}
