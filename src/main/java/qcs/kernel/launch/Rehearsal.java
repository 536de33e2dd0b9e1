package qcs.kernel.launch;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;

/**
 * Starts the kernel without Jupyter and runs a few cells. The installer learns from it that the
 * kernel works, and the JVM which classes to keep ready for every later start.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Exits with 0 if a table and a chart came out. */
  public static void main(String[] arguments) {
    try {
      Startup startup = Startup.begin();
      startup.finish();
      BaseKernel kernel = startup.kernel();
      expect(
          kernel, "var net = star(10, 7.5, 0).stations(12).request(7, 8); net", MIMEType.TEXT_HTML);
      expect(
          kernel,
          "plot(net.vary(USERS, range(2, 15))).x(\"users\").y(\"load\")",
          MIMEType.IMAGE_PNG);
      new Completion(kernel).suggestions("net.bat", "net.bat".length());
      System.exit(0);
    } catch (Exception | LinkageError failed) {
      failed.printStackTrace();
      System.exit(1);
    }
  }

  private static void expect(BaseKernel kernel, String cell, MIMEType type) throws Exception {
    if (!kernel.eval(cell).hasDataForType(type)) {
      throw new IllegalStateException(cell + " gave no " + type);
    }
  }
}
