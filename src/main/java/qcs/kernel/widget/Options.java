package qcs.kernel.widget;

import java.util.List;

/** The labels of a choice. A position is an index among them. */
public record Options(String name, List<String> labels, double start) implements Dial {
  @Override
  public double nearest(double sent) {
    return Math.max(0, Math.min(labels.size() - 1, Math.rint(sent)));
  }

  @Override
  public String label(double position) {
    return labels.get((int) position);
  }

  @Override
  public String toString() {
    return "Choice \"%s\" of %s".formatted(name, String.join(", ", labels));
  }
}
