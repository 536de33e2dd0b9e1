package qcs.model.network;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import qcs.graph.Ends;
import qcs.graph.RegularShape;
import qcs.graph.Topology;
import qcs.model.CallText;
import qcs.model.Entries;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.work.Numbers;

/** A network as the calls that make it. Long lists are cut short. */
public final class NetworkText {
  private static final int MOST_LISTED = 4;

  private NetworkText() {}

  /** Solves nothing, and calls none of the user's lambdas. */
  public static String of(Settings settings) {
    String origin = settings.get(Setting.ORIGIN).toString();
    return (settings.get(Setting.CHEAPEST_REPEATERS)
            ? origin.replace(".network()", ".cheapestRepeaters().network()")
            : origin)
        + calls(
            "link",
            settings.get(Setting.LINKS),
            (ends, link) ->
                String.join(
                    ", ",
                    Ends.quoted(link.from()),
                    Ends.quoted(link.to()),
                    Numbers.exact(link.km()),
                    "" + link.repeaters()))
        + CallText.ifSet(
            settings,
            Setting.SPACING,
            km -> CallText.call("spacing", Numbers.exact(km.getAsDouble())))
        + users(settings)
        + CallText.ofCircuits(settings.without(Setting.CHEAPEST_REPEATERS))
        + calls(
            "stations",
            settings.get(Setting.NODE_STATIONS),
            (node, count) -> Ends.quoted(node) + ", " + count)
        + calls(
            "stations", settings.get(Setting.LINK_STATIONS), (ends, count) -> ends + ", " + count)
        + calls(
            "rate",
            settings.get(Setting.PAIR_RATES),
            (ends, rate) -> ends + ", " + Numbers.exact(rate))
        + calls(
            "request",
            settings.get(Setting.PAIR_REQUESTS),
            (ends, kind) -> ends + ", " + CallText.request(kind));
  }

  private static String users(Settings settings) {
    if (settings.get(Setting.USER_NAMES).size() > MOST_LISTED) {
      return ".users(… " + settings.get(Setting.USER_NAMES).size() + " names)";
    }
    return settings.get(Setting.USER_NAMES).isEmpty()
        ? defaultUsers(settings)
        : settings.get(Setting.USER_NAMES).stream()
            .map(Ends::quoted)
            .collect(Collectors.joining(", ", ".users(", ")"));
  }

  /** A comment, so that the text stays Java. The call of a ring or a line counts its own users. */
  private static String defaultUsers(Settings settings) {
    if (settings.get(Setting.ORIGIN) instanceof RegularShape && !settings.has(Setting.LINKS)) {
      return "";
    }
    Topology topology =
        settings
            .get(Setting.ORIGIN)
            .topology()
            .plus(List.copyOf(settings.get(Setting.LINKS).map().values()));
    return topology.links().isEmpty() ? "" : " /* users: " + topology.describeLeavesOrAll() + " */";
  }

  private static <K, V> String calls(
      String word, Entries<K, V> entries, BiFunction<K, V, String> arguments) {
    Map<K, V> all = entries.map();
    return all.size() > MOST_LISTED
        ? CallText.call(word, "… " + all.size() + " times")
        : all.entrySet().stream()
            .map(each -> CallText.call(word, arguments.apply(each.getKey(), each.getValue())))
            .collect(Collectors.joining());
  }
}
