package qcs.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class in a JVM of its own, as a heap limit needs. */
final class ChildJvm {
  private ChildJvm() {}

  /** Whether its main method, given the one argument, ended well. It shares our output. */
  static boolean run(Class<?> main, String argument, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(main.getName(), argument));
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
  }
}
