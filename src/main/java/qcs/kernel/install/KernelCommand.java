package qcs.kernel.install;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The command that starts the kernel from the two jars, on the Java that runs the installer. */
record KernelCommand(Path ijava, Path qcs) {
  private static final String LAUNCHER = "qcs.kernel.launch.Launcher";
  private static final String TRIAL_RUN = "qcs.kernel.launch.TrialRun";

  /**
   * Ten times the usual calls before a method is optimised. Optimising JShell's compiler would take
   * a core from the start; a computation's methods pass these counts in an instant.
   */
  private static final List<String> PATIENT_OPTIMISER =
      List.of(
          "-XX:Tier4InvocationThreshold=50000",
          "-XX:Tier4MinInvocationThreshold=6000",
          "-XX:Tier4CompileThreshold=150000");

  /**
   * Proves that the kernel works, and gives its command. The trial leaves an archive of the classes
   * that it loaded, which halves every later start; a JVM that cannot make one does without.
   */
  List<String> tryOut() throws IOException, InterruptedException {
    Path archive = qcs.resolveSibling("classes.jsa");
    if (failureOf(command(TRIAL_RUN, "-XX:ArchiveClassesAtExit=" + archive)).isEmpty()
        && Files.exists(archive)) {
      return command(LAUNCHER, "-XX:SharedArchiveFile=" + archive);
    }
    Optional<String> failure = failureOf(command(TRIAL_RUN));
    if (failure.isPresent()) {
      throw new CannotInstall(
          "the kernel failed its trial, so nothing was changed. It needs IJava 1.4 and a JDK, 17 or later, that can draw text (on Linux, install fontconfig). It said:\n"
              + failure.get());
    }
    return command(LAUNCHER);
  }

  private List<String> command(String mainClass, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Djava.awt.headless=true", "-Dfile.encoding=UTF-8"));
    // It starts sooner than the default collector, and takes no core from a computation.
    command.add("-XX:+UseSerialGC");
    command.addAll(PATIENT_OPTIMISER);
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", ijava + File.pathSeparator + qcs, mainClass));
    return command;
  }

  /** What the command printed, if it failed. */
  private static Optional<String> failureOf(List<String> command)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() == 0 ? Optional.empty() : Optional.of(printed);
  }
}
