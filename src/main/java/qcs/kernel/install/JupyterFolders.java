package qcs.kernel.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where Jupyter keeps its kernels: in "kernels", inside each of its data folders. */
final class JupyterFolders {
  private static final Set<String> NO = Set.of("no", "n", "false", "off", "0", "0.0");

  private JupyterFolders() {}

  /** The data folder of the environment, or the user's own by Jupyter's rules. */
  static Path data(@Nullable Path prefix) {
    Path folder =
        prefix != null
            ? prefix.resolve("share").resolve("jupyter")
            : variable("JUPYTER_DATA_DIR").orElseGet(JupyterFolders::usersOwn);
    return folder.toAbsolutePath().normalize();
  }

  /** Every data folder of the {@code jupyter} on the PATH; none if there is no such command. */
  static List<Path> askJupyter() throws InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("jupyter", "--paths").redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("PYTHONIOENCODING", "utf-8");
    try {
      Process jupyter = command.start();
      String listing = new String(jupyter.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      jupyter.waitFor();
      return listing
          .lines()
          .dropWhile(line -> !line.equals("data:"))
          .skip(1)
          .takeWhile(line -> line.startsWith(" "))
          .map(line -> Path.of(line.strip()))
          .toList();
    } catch (IOException noJupyter) {
      return List.of();
    }
  }

  private static Path usersOwn() {
    String system = System.getProperty("os.name");
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return usesPlatformFolders()
          ? variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local")).resolve("Jupyter")
          : variable("APPDATA").orElse(home.resolve("AppData/Roaming")).resolve("jupyter");
    }
    Optional<Path> chosen = variable("XDG_DATA_HOME");
    if (system.startsWith("Mac")) {
      return usesPlatformFolders()
          ? chosen.orElse(home.resolve("Library/Application Support")).resolve("Jupyter")
          : home.resolve("Library/Jupyter");
    }
    return chosen.orElse(home.resolve(".local/share")).resolve("jupyter");
  }

  /** As jupyter_core reads it: any value but a word for "no" is a yes, even an empty one. */
  private static boolean usesPlatformFolders() {
    String value = System.getenv("JUPYTER_PLATFORM_DIRS");
    return value != null && !NO.contains(value.toLowerCase(Locale.ROOT));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
