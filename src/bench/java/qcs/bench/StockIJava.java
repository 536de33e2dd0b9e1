package qcs.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The yardstick of a notebook's wait. It needs the environment of {@code kernel/qcs bench}. */
final class StockIJava {
  private StockIJava() {}

  /** The seconds from launching stock IJava through Jupyter to its answer to {@code 1 + 1}. */
  static double coldStartSeconds() throws IOException, InterruptedException {
    Process timer =
        new ProcessBuilder("python", "-m", "cold_start")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(timer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (timer.waitFor() != 0) {
      throw new IOException("stock IJava did not start; run this through kernel/qcs bench");
    }
    return Double.parseDouble(printed.strip().lines().reduce("", (earlier, last) -> last));
  }
}
