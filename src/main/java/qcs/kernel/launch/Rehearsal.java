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
      BaseKernel kernel = Launcher.startKernel(Launcher.prepare());
      expect(
          kernel,
          "var table = Table.create(\"\", DoubleColumn.create(\"x\", 1.0, 2.0)); table",
          MIMEType.TEXT_HTML);
      expect(
          kernel,
          "QuickChart.getChart(\"t\", \"x\", \"y\", \"s\", new double[]{1,2}, new double[]{1,2})",
          MIMEType.IMAGE_PNG);
      new Completion(kernel).suggestions("table.sortO", 11);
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
