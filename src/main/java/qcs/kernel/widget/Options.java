package qcs.kernel.widget;

import java.util.List;
import java.util.stream.IntStream;
import qcs.work.Require;

/** The labels of a choice. A position is an index among them. */
public record Options(String name, List<String> labels, double start) implements Dial {
  @Override
  public List<String> extremes() {
    return labels;
  }

  @Override
  public String label(double position) {
    return labels.get((int) position);
  }

  @Override
  public double positionOf(String label) {
    return IntStream.range(0, labels.size())
        .filter(position -> label(position).equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(() -> Require.refusal(name, "one of " + String.join(", ", labels), label));
  }

  @Override
  public String toString() {
    return "Choice \"%s\" of %s".formatted(name, String.join(", ", labels));
  }
}
