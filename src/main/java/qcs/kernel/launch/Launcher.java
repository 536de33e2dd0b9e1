package qcs.kernel.launch;

import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import qcs.kernel.Notebook;
import qcs.kernel.display.Errand;

/** The kernel "Java (QCS)". It stands in for IJava's own main method, and runs IJava's kernel. */
public final class Launcher {
  private Launcher() {}

  /** Serves the Jupyter connection file that is the only argument, until it is shut down. */
  public static void main(String[] arguments) throws Exception {
    Thread warmUp = prepare();
    Connection connection =
        new Connection(KernelConnectionProperties.parse(Files.readString(Path.of(arguments[0]))));
    connection.connect();
    connection.serve(startKernel(warmUp));
  }

  /** Starts to load our classes on another core, while IJava loads the compiler's. */
  static Thread prepare() {
    // So that a notebook's own printf and Tablesaw's print() read the same everywhere.
    Locale.setDefault(Locale.ROOT);
    Thread warmUp = Errand.daemon("qcs-warm-up", WarmUp::firstTable);
    warmUp.start();
    // Otherwise IJava logs each of its threads, and the stack trace of every failed cell.
    Logger.getLogger("").setLevel(Level.WARNING);
    JupyterSocket.JUPYTER_LOGGER.setLevel(Level.SEVERE);
    return warmUp;
  }

  static BaseKernel startKernel(Thread warmUp)
      throws ReflectiveOperationException, InterruptedException {
    BaseKernel kernel =
        Class.forName("io.github.spencerpark.ijava.JavaKernel")
            .asSubclass(BaseKernel.class)
            .getConstructor()
            .newInstance();
    // IJava's display(…) and magics find their kernel there.
    Field instance = Class.forName("io.github.spencerpark.ijava.IJava").getDeclaredField("kernel");
    instance.setAccessible(true);
    instance.set(null, kernel);
    Notebook.activate();
    // Classes that initialise each other would deadlock if a cell met them from the other side.
    warmUp.join();
    return kernel;
  }
}
