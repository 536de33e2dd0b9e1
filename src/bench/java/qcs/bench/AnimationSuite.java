package qcs.bench;

import static qcs.Qcs.exponential;
import static qcs.Qcs.queue;
import static qcs.Qcs.star;

import java.util.function.Supplier;
import qcs.QueueModel;
import qcs.Star;
import qcs.chart.Figure;
import qcs.kernel.display.Output;
import qcs.kernel.display.Outputs;
import qcs.work.Numbers;

/** An animation of 50 requests against a still drawing, each from the model to a cell's output. */
public final class AnimationSuite {
  private static final int REQUESTS = 50;
  private static final int REPEATS = 5;

  private AnimationSuite() {}

  /** Prints the times and the sizes against their targets. */
  public static void main(String[] arguments) {
    Report.header("Measure", "Ours", "Peer", "Ratio", "Target", "Result");
    Star star = star(10, 7.5, 0).stations(12).request(7, 8);
    for (Star one :
        new Star[] {star.sequential(), star.parallel(), star.distance(30).repeaters(5)}) {
      compare(one.toString(), () -> one.animate(REQUESTS), one::draw);
    }
    // A queue has no still of its own, so it stands beside that of a star with as many servers.
    QueueModel queue = queue(2.4, exponential(1), 3);
    compare(queue.toString(), () -> queue.animate(REQUESTS), star.users(4).stations(3)::drawQueue);
  }

  private static void compare(String name, Supplier<Figure> animation, Supplier<Figure> still) {
    double[] nanos = Turns.nanosEach(Turns.CPU, shown(animation), shown(still));
    Report.row(
        "Time to animate " + name,
        Numbers.rounded(nanos[0] / 1e6, 3) + " ms",
        "Still: " + Numbers.rounded(nanos[1] / 1e6, 3) + " ms",
        nanos[0] / nanos[1],
        "≤ 10",
        Report.verdict(nanos[0] <= 10 * nanos[1]));
    Output output = Outputs.of(animation.get());
    // A notebook holds the HTML, and the poster frame in base 64.
    double bytes = output.html().length() + output.picture().png().length * 4.0 / 3;
    Report.row(
        "Its size in a notebook",
        Numbers.rounded(bytes / 1e6, 2) + " MB",
        "",
        "",
        "< 1 MB",
        Report.verdict(bytes < 1e6));
  }

  private static Turns.Rival shown(Supplier<Figure> figure) {
    return new Turns.Rival(
        REPEATS,
        () -> {
          for (int i = 0; i < REPEATS; i++) {
            Outputs.of(figure.get());
          }
        });
  }
}
