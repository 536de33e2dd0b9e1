package qcs.kernel.launch;

import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import qcs.kernel.protocol.Comms;
import qcs.kernel.protocol.Interpreter;
import qcs.kernel.protocol.Interpreter.CellResult;

/**
 * Starts the kernel without Jupyter and runs a few cells. The installer learns from it that the
 * kernel works, and the JVM which classes to keep ready for every later start.
 */
public final class TrialRun {
  private TrialRun() {}

  /** Exits with 0 if a table and a chart came out. */
  public static void main(String[] arguments) {
    try {
      Interpreter java = new JavaInterpreter(new Comms());
      java.awaitReady();
      expect(
          java, "var net = star(10, 7.5, 0).stations(12).request(7, 8); net", MIMEType.TEXT_HTML);
      expect(
          java, "plot(net.vary(USERS, range(2, 15))).x(\"users\").y(\"load\")", MIMEType.IMAGE_PNG);
      java.complete("net.bat", "net.bat".length());
      System.exit(0);
    } catch (Exception | LinkageError failed) {
      failed.printStackTrace();
      System.exit(1);
    }
  }

  private static void expect(Interpreter java, String cell, MIMEType type) {
    CellResult result = java.execute(cell);
    if (result.error() != null) {
      throw new IllegalStateException(String.join("\n", result.error().getStacktrace()));
    }
    if (result.value() == null || !result.value().hasDataForType(type)) {
      throw new IllegalStateException(cell + " gave no " + type);
    }
  }
}
