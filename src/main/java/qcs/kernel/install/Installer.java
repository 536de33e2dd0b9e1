package qcs.kernel.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line of {@code java -jar qcs.jar}. */
@Command(
    name = "java -jar qcs.jar",
    description = "Adds the kernel \"Java (QCS)\" to Jupyter, or removes it.")
public final class Installer {
  private static final String PREFIX_HELP =
      "An environment, such as conda's. By default, your own Jupyter data folder.";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Installer() {}

  /** Runs the command, and exits with 0 if it succeeded. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Installer())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (!(failure instanceof CannotInstall)) {
                    throw failure;
                  }
                  System.err.println("qcs: " + failure.getMessage());
                  return 1;
                })
            .execute(arguments));
  }

  @Command(description = "Installs the kernel, or replaces it. It will run on this Java.")
  void install(
      @Option(names = "--prefix", paramLabel = "DIR", description = PREFIX_HELP)
          @Nullable Path prefix,
      @Option(
              names = "--ijava",
              paramLabel = "JAR",
              description =
                  "IJava's jar. By default it is found in the prefix, or through Jupyter.")
          @Nullable Path ijava)
      throws InterruptedException {
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new CannotInstall(
          "this Java has no JShell, which runs a notebook's cells. Run the installer with a full"
              + " JDK, version 17 or later.");
    }
    Path data = JupyterFolders.data(prefix);
    Path jar = IJavaJar.find(ijava, data);
    KernelFolder folder = new KernelFolder(data);
    System.out.println("Trying the kernel with " + jar);
    try {
      folder.install(jar);
    } catch (IOException failed) {
      throw notWritable(folder, failed);
    }
    System.out.println("Installed \"Java (QCS)\" in " + folder);
    warningAbout(Runtime.version().feature()).ifPresent(System.err::println);
  }

  /** The manual's page on installing lists the faults of the other versions that were tried. */
  static Optional<String> warningAbout(int jdk) {
    return jdk == 21
        ? Optional.empty()
        : Optional.of(
            "qcs: warning: the kernel will run on JDK "
                + jdk
                + ", but is made for 21. The JShell of 17 and of 25 has faults that break some"
                + " notebooks. Run \"conda install -c conda-forge openjdk=21\", and install again"
                + " with its java.");
  }

  @Command(description = "Removes the kernel.")
  void uninstall(
      @Option(names = "--prefix", paramLabel = "DIR", description = PREFIX_HELP)
          @Nullable Path prefix) {
    KernelFolder folder = new KernelFolder(JupyterFolders.data(prefix));
    try {
      System.out.println((folder.remove() ? "Removed " : "No kernel is installed in ") + folder);
    } catch (IOException failed) {
      throw notWritable(folder, failed);
    }
  }

  private static CannotInstall notWritable(KernelFolder folder, IOException failed) {
    return new CannotInstall(
        "cannot write to %s (%s). Give --prefix a folder that you can write to, or leave it out to use your own Jupyter folder."
            .formatted(folder, failed));
  }
}
