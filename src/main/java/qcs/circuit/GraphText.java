package qcs.circuit;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;
import qcs.graph.Ends;
import qcs.star.StarText;
import qcs.window.WindowProblem;
import qcs.work.Numbers;

/** A network as the calls that make it. Long lists are cut short. */
public final class GraphText {
  private static final int MOST_LISTED = 4;

  private GraphText() {}

  /** Computes nothing, and calls none of the user's lambdas. */
  public static String of(GraphSpec spec) {
    return spec.origin()
        + calls(
            "link",
            spec.links(),
            link ->
                String.join(
                    ", ",
                    Ends.quoted(link.from()),
                    Ends.quoted(link.to()),
                    Numbers.exact(link.km()),
                    Integer.toString(link.repeaters())))
        + calls("spacing", spec.spacing().stream().boxed().toList(), Numbers::exact)
        + users(spec)
        + StarText.settings(spec.shared())
        + calls(
            "stations",
            spec.nodeStations().entrySet(),
            node -> Ends.quoted(node.getKey()) + ", " + node.getValue())
        + calls(
            "stations", spec.linkStations().entrySet(), own -> own.getKey() + ", " + own.getValue())
        + calls(
            "rate",
            spec.pairRates().entrySet(),
            pair -> pair.getKey() + ", " + Numbers.exact(pair.getValue()))
        + calls(
            "request",
            spec.pairRequests().entrySet(),
            pair ->
                pair.getKey()
                    + ", "
                    + pair.getValue().packets()
                    + ", "
                    + WindowProblem.windowText(pair.getValue().window()));
  }

  private static String users(GraphSpec spec) {
    if (spec.users().size() > MOST_LISTED) {
      return ".users(… " + spec.users().size() + " names)";
    }
    return spec.users().isEmpty()
        ? ""
        : spec.users().stream().map(Ends::quoted).collect(Collectors.joining(", ", ".users(", ")"));
  }

  private static <T> String calls(
      String word, Collection<T> values, Function<T, String> arguments) {
    return values.size() > MOST_LISTED
        ? "." + word + "(… " + values.size() + " times)"
        : values.stream()
            .map(value -> "." + word + "(" + arguments.apply(value) + ")")
            .collect(Collectors.joining());
  }
}
