package qcs.kernel.install;

import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * The folder of the kernel "qcs". Each installation fills a new subfolder, and becomes the kernel
 * only when kernel.json is moved into place, so a failure leaves the earlier one working.
 */
final class KernelFolder {
  private static final String SPEC = "kernel.json";
  private static final String LIBRARY_PREFIX = "lib-";

  private final Path folder;

  KernelFolder(Path jupyterData) {
    folder = jupyterData.resolve("kernels").resolve("qcs");
  }

  void install(Path ijava) throws IOException, InterruptedException {
    Path library = folder.resolve(LIBRARY_PREFIX + UUID.randomUUID().toString().substring(0, 8));
    boolean installed = false;
    try {
      Files.createDirectories(library);
      KernelCommand command =
          new KernelCommand(
              Files.copy(ijava, library.resolve("ijava.jar")),
              Files.copy(ownJar(), library.resolve("qcs.jar")));
      Path spec = Files.writeString(library.resolve(SPEC), spec(command.tryOut()));
      Files.move(spec, folder.resolve(SPEC), StandardCopyOption.ATOMIC_MOVE);
      installed = true;
    } finally {
      if (!installed) {
        FileUtils.deleteQuietly((Files.exists(folder.resolve(SPEC)) ? library : folder).toFile());
      }
    }
    removeLibrariesBut(library);
  }

  /** Whether there was anything to remove. */
  boolean remove() throws IOException {
    boolean present = Files.exists(folder);
    FileUtils.deleteDirectory(folder.toFile());
    return present;
  }

  /** Quietly: Windows holds the jars of a running kernel, and the next installation tries again. */
  private void removeLibrariesBut(Path current) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      entries
          .filter(entry -> entry.getFileName().toString().startsWith(LIBRARY_PREFIX))
          .filter(entry -> !entry.equals(current))
          .forEach(entry -> FileUtils.deleteQuietly(entry.toFile()));
    }
  }

  private static String spec(List<String> command) throws IOException {
    return Resources.toString(
            Resources.getResource("qcs/kernel/kernel.json.template"), StandardCharsets.UTF_8)
        .replace(
            "@COMMAND@",
            command.stream()
                .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(Collectors.joining(", ")));
  }

  private static Path ownJar() {
    try {
      return Path.of(
          KernelFolder.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
