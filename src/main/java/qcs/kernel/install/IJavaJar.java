package qcs.kernel.install;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds IJava. */
final class IJavaJar {
  private static final String ADVICE =
      "Install it with \"conda install -c conda-forge ijava\", or give its jar with --ijava.";

  private IJavaJar() {}

  /** The jar that was given, else one beside our kernel's place, else one that Jupyter knows. */
  static Path find(@Nullable Path given, Path data) throws InterruptedException {
    if (given != null) {
      if (!isIJava(given.toFile())) {
        throw new CannotInstall(given + " is not IJava's jar. " + ADVICE);
      }
      return given;
    }
    Optional<Path> near = firstIn(List.of(data));
    if (near.isPresent()) {
      return near.get();
    }
    return firstIn(JupyterFolders.askJupyter())
        .orElseThrow(
            () ->
                new CannotInstall(
                    "IJava is not in " + data + ", and no jupyter on the PATH has it. " + ADVICE));
  }

  private static Optional<Path> firstIn(List<Path> dataFolders) {
    return dataFolders.stream()
        .flatMap(data -> children(data.resolve("kernels").toFile()))
        .flatMap(IJavaJar::children)
        .filter(file -> file.getName().endsWith(".jar") && isIJava(file))
        .map(File::toPath)
        .findFirst();
  }

  /** In falling order, so that of two versions the later comes first. */
  private static Stream<File> children(File folder) {
    File[] children = folder.listFiles();
    return children == null ? Stream.of() : Stream.of(children).sorted(Comparator.reverseOrder());
  }

  private static boolean isIJava(File jar) {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.getEntry("io/github/spencerpark/ijava/JavaKernel.class") != null;
    } catch (IOException unreadable) {
      return false;
    }
  }
}
